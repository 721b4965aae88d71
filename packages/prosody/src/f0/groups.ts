// The stretches that a contour is made of: accent groups, and phrases.
import type { Row, Table } from '@halfphone/learn';
import { tableOf } from '../attributes/attribute.js';
import { type Coding, SYLLABLE_ATTRIBUTES, syllableRows } from '../attributes/syllables.js';
import { groupSyllables, type Plan, type PlannedSyllable } from '../plan.js';
import type { TimeSpan } from './curve.js';

export interface Group extends TimeSpan {
  /** The attributes of its first syllable, then its size and how it ends. */
  readonly row: Row;
  readonly endsPhrase: boolean;
}

export const GROUP_ATTRIBUTE_NAMES: readonly string[] = [
  ...Object.keys(SYLLABLE_ATTRIBUTES),
  'syllables',
  'syllablesAfter',
  'ending',
];

export function groupTable(groups: readonly Group[]): Table {
  return {
    ordered: [...tableOf(SYLLABLE_ATTRIBUTES, []).ordered, true, true, false],
    rows: groups.map(({ row }) => row),
  };
}

/** From the first voiced phone of the syllables to the last. */
export function voicedSpan(plan: Plan, times: readonly number[], syllables: readonly PlannedSyllable[]): TimeSpan {
  const last = syllables[syllables.length - 1];
  let [first, end] = [syllables[0].first, last.end];
  while (first < syllables[0].nucleus && !plan.phones[first].phone.voiced) first++;
  while (end > last.nucleus + 1 && !plan.phones[end - 1].phone.voiced) end--;
  return { start: times[first], end: times[end] };
}

function groupsOf(
  plan: Plan,
  times: readonly number[],
  coding: Coding,
  startsGroup: (syllable: PlannedSyllable) => boolean,
): Group[] {
  const rows = syllableRows(plan, coding);
  let at = 0;
  return groupSyllables(plan, startsGroup).map((syllables) => {
    const { inPhrase, inSentence, word } = syllables[syllables.length - 1];
    const endsPhrase = inPhrase.after === 0;
    const row = [
      ...rows[at],
      Math.min(16, syllables.length),
      Math.min(16, inSentence.after),
      endsPhrase ? word.breakAfter : 0,
    ];
    at += syllables.length;
    return { ...voicedSpan(plan, times, syllables), row, endsPhrase };
  });
}

/** An accented syllable and those that follow it. A syllable with a tone is a group of its own (UPC 3). */
export function accentGroups(plan: Plan, times: readonly number[], coding: Coding): Group[] {
  return groupsOf(plan, times, coding, ({ accent, syllable }) => accent || syllable.tone !== undefined);
}

export function phraseGroups(plan: Plan, times: readonly number[], coding: Coding): Group[] {
  return groupsOf(plan, times, coding, () => false);
}
