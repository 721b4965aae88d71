// Tells from any system's IPA which reading it gave a homograph, allowing for its own transcription habits.
import { homographOf } from '../src/pronunciation/homographs/homographs.js';
import { parsePhones } from '../src/pronunciation/parse-phones.js';
import { isVowel, type Phones, stressOf, symbolOf } from '../src/pronunciation/phones.js';
import type { HomographUse } from './homograph-data.js';

const WEAK: readonly string[] = ['AX', 'IH', 'AH'];

function difference(a: string, b: string): number {
  if (isVowel(a) !== isVowel(b)) return 2;
  const stress = (stressOf(a) === 1) === (stressOf(b) === 1) ? 0 : 0.6;
  if (symbolOf(a) === symbolOf(b)) return stress;
  return stress + (WEAK.includes(symbolOf(a)) && WEAK.includes(symbolOf(b)) ? 0.2 : 1);
}

function distance(a: Phones, b: Phones): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const phone of a) {
    const next = [row[0] + 1];
    for (const [at, other] of b.entries())
      next.push(Math.min(next[at] + 1, row[at + 1] + 1, row[at] + difference(phone, other)));
    row = next;
  }
  return row[b.length];
}

function phonesIn(word: string): Phones {
  try {
    return parsePhones(word, 'ipa', 'en-US');
  } catch {
    return [];
  }
}

/** Finds the word nearest to any reading, near the homograph's place. If it is as near to two readings, both count. */
export function isReadRight({ homograph, sentence, start, reading }: HomographUse, ipa: string): boolean {
  const readings = homographOf(homograph)?.readings ?? [];
  const [nearest] = ipa
    .split(/[^\p{L}\p{M}]+/u)
    .map((word, index, all) => {
      const phones = phonesIn(word);
      const distances = readings.map((other) => distance(phones, other));
      const least = Math.min(...distances);
      return {
        right: distances[reading] <= least,
        cost: least + 4 * Math.abs(index / all.length - start / sentence.length),
      };
    })
    .sort((a, b) => a.cost - b.cost);
  return nearest.right;
}
