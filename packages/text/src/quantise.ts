/** Rounds weights to one byte each. Multiplying by `scale` gives them back. */
export function quantise(values: Float32Array | Float64Array): { weights: Int8Array; scale: number } {
  let largest = 0;
  for (const value of values) largest = Math.max(largest, Math.abs(value));
  const scale = largest / 127 || 1;
  const weights = new Int8Array(values.length);
  for (let index = 0; index < values.length; index++) weights[index] = Math.round(values[index] / scale);
  return { weights, scale };
}
