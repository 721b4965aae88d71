import type { Plan } from '../plan.js';

/** The share of a rhyme that a vowel after the nucleus takes. */
const GLIDE_SHARE = 0.35;
const LONGEST_SHARE = 0.45;

/**
 * A second vowel in a syllable, such as the r of Mandarin erhua, only colours the first. A model whose corpus had none
 * gives each a whole syllable's time; then the two share the longer one's.
 */
export function withShortOffGlides({ phones, syllables }: Plan, durations: readonly number[]): number[] {
  const result = [...durations];
  for (const { nucleus, end } of syllables) {
    const glide = nucleus + 1;
    if (glide >= end || phones[glide].phone.manner !== 'vowel') continue;
    if (durations[glide] < LONGEST_SHARE * (durations[nucleus] + durations[glide])) continue;
    const rhyme = Math.max(durations[nucleus], durations[glide]);
    result[nucleus] = rhyme * (1 - GLIDE_SHARE);
    result[glide] = rhyme * GLIDE_SHARE;
  }
  return result;
}
