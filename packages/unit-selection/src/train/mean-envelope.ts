/** The running mean of envelopes, or of several joined end to end. */
export interface MeanEnvelope {
  readonly sums: Float32Array;
  count: number;
}

export function addEnvelope<Key>(means: Map<Key, MeanEnvelope>, key: Key, envelope: Float32Array): void {
  const mean = means.get(key) ?? { sums: new Float32Array(envelope.length), count: 0 };
  if (mean.count === 0) means.set(key, mean);
  for (let i = 0; i < envelope.length; i++) mean.sums[i] += envelope[i];
  mean.count++;
}
