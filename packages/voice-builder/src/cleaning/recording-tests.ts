// Tests of whole recordings.
import { PAUSE_INDEX } from './examples.js';
import { median } from './robust.js';
import type { RecordingSummary } from './summary.js';

/** In log likelihood a frame. A pause may fall this short, for breath and noise, before it counts as unwritten speech. */
const PAUSE_ALLOWANCE = 4;
/** Caps what one noise can do to a recording's score. */
const WORST_PHONE = -20;
/** In a corpus this small, wrong transcripts may be the majority, so scores are held against a typical one instead. */
const LEAST_TO_COMPARE = 5;
const USUAL_SCORE = -1.2;

/** The alignment score of the speech, per frame. Speech that was passed off as a pause counts against it. */
export function scoreOf({ scores, durations, phones }: RecordingSummary): number {
  let total = 0;
  let speech = 0;
  scores?.forEach((score, segment) => {
    const isPause = phones[segment] === PAUSE_INDEX;
    total += durations[segment] * (isPause ? Math.min(0, score + PAUSE_ALLOWANCE) : Math.max(WORST_PHONE, score));
    if (!isPause) speech += durations[segment];
  });
  return speech > 0 ? total / speech : 0;
}

function speechSeconds({ durations, phones }: RecordingSummary): number {
  return durations.reduce((sum, duration, segment) => sum + (phones[segment] === PAUSE_INDEX ? 0 : duration), 0);
}

/** The recordings that score so far under the corpus's usual that their transcript must be another's. */
export function wronglyTranscribed(summaries: readonly RecordingSummary[]): RecordingSummary[] {
  const scored = summaries.filter(({ scores }) => scores);
  const middle = median(scored.map(scoreOf));
  const usual = scored.length < LEAST_TO_COMPARE ? Math.max(middle, USUAL_SCORE) : middle;
  // A short recording's score varies more by chance.
  return scored.filter((summary) => scoreOf(summary) < 2 * usual - 0.6 - 1.5 / Math.sqrt(speechSeconds(summary)));
}

/** Prosody needs every sentence of a corpus smaller than this more than it needs clean ones. */
const LEAST_PROSODY_RECORDINGS = 100;

/**
 * UPC 2.2: the recordings whose share of suspect phones is over a standard deviation above the mean. The paper counts
 * them instead, which would take out all the long sentences.
 */
export function unfitForProsody(suspects: ReadonlyMap<RecordingSummary, number>): RecordingSummary[] {
  if (suspects.size < LEAST_PROSODY_RECORDINGS) return [];
  const rows = [...suspects].map(([summary, count]) => ({ summary, count, share: count / summary.phones.length }));
  const mean = rows.reduce((sum, { share }) => sum + share, 0) / rows.length;
  const deviation = Math.sqrt(rows.reduce((sum, { share }) => sum + (share - mean) ** 2, 0) / rows.length);
  return rows.filter(({ count, share }) => count >= 3 && share > mean + deviation).map(({ summary }) => summary);
}
