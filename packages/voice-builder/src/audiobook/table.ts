import type { ChapterSentence, CutChapter } from './cut-audiobook.js';

/** The rows of SHRC's Table 1, in per cent. */
const LIMITS = [0, 0.1, 5, 10, 20];

/** How much speech lies at or under each word error rate, as a plain-text table. */
export function formatAudiobookTable(chapters: readonly CutChapter[]): string {
  const read = chapters.flatMap(({ sentences }) => sentences).filter(({ start, end }) => end > start);
  const line = (name: string, count: string, minutes: string): string =>
    `${name.padEnd(20)}${count.padStart(10)}${minutes.padStart(10)}\n`;
  const row = (name: string, sentences: readonly ChapterSentence[]): string =>
    line(
      name,
      String(sentences.length),
      (sentences.reduce((sum, { start, end }) => sum + end - start, 0) / 60).toFixed(2),
    );
  return [
    line('Word error rate (%)', 'Sentences', 'Minutes'),
    ...LIMITS.map((limit) =>
      row(
        `${limit > 0 ? '≤ ' : ''}${limit.toFixed(1)}`,
        read.filter(({ wordErrorRate }) => 100 * wordErrorRate <= limit),
      ),
    ),
    row('any', read),
    row(
      'kept',
      read.filter(({ kept }) => kept),
    ),
    line('recorded', '', (chapters.reduce((sum, { duration }) => sum + duration, 0) / 60).toFixed(2)),
  ].join('');
}
