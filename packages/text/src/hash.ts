// Models are keyed by these hashes, so changing either function means a new version of every model format.

/** FNV-1a over the UTF-16 code units from `start` up to `end`. */
export function hashText(text: string, start = 0, end: number = text.length): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = Math.max(start, 0); index < end; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

/** Hashes an ordered pair of integers, with MurmurHash3's multipliers. */
export function mix(first: number, second: number): number {
  const sum = (Math.imul(first ^ (first >>> 16), 0x85ebca6b) + second + 0x27d4eb2f) | 0;
  const spread = Math.imul(sum ^ (sum >>> 13), 0xc2b2ae35);
  return spread ^ (spread >>> 16);
}

/** A number from 0 up to 1 that looks random and depends only on its arguments. */
export function draw(seed: number, index: number): number {
  return (mix(mix(seed, index), seed) >>> 0) / 2 ** 32;
}

/** The numbers below `count` in an order that depends only on `seed`. */
export function shuffled(count: number, seed: number): Int32Array {
  const order = new Int32Array(count);
  for (let index = 0; index < count; index++) {
    const other = Math.floor(draw(seed, index) * (index + 1));
    order[index] = order[other];
    order[other] = index;
  }
  return order;
}

/** True of a tenth of all texts, always the same ones: a test set that needs no list. */
export function isHeldOut(text: string): boolean {
  return (mix(hashText(text), 10) >>> 0) % 10 === 0;
}
