/** The inner loops of reading a voice, which exist once in plain TypeScript and once in WebAssembly. */
export interface Kernels {
  checksum(bytes: Uint8Array): number;
  /** Writes BLOCK_SAMPLES samples. */
  decodeBlock(bytes: Uint8Array, samples: Float32Array): void;
  unpackEnvelope(packed: Int8Array, from: number, envelope: Float32Array, to: number): void;
  unpackEnvelopes(packed: Int8Array, starts: readonly number[], envelopes: readonly Float32Array[]): void;
}
