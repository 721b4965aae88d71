/** A 32-bit multiply-and-rotate hash over words: it finds damage at memory speed, and is no defence against forgery. */
export function checksum(bytes: Uint8Array, seed = 0): number {
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  const words = new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length >> 2);
  let hash = seed ^ bytes.length;
  for (let i = 0; i < words.length; i++) hash = Math.imul(((hash << 13) | (hash >>> 19)) ^ words[i], 0x9e3779b1);
  for (let i = 4 * words.length; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x9e3779b1);
  return hash >>> 0;
}
