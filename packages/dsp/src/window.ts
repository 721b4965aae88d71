/** A symmetric Hann window with no zero at either end. */
export function hannWindow(length: number): Float32Array {
  const window = new Float32Array(length);
  for (let i = 0; i < length; i++) window[i] = 0.5 - 0.5 * Math.cos((2 * Math.PI * (i + 0.5)) / length);
  return window;
}

/** Writes the windowed samples around `centre` to the start of `out`, with zeros beyond the signal's ends. */
export function cutFrame(samples: Float32Array, centre: number, window: Float32Array, out: Float32Array): void {
  const first = Math.round(centre) - (window.length >> 1);
  const from = Math.max(0, -first);
  const to = Math.min(window.length, samples.length - first);
  if (from > 0 || to < window.length) out.fill(0, 0, window.length);
  for (let i = from; i < to; i++) out[i] = samples[first + i] * window[i];
}

/** Lifts high frequencies by 6 dB an octave, which about cancels the slope of voiced speech. */
export function preEmphasise(samples: Float32Array): Float32Array {
  const out = new Float32Array(samples.length);
  for (let i = 1; i < samples.length; i++) out[i] = samples[i] - 0.97 * samples[i - 1];
  return out;
}
