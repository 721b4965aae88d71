// For a voice that was recorded one syllable at a time. A model of envelopes in context has seen no context there, and
// joins between syllables are all alike. What matters is that each syllable comes whole from its own take, or else
// from the takes that are most like it.
import type { Inventory } from '@halfphone/voice';
import { differs, lostVoicing, octaves, spectrumStep } from '../costs/measures.js';
import type { Candidate, SelectionDesign, Target } from '../design.js';
import { contextBackOff, likenessTo } from '../preselection.js';

const PAUSE = 0;
/** More than there are takes with any one initial or final. */
const ALL = 200;

/** Whether there are many recordings and none has more than one vowel. */
export function holdsOnlySyllables(inventory: Inventory): boolean {
  const { phones, units, phoneSet } = inventory;
  for (let phone = 0, last = -1; phone < phones.phone.length; phone++) {
    if (phoneSet.phones[phones.phone[phone]].manner !== 'vowel') continue;
    if (units.recording[2 * phone] === last) return false;
    last = units.recording[2 * phone];
  }
  return inventory.recordings.length > phoneSet.phones.length;
}

/** How unlike the neighbours are, where a syllable's edge counts as a pause, as it was in the takes. */
function syllableDistance({ context, features }: Target, { unit }: Candidate, { phones, phoneSet }: Inventory): number {
  if (!context.syllable) return 0;
  const previous = context.inSyllable.before > 0 ? features.previous : PAUSE;
  const next = context.inSyllable.after > 0 ? features.next : PAUSE;
  return (
    likenessTo(previous, phoneSet).distances[phones.previous[unit >> 1]] +
    likenessTo(next, phoneSet).distances[phones.next[unit >> 1]]
  );
}

function isInsideSyllable({ context, half }: Target): boolean {
  return context.syllable !== undefined && (half === 1 || context.inSyllable.before > 0);
}

export const syllabicDesign: SelectionDesign = {
  preselect: contextBackOff({ enough: ALL, most: ALL }),
  targetCosts: [
    { name: 'syllable', weight: 3, cost: syllableDistance },
    { name: 'pitch', weight: 2, cost: (target, candidate) => octaves(target.f0Middle, candidate.f0Middle) },
    {
      name: 'voicing',
      weight: 1.5,
      cost: (target, candidate) => (target.context.phone.quality ? lostVoicing(target, candidate) : 0),
    },
    {
      name: 'tone',
      weight: 0.2,
      cost: ({ features }, { unit }, { phones }) => differs(features.tone, phones.tone[unit >> 1]),
    },
  ],
  joinCosts: [
    { name: 'inside a syllable', weight: 2, cost: (_left, _right, target) => Number(isInsideSyllable(target)) },
    {
      name: 'spectrum',
      weight: 0.1,
      cost: (left, right, target) => (isInsideSyllable(target) ? spectrumStep(left, right) : 0),
    },
  ],
  pruning: { candidates: 16, paths: 10, expectedJoin: () => 2 },
};
