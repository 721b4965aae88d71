import {
  type PhoneContext,
  type PhoneSet,
  phoneContexts,
  type SentenceBase,
  type SyllableContext,
} from '@halfphone/utterance';

/** A syllable and where its phones stand in the plan. */
export interface PlannedSyllable extends SyllableContext {
  readonly first: number;
  readonly nucleus: number;
  /** One past its last phone. */
  readonly end: number;
}

/** A sentence whose breaks, accents and pauses are settled, as flat lists. A recording gives one in the same way. */
export interface Plan {
  /** Pauses included. */
  readonly phones: readonly PhoneContext[];
  readonly syllables: readonly PlannedSyllable[];
}

export function planOf(sentence: SentenceBase<'phones' | 'prosody'>, phoneSet: PhoneSet): Plan {
  const phones = phoneContexts(sentence, phoneSet);
  const syllables: PlannedSyllable[] = [];
  phones.forEach(({ part, syllable, inSyllable }, nucleus) => {
    if (part !== 'nucleus' || !syllable) return;
    syllables.push({ ...syllable, first: nucleus - inSyllable.before, nucleus, end: nucleus + inSyllable.after + 1 });
  });
  return { phones, syllables };
}

/** The time of each phone's start, then of the last one's end. */
export function timesOf(durations: readonly number[]): number[] {
  const times = [0];
  for (const duration of durations) times.push(times[times.length - 1] + duration);
  return times;
}

/** Cuts the syllables into runs: at each phrase's start, and before each syllable that `startsGroup`. */
export function groupSyllables(plan: Plan, startsGroup: (syllable: PlannedSyllable) => boolean): PlannedSyllable[][] {
  const groups: PlannedSyllable[][] = [];
  for (const syllable of plan.syllables) {
    if (syllable.inPhrase.before === 0 || groups.length === 0 || startsGroup(syllable)) groups.push([]);
    groups[groups.length - 1].push(syllable);
  }
  return groups;
}
