// The reference for the SIMD kernels, and their stand-in where WebAssembly is missing.

/** The loops that every sample goes through. */
export interface Kernels {
  /** Adds `samples` to as many of `sums`, starting at `offset`. */
  add(sums: Float32Array, offset: number, samples: Float32Array): void;
  /** The largest magnitude; NaN if any sample is. */
  peak(samples: Float32Array): number;
  /** Little-endian. */
  toPcm16(samples: Float32Array): Uint8Array;
}

/** Rounds to the nearest step, and holds at full scale. Adding a half and flooring is much faster than Math.round. */
export function quantise(sample: number, scale: number): number {
  return Math.max(-scale, Math.min(scale - 1, Math.floor(sample * scale + 0.5))) | 0;
}

export const PLAIN_KERNELS: Kernels = {
  add(sums, offset, samples) {
    for (let i = 0; i < samples.length; i++) sums[offset + i] += samples[i];
  },
  peak(samples) {
    let peak = 0;
    for (let i = 0; i < samples.length; i++) peak = Math.max(peak, Math.abs(samples[i]));
    return peak;
  },
  toPcm16(samples) {
    const view = new DataView(new ArrayBuffer(2 * samples.length));
    for (let i = 0; i < samples.length; i++) view.setInt16(2 * i, quantise(samples[i], 0x8000), true);
    return new Uint8Array(view.buffer);
  },
};
