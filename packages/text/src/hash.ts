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
