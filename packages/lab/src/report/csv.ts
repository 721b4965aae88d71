// The results as tables for a spreadsheet or for R. Rates are shares from 0 to 1.
import { MEASURES, type MeasureName, type Results } from '../experiment/results.js';

type Cell = string | number | undefined;

function formatCell(cell: Cell): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(cell) : '';
  // A spreadsheet would run text that starts like a formula.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The byte order mark tells spreadsheets that it is UTF-8. */
function formatCsv(rows: readonly (readonly Cell[])[]): string {
  return `\ufeff${rows.map((row) => `${row.map(formatCell).join(',')}\r\n`).join('')}`;
}

export function figuresCsv({ systems, seed, versions }: Results): string {
  const head = 'system set measure value low high difference differenceLow differenceHigh p seed code'.split(' ');
  const rows = systems.flatMap(({ name, figures }) =>
    Object.entries(figures).flatMap(([set, measures]) =>
      Object.entries(measures).map(([measure, { value, low, high, difference }]): Cell[] => [
        ...[name, set, measure, value, low, high],
        ...[difference?.value, difference?.low, difference?.high, difference?.p, seed, versions.code],
      ]),
    ),
  );
  return formatCsv([head, ...rows]);
}

export function takesCsv({ systems, sets }: Results): string {
  const measures = Object.keys(MEASURES) as MeasureName[];
  const rows = systems.flatMap(({ name, takes }) =>
    Object.entries(takes).flatMap(([set, all]) =>
      all.map(({ audio, heard, shares }, index): Cell[] => [
        ...[name, set, sets[set][index].id, sets[set][index].text, heard, audio],
        ...measures.map((measure) => shares[measure] && shares[measure][0] / shares[measure][1]),
      ]),
    ),
  );
  return formatCsv([['system', 'set', 'sentence', 'text', 'heard', 'audio', ...measures], ...rows]);
}
