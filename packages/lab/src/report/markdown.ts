import { formatMeasure, MEASURES, type MeasureName, type Results } from '../experiment/results.js';

/** The first row is the head. Columns are padded, so that it also reads well in a terminal. */
export function markdownTable(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map((cell) => cell.replace(/[\\|<]/g, '\\$&').replace(/\s+/g, ' ')));
  const widths = cells[0].map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  const line = (row: readonly string[]): string =>
    `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |\n`;
  return [cells[0], widths.map((width) => '-'.repeat(width)), ...cells.slice(1)].map(line).join('');
}

/** The measures that some system has on a set. */
export function measuresOn({ systems }: Results, set: string): MeasureName[] {
  return (Object.keys(MEASURES) as MeasureName[]).filter((name) => systems.some(({ figures }) => figures[set]?.[name]));
}

/** Differences with a smaller p are marked. */
export const SIGNIFICANT = 0.05;

/** One table for each set of sentences, with a column for each system. */
export function formatResults(results: Results): string {
  const tables = Object.entries(results.sets).map(([set, sentences]) => {
    const systems = results.systems.filter(({ figures }) => Object.keys(figures[set] ?? {}).length > 0);
    const rows = measuresOn(results, set).map((name) => [
      MEASURES[name].label,
      ...systems.map(({ figures }) => {
        const figure = figures[set][name];
        return formatMeasure(name, figure?.value) + ((figure?.difference?.p ?? 1) < SIGNIFICANT ? ' *' : '');
      }),
    ]);
    const guards = systems.map(({ guards }) => guards?.broken.join(', ') || 'none');
    const head = [`${set} (${sentences.length})`, ...systems.map(({ name }) => name)];
    return markdownTable([head, ...rows, ...(set === 'test' ? [['Guards broken', ...guards]] : [])]);
  });
  const note = `A star marks a difference from ${results.systems[0].name} with p < ${SIGNIFICANT}.\n`;
  return [...tables, ...(results.systems.length > 1 ? [note] : [])].join('\n');
}
