// Reads a list of prompts without being told its form. The recordings are the key: the right separator and the right
// id column are those under which the most rows name a recording.
import type { Layout } from '../corpus.js';
import { bestNameColumn, findTextColumn, isHeader, type Row, rejoinSentences, tidy } from './columns.js';
import { type Table, tablesOf } from './tables.js';

interface Prompt {
  readonly name: string;
  readonly text: string;
  /** The line, if it names a recording but is not in the list's form. */
  readonly oddLine?: string;
}

interface PromptList {
  readonly layout: Layout;
  readonly prompts: readonly Prompt[];
}

type Test = (name: string) => boolean;

/** Tells a prompt that has no recording from a title or a comment, by whether its name looks like the others. */
function nameTest(names: readonly string[]): Test {
  const allNumbered = names.every((name) => /\d/.test(name));
  const noneSpaced = names.every((name) => !/\s/.test(name));
  return (name) =>
    !/^(#|;|\/\/|$)/.test(name) && (!allNumbered || /\d/.test(name)) && (!noneSpaced || !/\s/.test(name));
}

function oddPrompt(line: string, isRecording: Test): Prompt[] {
  const name = /^[("\s]*([^\s|,;:"]+)/.exec(line)?.[1];
  return name && isRecording(name) ? [{ name, text: '', oddLine: line.slice(0, 80) }] : [];
}

function promptsOf({ layout, separator, rows: all }: Table, nameColumn: number, isRecording: Test): Prompt[] {
  const nameOf = (row: Row): string => tidy(row[nameColumn] ?? '');
  const isData = (row: Row): boolean => isRecording(nameOf(row));
  const header = all.slice(0, all.findIndex(isData)).findLast((row) => isHeader(row, nameColumn));
  // Lists that were joined repeat their header.
  const body = all.slice(header ? all.indexOf(header) : 0).filter((row) => row.join() !== header?.join());
  const rows = separator === ',' || separator === ';' ? rejoinSentences(body, separator, header, isData) : body;
  const data = rows.filter(isData);
  const column = findTextColumn(data, header, nameColumn);
  const looksLikeName = nameTest(data.map(nameOf));
  return rows.flatMap((row): Prompt[] => {
    // LJ Speech's form has the text as written, then as spoken. People leave the second empty where they are equal.
    const asWritten = layout === 'metadata' && column === 2 && /\S\s+\S/.test(row[1] ?? '') ? row[1] : '';
    const prompt = { name: nameOf(row), text: tidy(row[column] ?? '') || tidy(asWritten) };
    if (isData(row) || (prompt.text && looksLikeName(prompt.name))) return [prompt];
    return oddPrompt(row.join(separator).trim(), isRecording);
  });
}

/** Undefined if no reading of the text names any recording. */
export function parsePromptList(text: string, isRecording: Test): PromptList | undefined {
  let best: { table: Table; column: number; matches: number } | undefined;
  for (const table of tablesOf(text)) {
    const found = bestNameColumn(table.rows, isRecording);
    if (found.matches > (best?.matches ?? 0)) best = { table, ...found };
  }
  return best && { layout: best.table.layout, prompts: promptsOf(best.table, best.column, isRecording) };
}
