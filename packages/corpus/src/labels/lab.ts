// `.lab` files. HTK writes "start end phone [score] [word]" in units of 100 ns, Audacity the same in seconds, and
// Festival (xlabel) "end colour phone" in seconds, after a header that ends with "#".
import { HalfphoneError } from '@halfphone/io';
import { type Interval, isSilence, type Labels, parseTime } from './labels.js';

const HTK_UNITS = 1e7;
/** Seconds never get this large, nor 100 ns units this small. */
const LEAST_HTK_END = 1e5;

/** The phone in the middle of a triphone or of an HTS full-context label. */
function centrePhone(label: string): string {
  return /^[^-]+-([^+]+)\+/.exec(label)?.[1] ?? label;
}

export function labFields(line: string): string[] {
  // A comma separates fields unless the line has another separator, in which case it is a decimal comma.
  const trimmed = line.trim();
  return trimmed
    .split(/[\s;|]/.test(trimmed.replaceAll(', ', ',')) ? /[\s;|]+/ : /,\s*/)
    .map((field) => field.replace(/^"(.*)"$/, '$1'));
}

export function parseLab(text: string, name: string): Labels {
  const lines = text.split('\n');
  const headerEnd = lines.findIndex((line) => line.trim() === '#');
  const rows: { first: number; second: number; rest: string[] }[] = [];
  lines.forEach((line, index) => {
    if (index <= headerEnd || /^([#;]|\.$|[\s,;]*$)/.test(line.trim())) return;
    const [first, second = '', ...rest] = labFields(line);
    const row = { first: parseTime(first), second: parseTime(second), rest };
    if (Number.isFinite(row.first + row.second)) rows.push(row);
    else if (rows.length > 0 || /^\d/.test(first)) {
      throw new HalfphoneError(
        'invalid-input',
        `Line ${index + 1} of ${name}, "${line.slice(0, 60)}", does not start with two numbers. Mend it.`,
      );
    }
  });
  const isFestival = headerEnd >= 0 || (rows.length > 1 && rows.every(({ second }) => second === rows[0].second));
  const scale = !isFestival && rows.some(({ second }) => second >= LEAST_HTK_END) ? HTK_UNITS : 1;
  const words: Interval[] = [];
  const phones = rows.map(({ first, second, rest: [label = '', ...more] }, index): Interval => {
    const phone = isFestival
      ? { start: rows[index - 1]?.first ?? 0, end: first, text: label }
      : { start: first / scale, end: second / scale, text: centrePhone(label) };
    const word = isFestival ? undefined : more.find((field) => field !== '' && Number.isNaN(parseTime(field)));
    if (isSilence(phone.text)) return phone;
    if (word) words.push({ ...phone, text: word });
    else if (words.length > 0) words[words.length - 1] = { ...words[words.length - 1], end: phone.end };
    return phone;
  });
  return { phones, words };
}

const field = (text: string): string => text.trim().replace(/\s+/g, '_');

export function formatHtk({ phones, words }: Labels): string {
  const units = (seconds: number): number => Math.round(seconds * HTK_UNITS);
  const wordAt = new Map(words.map(({ start, text }) => [units(start), ` ${field(text)}`]));
  return phones
    .map(
      ({ start, end, text }) =>
        `${units(start)} ${units(end)} ${field(text) || 'sil'}${wordAt.get(units(start)) ?? ''}\n`,
    )
    .join('');
}

export function formatFestival({ phones }: Labels): string {
  return `#\n${phones.map(({ end, text }) => `${end.toFixed(6)} 125 ${field(text) || 'pau'}\n`).join('')}`;
}
