import type { BuildResult } from './build-voice.js';
import { counted, lengthOfTime, someOf } from './wording.js';

/** Of each kind of fault. The report has them all. */
const MOST_NAMED = 25;

/** A file's name or text must not be able to steer the terminal. */
const printable = (line: string): string => line.replace(/\p{Cc}/gu, ' ');

/** What a build did and what it found wrong, as lines for a terminal. */
export function formatBuildSummary(result: BuildResult): string {
  const { leftOut, guessedWords, cleaning } = result;
  const lines = result.audiobook?.trimEnd().split('\n') ?? [];
  if (leftOut.length > 0) lines.push(`Left out ${counted(leftOut.length, 'recording')}:`);
  for (const reason of new Set(leftOut.map((entry) => entry.reason))) {
    const group = leftOut.filter((entry) => entry.reason === reason);
    const ids = group.map(({ id }) => id);
    // A list of prompts is often only partly recorded.
    if (reason === 'no-audio' && ids.length > 1) lines.push(`  Listed but not recorded: ${someOf(ids, 10)}`);
    else {
      for (const { id, message } of group.slice(0, MOST_NAMED)) lines.push(`  ${id}: ${message}`);
      if (ids.length > MOST_NAMED) lines.push(`  Likewise: ${someOf(ids.slice(MOST_NAMED), 200)}`);
    }
  }
  if (guessedWords.length > 0) {
    const words = guessedWords.map(({ word }) => word);
    lines.push(`Guessed how to say ${counted(words.length, 'word')}: ${someOf(words, MOST_NAMED)}.`);
  }
  if (result.clicks.length > 0) {
    const places = result.clicks.map(({ id, times }) => `${id} at ${times[0].toFixed(1)} s`);
    lines.push(`Found clicks in ${counted(places.length, 'recording')}: ${someOf(places, MOST_NAMED)}.`);
  }
  const active = cleaning.filter(({ recordings, phones }) => recordings + phones > 0);
  if (active.length > 0) lines.push('Cleaning:');
  for (const { description, recordings, phones } of active) {
    const amounts = [recordings > 0 && counted(recordings, 'recording'), phones > 0 && counted(phones, 'phone')];
    lines.push(`  ${description}: ${amounts.filter(Boolean).join(', ')}`);
  }
  const size = `${(result.bytes / 1e6).toFixed(1)} MB`;
  lines.push(
    `Wrote ${result.output}: ${counted(result.recordings, 'recording')}, ${lengthOfTime(result.seconds)} at ${result.sampleRate} Hz, ${size}.`,
  );
  return `${lines.map(printable).join('\n')}\n`;
}
