import type { Detection } from './measures.js';
import type { ProsodyScores } from './scores.js';

/** A header row and then a row for each model. Tasks that could not be scored have no table. */
export function tablesOf({ phrasing, prosodicWords, accents, duration, intensity, f0 }: ProsodyScores): string[][][] {
  const ratios = (...values: number[]): string[] => values.map((value) => value.toFixed(3));
  const found = ({ precision, recall, fScore }: Detection): string[] => ratios(precision, recall, fScore);
  const baseline = duration.at(-1)?.rmse || 1;
  const tables = [
    [
      [
        'Duration',
        'RMSE (ms)',
        'Over the mean’s',
        'Correlation',
        'Vowel RMSE (ms)',
        'Vowel correlation',
        'Length over natural',
      ],
      ...duration.map(({ name, rmse, correlation, vowels, length }) => [
        name,
        rmse.toFixed(1),
        ...ratios(rmse / baseline, correlation),
        vowels.rmse.toFixed(1),
        ...ratios(vowels.correlation, length),
      ]),
    ],
    [
      ['F0', 'RMSE (Hz)', 'Correlation', 'Spread over natural'],
      ...f0.map(({ name, rmse, correlation, spread }) => [name, rmse.toFixed(1), ...ratios(correlation, spread)]),
    ],
    [
      ['Intensity', 'RMSE (dB)', 'Correlation'],
      ...intensity.map(({ name, rmse, correlation }) => [name, rmse.toFixed(2), ...ratios(correlation)]),
    ],
    [
      ['Phrasing', 'Precision', 'Recall', 'F', 'F away from punctuation'],
      ...phrasing.map((score) => [score.name, ...found(score), ...ratios(score.unmarked)]),
    ],
    [['Prosodic words', 'Precision', 'Recall', 'F'], ...prosodicWords.map((score) => [score.name, ...found(score)])],
    [
      ['Accents', 'Accuracy', 'Precision', 'Recall', 'F'],
      ...accents.map((score) => [score.name, ...ratios(score.accuracy), ...found(score)]),
    ],
  ];
  return tables.filter((rows) => rows.length > 1);
}

/** The scores as Markdown tables. */
export function formatProsodyScores(scores: ProsodyScores): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |\n`;
  return tablesOf(scores)
    .map(([header, ...rows]) =>
      [header, header.map((_, column) => (column === 0 ? '---' : '---:')), ...rows].map(line).join(''),
    )
    .join('\n');
}
