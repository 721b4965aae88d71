const slopes: Float32Array[] = [];

/** The falling half of a Hann window. It and the same half reversed add up to 1, which is why overlap-add is exact. */
export function cycleSlope(length: number): Float32Array {
  if (!slopes[length]) {
    slopes[length] = new Float32Array(length);
    for (let n = 0; n < length; n++) slopes[length][n] = 0.5 + 0.5 * Math.cos((Math.PI * n) / length);
  }
  return slopes[length];
}
