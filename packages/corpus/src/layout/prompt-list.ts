// Reads a list of prompts without being told its form. The recordings are the key: the right separator and the right
// id column are those under which the most rows name a recording.
import { HalfphoneError } from '@halfphone/io';
import type { Layout } from '../corpus.js';
import { type Table, tablesOf } from './tables.js';

export interface Prompt {
  readonly name: string;
  readonly text: string;
}

export interface PromptList {
  readonly layout: Layout;
  readonly prompts: readonly Prompt[];
  /** How many of the prompts name a recording. */
  readonly matches: number;
}

type Row = readonly string[];

const MOST_COLUMNS = 32;
/** Headings of the column to read, best first. */
const TEXT_HEADINGS = [
  /^normali[sz]ed/,
  /^(text|transcript|transcription|sentence|prompt|文本)$/,
  /^(?!.*(id|no|number|domain)$).*(text|transcript|sentence|prompt|words)/,
];
const NAME_HEADING =
  /^(id|key|name|path|utt|utterance|clip|recording|(audio|wav|file|utt|utterance)[ _-]?(id|name|file|path|filename)?)$/;

function tidy(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

function bestNameColumn(table: Table, isRecording: (name: string) => boolean): { column: number; matches: number } {
  const names = Array.from({ length: MOST_COLUMNS }, () => new Set<string>());
  for (const row of table.rows) {
    if (row.length < 2) continue;
    row.slice(0, MOST_COLUMNS).forEach((cell, column) => {
      if (isRecording(cell)) names[column].add(cell);
    });
  }
  const matches = Math.max(...names.map(({ size }) => size));
  return { column: names.findIndex(({ size }) => size === matches), matches };
}

function columnByHeading(header: Row | undefined, nameColumn: number): number | undefined {
  const headings = header?.map((cell, column) => (column === nameColumn ? '' : tidy(cell).toLowerCase())) ?? [];
  return TEXT_HEADINGS.map((pattern) => headings.findIndex((heading) => pattern.test(heading))).find((at) => at >= 0);
}

/** The column with the most varied words: not a speaker, a duration or a path. Of near equals, the last is the normalised one. */
function columnByContent(rows: readonly Row[], nameColumn: number): number {
  const scores = Array.from({ length: MOST_COLUMNS }, (_, column) => {
    if (column === nameColumn) return -1;
    const cells = new Set(rows.map((row) => row[column] ?? '').filter((cell) => !/^\S*[/\\_]\S*$/.test(cell)));
    return [...cells].reduce((sum, cell) => sum + (cell.match(/\p{L}/gu)?.length ?? 0), 0);
  });
  const best = Math.max(...scores);
  return best > 0 ? scores.findLastIndex((score) => score >= 0.9 * best) : Number(nameColumn === 0);
}

function withoutEmptyEnd(row: Row): Row {
  return row.slice(0, row.findLastIndex((cell) => cell.trim() !== '') + 1);
}

/** People type `id,One, two` without quotes. Such a comma is followed by a space, or makes its row longer than others. */
function rejoinSentences(
  rows: readonly Row[],
  separator: string,
  header: Row | undefined,
  isData: (row: Row) => boolean,
): Row[] {
  const data = rows.filter(isData).map(withoutEmptyEnd);
  const spaced = data.every((row) => row.length < 2 || row[1].startsWith(' '));
  const joined = rows.map((row) => {
    const cells: string[] = [];
    withoutEmptyEnd(row).forEach((cell, column) => {
      if (!spaced && column > 1 && /^ \S/.test(cell) && row.length !== header?.length)
        cells[cells.length - 1] += separator + cell;
      else cells.push(cell);
    });
    return cells;
  });
  const lengths = joined
    .filter(isData)
    .map(({ length }) => length)
    .filter((length) => length > 1);
  const width = header ? withoutEmptyEnd(header).length : lengths.reduce((a, b) => Math.min(a, b), MOST_COLUMNS);
  return joined.map((row) =>
    row.length > width ? [...row.slice(0, width - 1), row.slice(width - 1).join(separator)] : row,
  );
}

function promptsOf(table: Table, nameColumn: number, isRecording: (name: string) => boolean, path: string): Prompt[] {
  const isData = (row: Row): boolean => isRecording(row[nameColumn] ?? '');
  const first = table.rows.findIndex(isData);
  const header = table.rows
    .slice(0, first)
    .findLast(
      (row) =>
        row.length > 1 &&
        (NAME_HEADING.test(tidy(row[nameColumn] ?? '').toLowerCase()) ||
          (row.every((cell) => cell.length < 24 && !/\d/.test(cell)) &&
            columnByHeading(row, nameColumn) !== undefined)),
    );
  const isPunctuation = table.separator === ',' || table.separator === ';';
  const body = table.rows
    .slice(header ? table.rows.indexOf(header) + 1 : 0)
    .filter((row) => row.join() !== header?.join());
  const rows = isPunctuation ? rejoinSentences(body, table.separator ?? '', header, isData) : body;
  const data = rows.filter(isData);
  const column = columnByHeading(header, nameColumn) ?? columnByContent(data, nameColumn);
  const numbered = data.every((row) => /\d/.test(row[nameColumn]));
  const spaceless = data.every((row) => !/\s/.test(row[nameColumn].trim()));
  return rows.flatMap((row): Prompt[] => {
    const name = tidy(row[nameColumn] ?? '');
    // LJ Speech's form has the text as written, then as spoken, and people leave the second empty where they are equal.
    const text =
      tidy(row[column] ?? '') ||
      (table.layout === 'metadata' && column === 2 && /\s/.test(row[1] ?? '') ? tidy(row[1]) : '');
    if (isData(row)) return [{ name, text }];
    if (
      row.length === 1 &&
      name
        .split(/[\s(|,;:"]+/, 3)
        .slice(0, 2)
        .some((word) => /\d/.test(word) && isRecording(word))
    ) {
      throw new HalfphoneError(
        'invalid-input',
        `In ${path}, the line "${name.slice(0, 80)}" is not written like the others. Mend it.`,
      );
    }
    const isRemark =
      /^(#|;|\/\/|$)/.test(name) || !text || (numbered && !/\d/.test(name)) || (spaceless && /\s/.test(name));
    return isRemark ? [] : [{ name, text }];
  });
}

/** Undefined if no reading of the text names any recording. */
export function parsePromptList(
  text: string,
  path: string,
  isRecording: (name: string) => boolean,
): PromptList | undefined {
  let best: { table: Table; column: number; matches: number } | undefined;
  for (const table of tablesOf(text)) {
    const found = bestNameColumn(table, isRecording);
    if (found.matches > (best?.matches ?? 0)) best = { table, ...found };
  }
  if (!best) return undefined;
  return {
    layout: best.table.layout,
    matches: best.matches,
    prompts: promptsOf(best.table, best.column, isRecording, path),
  };
}
