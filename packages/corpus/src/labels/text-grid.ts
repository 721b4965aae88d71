// Praat's TextGrid, in its long and short text forms. Both are the same run of free-standing numbers and quoted
// strings; the long form only adds words around them.
import { HalfphoneError } from '@halfphone/io';
import { type Interval, parseTime, type Tier } from './labels.js';

function* valuesOf(text: string): Generator<string | number> {
  const next = /"|![^\n]*|\[[^\]\n]{0,20}\]|[^\s"=]+/g;
  for (let match = next.exec(text); match; match = next.exec(text)) {
    if (match[0] === '"') {
      let end = text.indexOf('"', next.lastIndex);
      while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
      if (end < 0) return;
      yield text.slice(next.lastIndex, end).replaceAll('""', '"');
      next.lastIndex = end + 1;
    } else if (Number.isFinite(parseTime(match[0]))) yield parseTime(match[0]);
  }
}

/** The interval tiers. Point tiers are passed over. */
export function parseTextGrid(text: string, name: string): Tier[] {
  const values = valuesOf(text);
  const take = (type: 'string' | 'number', what: string): string | number => {
    const { done, value } = values.next();
    if (done) throw new HalfphoneError('truncated', `${name} ends where ${what} should be. Save it again from Praat.`);
    if (typeof value === type) return value;
    throw new HalfphoneError(
      'invalid-input',
      `${name} has "${String(value).slice(0, 40)}" where ${what} should be. Save it again from Praat.`,
    );
  };
  const number = (what: string): number => take('number', what) as number;
  const string = (what: string): string => take('string', what) as string;
  const skipSpan = (): number => number('a start time') + number('an end time');

  string('the file type');
  if (string('the object class').toLowerCase() !== 'textgrid') {
    throw new HalfphoneError(
      'invalid-input',
      `${name} is a Praat file but no TextGrid. Save the TextGrid as a text file.`,
    );
  }
  skipSpan();
  const tiers: Tier[] = [];
  for (let left = number('the number of tiers'); left > 0; left--) {
    const hasIntervals = string("a tier's class").toLowerCase() === 'intervaltier';
    const tierName = string("a tier's name");
    skipSpan();
    const intervals: Interval[] = [];
    for (let count = number('the number of intervals'); count > 0; count--) {
      const start = number('a time');
      intervals.push({ start, end: hasIntervals ? number('a time') : start, text: string('a label').trim() });
    }
    if (hasIntervals) tiers.push({ name: tierName, intervals });
  }
  if (!values.next().done) {
    throw new HalfphoneError('invalid-input', `${name} has more intervals than it says. Save it again from Praat.`);
  }
  return tiers;
}

const quote = (text: string): string => `"${text.replaceAll('"', '""')}"`;
const round = (seconds: number): number => Number(seconds.toFixed(6));

/** Praat wants a tier's intervals to have length and to cover it without gaps. */
function tile(intervals: readonly Interval[], duration: number): Interval[] {
  const tiled: Interval[] = [];
  let reached = 0;
  const add = (until: number, text: string): void => {
    const end = round(Math.min(until, duration));
    if (end <= reached) return;
    tiled.push({ start: reached, end, text });
    reached = end;
  };
  for (const { start, end, text } of intervals) {
    add(start, '');
    add(end, text);
  }
  add(duration, '');
  return tiled;
}

/** The long text form, as Praat and the Montreal Forced Aligner write it. */
export function formatTextGrid({
  duration,
  tiers,
}: {
  readonly duration: number;
  readonly tiers: readonly Tier[];
}): string {
  const span = (indent: string, start: number, end: number): string[] => [
    `${indent}xmin = ${start}`,
    `${indent}xmax = ${round(end)}`,
  ];
  const items = tiers.flatMap((tier, index) => {
    const intervals = tile(tier.intervals, duration);
    return [
      `    item [${index + 1}]:`,
      '        class = "IntervalTier"',
      `        name = ${quote(tier.name)}`,
      ...span('        ', 0, duration),
      `        intervals: size = ${intervals.length}`,
      ...intervals.flatMap(({ start, end, text }, at) => [
        `        intervals [${at + 1}]:`,
        ...span('            ', start, end),
        `            text = ${quote(text)}`,
      ]),
    ];
  });
  const head = ['File type = "ooTextFile"', 'Object class = "TextGrid"', '', ...span('', 0, duration)];
  return [...head, 'tiers? <exists>', `size = ${tiers.length}`, 'item []:', ...items, ''].join('\n');
}
