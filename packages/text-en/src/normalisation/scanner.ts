import type { Reading, ReadingWord } from '@halfphone/text';
import { Context, type Vocabulary } from './context.js';
import { fold } from './fold.js';
import type { Outcome, Rule, Script } from './rule.js';

const stickyPatterns: WeakMap<Rule, RegExp> = new WeakMap();

function stickyPattern(rule: Rule): RegExp {
  let pattern = stickyPatterns.get(rule);
  if (!pattern) {
    pattern = new RegExp(rule.pattern.source, `${rule.pattern.flags.replace(/[gy]/g, '')}y`);
    stickyPatterns.set(rule, pattern);
  }
  return pattern;
}

function wordsOfScript(script: Script): ReadingWord[] {
  return (script.match(/[^\s,]+(?:\s*,)?/g) ?? []).map((part) => {
    const text = part.replace(/\s*,$/, '');
    return {
      text,
      ...(/^[A-Z](?:'s)?$/.test(text) && { reading: { alphabet: 'letters', value: text } }),
      ...(text !== part && { punctuation: ',' }),
    };
  });
}

function toReading(rule: Rule, result: Script | Outcome, { text, start, end: matchEnd }: Context): Reading {
  const { script, length, ...outcome }: Outcome = typeof result === 'string' ? { script: result } : result;
  const end = length === undefined ? matchEnd : start + length;
  const words = [...(outcome.words ?? wordsOfScript(script ?? ''))];
  // An abbreviation's stop is the sentence's too, when it comes last.
  if (words.length > 0 && text[end - 1] === '.' && /^["'”)\]\s]*$/.test(text.slice(end))) {
    words[words.length - 1] = { ...words[words.length - 1], punctuation: '.' };
  }
  return { kind: rule.name, ...outcome, start, end, words };
}

function readAt(rules: readonly Rule[], context: Context): Reading {
  const { text, start } = context;
  for (const rule of rules) {
    const pattern = stickyPattern(rule);
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    if (!match?.[0]) continue;
    context.end = start + match[0].length;
    const result = rule.read(match, context);
    if (result !== undefined) return toReading(rule, result, context);
  }
  throw new Error(`No rule reads offset ${start}, though the last one should match anything.`);
}

/** Cuts a sentence into tokens. At each place the first rule that matches, and does not decline, reads the token. */
export function scan(original: string, rules: readonly Rule[], british: boolean, vocabulary: Vocabulary): Reading[] {
  const { text, starts, ends } = fold(original);
  const has = new Map<RegExp, boolean>();
  const relevant = rules.filter(({ needs }) => {
    if (needs && !has.has(needs)) has.set(needs, needs.test(text));
    return !needs || has.get(needs);
  });
  const context = new Context(text, british, vocabulary);
  const readings: Reading[] = [];
  const nonSpace = /\S/g;
  for (let found = nonSpace.exec(text); found; found = nonSpace.exec(text)) {
    context.start = found.index;
    let reading = readAt(relevant, context);
    nonSpace.lastIndex = reading.end;
    context.previousKind = reading.kind;
    if (starts && ends) reading = { ...reading, start: starts[reading.start], end: ends[reading.end - 1] };
    // One character may fold into several tokens, as ㎧ does. They share its place, so they become one.
    const last = readings.at(-1);
    if (last && last.end > reading.start) {
      const notice = last.notice ?? reading.notice;
      const { kind } = last.words.length > 0 ? last : reading;
      readings.pop();
      reading = { kind, start: last.start, end: reading.end, words: [...last.words, ...reading.words], notice };
    }
    readings.push(reading);
  }
  return readings;
}
