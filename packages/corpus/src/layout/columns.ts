// Tells which column of a table names the recordings and which holds their text.

export type Row = readonly string[];

const MOST_COLUMNS = 32;
/** Headings of the column to read, best first. */
const TEXT_HEADINGS = [
  /^normali[sz]ed/,
  /^(text|transcript|transcription|sentence|prompt|文本)$/,
  /^(?!.*(id|no|number|domain)$).*(text|transcript|sentence|prompt|words)/,
];
const NAME_HEADING =
  /^(id|key|name|path|utt|utterance|clip|recording|(audio|wav|file|utt|utterance)[ _-]?(id|name|file|path|filename)?)$/;

export function tidy(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

export function bestNameColumn(
  rows: readonly Row[],
  isRecording: (name: string) => boolean,
): { column: number; matches: number } {
  const names = Array.from({ length: MOST_COLUMNS }, () => new Set<string>());
  for (const row of rows) {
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

export function findTextColumn(data: readonly Row[], header: Row | undefined, nameColumn: number): number {
  return columnByHeading(header, nameColumn) ?? columnByContent(data, nameColumn);
}

/** Whether a row above the data is made of headings. It might instead be a title, or a prompt that was not recorded. */
export function isHeader(row: Row, nameColumn: number): boolean {
  if (row.length < 2) return false;
  if (NAME_HEADING.test(tidy(row[nameColumn] ?? '').toLowerCase())) return true;
  return row.every((cell) => cell.length < 24 && !/\d/.test(cell)) && columnByHeading(row, nameColumn) !== undefined;
}

function withoutEmptyEnd(row: Row): Row {
  return row.slice(0, row.findLastIndex((cell) => cell.trim() !== '') + 1);
}

/** People type `id,One, two` without quotes. Such a comma is followed by a space, or makes its row longer than others. */
export function rejoinSentences(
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
