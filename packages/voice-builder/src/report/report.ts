import type { LeftOut } from '@halfphone/corpus';
import type { BuildResult } from '../build-voice.js';
import { countPairs, type PairCounts, pairsOf } from '../coverage.js';
import type { BuildOptions } from '../options.js';
import type { JudgedTake } from '../steps/prepare.js';
import { counted, lengthOfTime, someOf } from '../wording.js';
import type { Store } from '../work/store.js';
import { worstAlignments } from './alignments.js';
import { coverageSections } from './gaps.js';
import { html, table } from './html.js';
import { page } from './page.js';
import { promptsFor } from './prompts.js';

interface ReportMaterial {
  readonly name: string;
  readonly result: BuildResult;
  /** All that were aligned, and those of them that the voice holds. */
  readonly takes: readonly JudgedTake[];
  readonly stored: readonly JudgedTake[];
}

export function formatReport(
  store: Store,
  { name, result, takes, stored }: ReportMaterial,
  { frontEnd, prompts }: BuildOptions,
): string {
  const { leftOut, guessedWords, notices, cleaning, clicks, audiobook } = result;
  const have: PairCounts = new Map();
  for (const { utterance, verdict } of stored) countPairs([pairsOf(store.load(utterance), verdict.unusable)], have);
  const recorded = new Set(stored.map(({ text }) => text));
  const { coverage, next } = coverageSections(have, frontEnd, promptsFor(frontEnd.language, prompts), recorded);
  const lead = html`<p><b>${counted(result.recordings, 'recording')}</b>, ${lengthOfTime(result.seconds)} of ${frontEnd.language} at ${result.sampleRate} Hz,
in ${(result.bytes / 1e6).toFixed(1)} MB. ${leftOut.length} left out; ${counted(guessedWords.length, 'word')} guessed.</p>`;
  const isUnrecorded = ({ reason }: LeftOut): number => Number(reason === 'no-audio');
  const reasons = leftOut.toSorted((a, b) => isUnrecorded(a) - isUnrecorded(b)).map(({ id, message }) => [id, message]);
  return page(`The voice ${name}`, lead, {
    'Left out': reasons.length > 0 && table(['Recording', 'Why'], reasons),
    Notices: notices.length > 0 && html`<ul>${notices.map(({ message }) => html`<li>${message}</li>`)}</ul>`,
    Audiobook: audiobook && html`<pre>${audiobook}</pre>`,
    'Guessed words':
      guessedWords.length > 0 &&
      html`<p>No dictionary has these. If a guess is not what was said, put the word in a lexicon and build again.</p>
${table(
  ['Word', 'Guess', 'In'],
  guessedWords.map(({ word, phones, ids }) => [word, phones, someOf(ids, 3)]),
)}`,
    Coverage: coverage,
    'Record next': next,
    Cleaning:
      cleaning.length > 0 &&
      table(
        ['Step', 'What it finds', 'Recordings', 'Phones'],
        cleaning.map(({ step, description, recordings, phones }) => [step, description, recordings, phones]),
      ),
    Clicks:
      clicks.length > 0 &&
      table(
        ['Recording', 'In the phone or pause that starts at'],
        clicks.map(({ id, times }) => [id, someOf(times.map((time) => `${time.toFixed(2)} s`))]),
      ),
    'Worst alignments': worstAlignments(store, takes),
  });
}
