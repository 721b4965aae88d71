import type { Voice } from '@halfphone/voice';
import { CATEGORIES, CIRCUMREALITY_FORMAT, type CostTable, type MeasuredCosts } from './model.js';

type TableName = Exclude<keyof MeasuredCosts, 'scores'>;

const CONTEXT_COLUMNS = ['other stress', 'same narrow group', 'same broad group', 'other broad group'];

/** The figures of Rozak 2008. They are in that engine's own units, so compare patterns rather than sizes. */
const PAPER: Readonly<Record<TableName, { title: string; columns: readonly string[]; rows: CostTable }>> = {
  f0: {
    title: 'Table 1: F0, per octave',
    columns: ['higher', 'lower'],
    rows: [
      [3.26, 6.97],
      [2.53, 1.13],
      [5.43, 6.52],
      [3.76, 3.71],
    ],
  },
  energy: {
    title: 'Table 3: energy',
    columns: ['doubled', 'halved'],
    rows: [
      [5.95, 4.94],
      [6.58, 1.62],
      [4.04, 6.37],
      [7.11, 3.13],
    ],
  },
  duration: {
    title: 'Table 4: duration',
    columns: ['doubled', 'halved'],
    rows: [
      [0.05, 1.5],
      [3.02, 15.53],
      [1.04, 5.04],
      [4.45, 4.81],
    ],
  },
  wordPosition: {
    title: 'Table 5: word position',
    columns: ['same', 'start differs', 'end differs', 'both differ'],
    rows: [[0, 3.56, 3.38, 5.61]],
  },
  leftContext: {
    title: 'Table 6a: left context',
    columns: CONTEXT_COLUMNS,
    rows: [
      [0.67, 1.3, 1.67, 2.9],
      [0.3, 1.47, 2.13, 4.84],
      [0.43, 0.99, 1.51, 2.22],
      [0.51, 1.2, 1.6, 5.76],
    ],
  },
  rightContext: {
    title: 'Table 6b: right context',
    columns: CONTEXT_COLUMNS,
    rows: [
      [1.28, 7.41, 7.44, 5.87],
      [2.16, 4.83, 5.29, 11.21],
      [2.71, 3.3, 2.62, 4.36],
      [3.02, 7.46, 5.61, 8.54],
    ],
  },
  meanJoin: {
    title: 'Table 7: mean join',
    columns: CATEGORIES.map((category) => `before ${category}`),
    rows: [
      [20.98, 17.38, 17.88, 13.75],
      [23.42, 25.67, 16.51, 22.2],
      [21.42, 22.52, 11.8, 15.89],
      [24.71, 31.3, 12.59, 13.46],
    ],
  },
};

/** A voice's measured costs as Markdown tables, with the paper's figure in brackets after each. */
export function formatMeasuredCosts(voice: Pick<Voice, 'model'>): string {
  const costs = voice.model<MeasuredCosts>(CIRCUMREALITY_FORMAT);
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |\n`;
  const tables = (Object.keys(PAPER) as TableName[]).map((name) => {
    const { title, columns, rows } = PAPER[name];
    const ours = name === 'wordPosition' ? [costs[name]] : costs[name];
    const body = rows.map((row, at) =>
      line([
        rows.length > 1 ? CATEGORIES[at] : 'all',
        ...row.map((paper, column) => `${ours[at][column].toFixed(2)} (${paper.toFixed(2)})`),
      ]),
    );
    return line([title, ...columns]) + line(['---', ...columns.map(() => '---:')]) + body.join('');
  });
  return tables.join('\n');
}
