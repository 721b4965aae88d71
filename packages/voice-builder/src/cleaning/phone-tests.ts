// Tests of single phones by their alignment, their length and their waveform.
import type { PhoneSet } from '@halfphone/utterance';
import { type Example, outliers, type Suspect } from './examples.js';

/** UPC 4 and AHOLAB 3.1. Scores are heavily skewed, and their square roots much less so. */
export function badlyAligned(examples: readonly Example[]): Suspect[] {
  return outliers(
    examples.filter(({ summary }) => summary.scores),
    {
      groupOf: ({ phone }) => phone,
      measure: ({ summary, segment }) => Math.sqrt(Math.max(0, -(summary.scores?.[segment] ?? 0))),
      leastSpread: 0.5,
      above: 3,
    },
  );
}

/** AHOLAB 3.1. A phone is set against others with the same stress and the same place in the phrase. */
export function oddlyLong(examples: readonly Example[]): Suspect[] {
  return outliers(examples, {
    groupOf: ({ phone, summary, segment }) => 4 * phone + summary.lengthening[segment],
    measure: ({ summary, segment }) => Math.log(summary.durations[segment] + 0.01),
    leastSpread: 0.2,
    above: 3.5,
    below: 4,
  });
}

/**
 * Toshiba 3.1.2. A release or a glottal onset is an impulse by nature, and so is a lip noise in a pause, so there a
 * click must be far louder to count.
 */
export function clicked(examples: readonly Example[], { phones }: PhoneSet): Suspect[] {
  return examples.flatMap((example) => {
    const { summary, segment, phone } = example;
    const { manner, place } = phones[phone];
    const isAbrupt = manner === 'stop' || manner === 'affricate' || manner === 'pause' || place === 'dental';
    let badness = 0;
    for (const impulse of summary.impulses) {
      if (impulse.segment !== segment) continue;
      // The louder an impulse is, the less it needs to stand out. Loudness alone makes none: that is a glottal pulse.
      const strength = Math.min(impulse.sharpness, 20) + impulse.level;
      const standsOut = impulse.sharpness >= (isAbrupt ? 14 : 10) || strength > 22;
      if (standsOut) badness = Math.max(badness, strength / (isAbrupt ? 22 : 19));
    }
    return badness > 1 ? [{ example, badness }] : [];
  });
}
