// Scores a cut chapter against a table of its clips: id, start, end, the fault in the text (or "none"), what was said.
import { readFileSync } from 'node:fs';
import type { FrontEnd } from '@halfphone/utterance';
import { wordsOf } from '@halfphone/utterance';
import type { CutChapter } from '../src/audiobook/index.js';

export function scoreChapter({ sentences }: CutChapter, truthPath: string, frontEnd: FrontEnd): string {
  const spoken = (text: string): string =>
    frontEnd
      .analyze(text, { markup: 'text' })
      .sentences.flatMap((sentence) => wordsOf<'words'>(sentence).map((word) => word.text.toLowerCase()))
      .join('')
      .replace(/\P{L}/gu, '');
  const rows = readFileSync(truthPath, 'utf8').trim().split('\n').slice(1);
  const clips = rows.map((row) => {
    const [id, start, end, fault, text] = row.split('\t');
    return { id, start: Number(start), end: Number(end), fault, said: spoken(text) };
  });
  type Times = { readonly start: number; readonly end: number };
  const overlap = (a: Times, b: Times): number => Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start));
  const kept = sentences.filter((sentence) => sentence.kept);
  const keptOf = (clip: Times): number => kept.reduce((sum, sentence) => sum + overlap(clip, sentence), 0);
  // A fault gets in if a kept sentence touches its clip, and its words are not among those said there.
  const untrue = kept.filter((sentence) => {
    const said = clips.filter((clip) => overlap(clip, sentence) > 0).map((clip) => clip.said);
    return !said.join('').includes(spoken(sentence.text));
  });
  const faulty = clips.filter(({ fault }) => fault !== 'none');
  const missed = faulty.filter(
    (clip) => untrue.some((sentence) => overlap(clip, sentence) > 0.3) || keptOf(clip) > 0.95 * (clip.end - clip.start),
  );
  const clean = clips.filter(({ fault }) => fault === 'none');
  const share =
    clean.reduce((sum, clip) => sum + keptOf(clip), 0) / clean.reduce((sum, { start, end }) => sum + end - start, 0);
  return [
    `Faults kept out: ${faulty.length - missed.length} of ${faulty.length}`,
    ...missed.map(({ id, fault }) => `  missed ${id}: ${fault}`),
    `Fault-free speech kept: ${(100 * share).toFixed(1)}%`,
  ].join('\n');
}
