// The ways to split a prompt list into rows and cells. The list's reader tries them all.
import { parse } from 'csv-parse/sync';
import type { Layout } from '../corpus.js';

export interface Table {
  readonly layout: Layout;
  /** Set where a cell may have been split at a separator that was really part of the sentence. */
  readonly separator?: string;
  readonly rows: readonly (readonly string[])[];
}

const SEPARATORS = ['|', '\t', ';', ','];

function unquote(cell: string): string {
  const inner = /^\s*"(.*)"\s*$/s.exec(cell)?.[1];
  return inner === undefined || inner.replaceAll('""', '').includes('"') ? cell : inner.replaceAll('""', '"');
}

/** `( id "text" )`, where a word processor may have curled the quotes. */
function festvoxRow(line: string): string[] {
  const match = /^\(\s*([^\s"“]+)\s*["“](.*)["”]\s*\)[^"]*$/s.exec(line.trim());
  return match ? [match[1], match[2].replace(/\\(.)/g, '$1')] : [line];
}

function splitOnce(line: string, separator: RegExp): string[] {
  const text = line.trim();
  const match = separator.exec(text);
  return match ? [text.slice(0, match.index), text.slice(match.index + match[0].length)] : [text];
}

function jsonRows(lines: readonly string[]): string[][] {
  return lines.map((line) => {
    try {
      const row = JSON.parse(line);
      const name = row.audio_filepath ?? row.file_name ?? row.audio ?? row.path ?? row.id;
      const text = row.text ?? row.transcription ?? row.transcript ?? row.sentence;
      return typeof name === 'string' && typeof text === 'string' ? [name, text] : [line];
    } catch {
      return [line];
    }
  });
}

function quotedRows(text: string, delimiter: string): string[][] {
  try {
    return parse(text, { delimiter, relax_column_count: true, skip_empty_lines: true, record_delimiter: '\n' });
  } catch {
    // LJ Speech and Common Voice leave quotes unescaped. The line-by-line reading takes those.
    return [];
  }
}

/** Every reading of a list, the strictest first. */
export function* tablesOf(text: string): Generator<Table> {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  if (/^[ \t]*\(/m.test(text)) yield { layout: 'festvox', rows: lines.map(festvoxRow) };
  if (text.startsWith('{')) yield { layout: 'json-lines', rows: jsonRows(lines) };
  for (const separator of SEPARATORS.filter((candidate) => text.includes(candidate))) {
    const layout = separator === '|' ? 'metadata' : 'table';
    if (text.includes('"')) yield { layout, separator, rows: quotedRows(text, separator) };
    yield { layout, separator, rows: lines.map((line) => line.split(separator).map(unquote)) };
  }
  yield { layout: 'table', rows: lines.map((line) => splitOnce(line, /[:：]/)) };
  yield { layout: 'kaldi', rows: lines.map((line) => splitOnce(line, /\s+/)) };
}
