// Decides what a voice must not use. The papers prune a fixed 10 to 25% of all units; here only outliers go, because in
// a corpus of an hour or less the lost coverage costs more than the doubtful units do.
import { type PhoneSet, phoneSetOf } from '@halfphone/utterance';
import { type Example, examplesOf, PAUSE_INDEX, type Suspect } from './examples.js';
import { badlyAligned, clicked, oddlyLong } from './phone-tests.js';
import { scoreOf, unfitForProsody, wronglyTranscribed } from './recording-tests.js';
import { betweenPhones, unlikely } from './spectrum-tests.js';
import { Stock } from './stock.js';
import type { RecordingSummary } from './summary.js';

export const CLEANING_STEPS = [
  'transcripts',
  'clicks',
  'alignment',
  'durations',
  'likelihood',
  'betweenPhones',
  'prosody',
  'level',
] as const;
export type CleaningStep = (typeof CLEANING_STEPS)[number];

/** Every step is on unless it is set to false. */
export type CleaningOptions = { readonly [Step in CleaningStep]?: boolean };

/** A suspect phone or pause. One that is among the last of its kind is named here but stays in use. */
interface Fault {
  readonly step: CleaningStep;
  readonly segment: number;
  /** Where the segment starts, in seconds. */
  readonly time: number;
}

export interface Verdict {
  readonly id: string;
  /** Why the whole recording must go, if it must. */
  readonly leftOut?: string;
  /** For each phone and pause. */
  readonly unusable: boolean[];
  readonly faults: readonly Fault[];
  readonly trainsProsody: boolean;
  /** How well the transcript fits: 0 is best, lower is worse. An imported alignment has 0. */
  readonly score: number;
}

export interface CleaningCount {
  readonly step: CleaningStep;
  readonly description: string;
  /** The recordings that the step found fault in, and the phones that it pruned. */
  readonly recordings: number;
  readonly phones: number;
}

export interface Cleaning {
  /** In the order given. */
  readonly recordings: readonly Verdict[];
  readonly counts: readonly CleaningCount[];
}

interface PhoneStep {
  readonly step: CleaningStep;
  readonly description: string;
  readonly find: (examples: readonly Example[], phoneSet: PhoneSet) => Suspect[];
  /** The most that it may prune of a large corpus. Absent for faults that are certain, which all go, even in pauses. */
  readonly share?: number;
}

const PHONE_STEPS: readonly PhoneStep[] = [
  { step: 'clicks', description: 'Clicks', find: clicked },
  { step: 'alignment', description: 'Worst alignment scores', find: badlyAligned, share: 0.02 },
  { step: 'durations', description: 'Far too long or short', find: oddlyLong, share: 0.01 },
  { step: 'likelihood', description: 'Unlike their phone', find: unlikely, share: 0.01 },
  { step: 'betweenPhones', description: 'More like another phone', find: betweenPhones, share: 0.01 },
];

/** About 25 minutes of speech. In a smaller corpus, the shares shrink in proportion. */
const LARGE_CORPUS_PHONES = 15_000;
const WRONG_TRANSCRIPT = 'Its transcript does not match what is said. Check that the text is this recording’s.';

function faultOf(step: CleaningStep, { summary, segment }: Example): Fault {
  const time = summary.durations.subarray(0, segment).reduce((sum, duration) => sum + duration, 0);
  return { step, segment, time: Math.round(time * 1000) / 1000 };
}

export function cleanCorpus(summaries: readonly RecordingSummary[], options: CleaningOptions = {}): Cleaning {
  if (summaries.length === 0) return { recordings: [], counts: [] };
  const counts: CleaningCount[] = [];
  const count = (step: CleaningStep, description: string, recordings: number, phones = 0): void => {
    if (options[step] !== false) counts.push({ step, description, recordings, phones });
  };
  const wrong = new Set(options.transcripts === false ? [] : wronglyTranscribed(summaries));
  count('transcripts', 'Wrong transcripts', wrong.size);

  const kept = summaries.filter((summary) => !wrong.has(summary));
  const segments = kept.flatMap(examplesOf);
  const speech = segments.filter(({ phone }) => phone !== PAUSE_INDEX);
  const stock = new Stock(segments);
  const faults = new Map(kept.map((summary): [RecordingSummary, Fault[]] => [summary, []]));
  for (const { step, description, find, share } of PHONE_STEPS) {
    if (options[step] === false) continue;
    const suspects = find(share ? speech : segments, phoneSetOf(summaries[0])).sort((a, b) => b.badness - a.badness);
    const most = share ? share * speech.length * Math.min(1, speech.length / LARGE_CORPUS_PHONES) : suspects.length;
    const touched = new Set<RecordingSummary>();
    let pruned = 0;
    for (const { example } of suspects) {
      if (pruned + 1 > most) break;
      touched.add(example.summary);
      faults.get(example.summary)?.push(faultOf(step, example));
      if (stock.prune(example, share ? 2 : 1)) pruned++;
    }
    count(step, description, touched.size, pruned);
  }

  // A click spoils the sound, but not the timing or the melody.
  const mislabelled = (list: readonly Fault[]): number =>
    new Set(list.filter(({ step }) => step !== 'clicks').map(({ segment }) => segment)).size;
  const errors = new Map([...faults].map(([summary, list]) => [summary, mislabelled(list)]));
  const unfit = new Set(options.prosody === false ? [] : unfitForProsody(errors));
  count('prosody', 'Kept out of prosody training', unfit.size);
  // `normaliseLevel` has done this before the summaries were made.
  count('level', 'Level evened', summaries.length);

  const recordings = summaries.map(
    (summary): Verdict => ({
      id: summary.id,
      ...(wrong.has(summary) && { leftOut: WRONG_TRANSCRIPT }),
      unusable: stock.prunedIn(summary),
      faults: faults.get(summary) ?? [],
      trainsProsody: !wrong.has(summary) && !unfit.has(summary),
      score: scoreOf(summary),
    }),
  );
  return { recordings, counts };
}
