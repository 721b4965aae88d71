import { DASH, NUMBER, readInPlace, readNumber } from '../numbers.js';
import { type Rule, rule } from '../rule.js';

export const RANGE_RULES: readonly Rule[] = [
  rule('range', `(${NUMBER})${DASH}(${NUMBER})(?!\\d|-\\d|\\s?[+*×÷=])`, ([, from, to], { before, after }) => {
    if (/[=+×÷]\s?$/.test(before) || /^0\d/.test(from) || /^0\d/.test(to)) return undefined;
    return `${readInPlace(from, before, after)} 到 ${readInPlace(to, before, after)}`;
  }),
  // 2到3个 is 两到三个: the measure word after the second number serves both.
  rule('cardinal', '2(?=[到至或]\\d)', (_, { before, after }) =>
    /[\d.]$/.test(before) ? readNumber('2') : readInPlace('2', before, after.replace(/^.[\d.]+/, '')),
  ),
  // As in 3月-5月 and 9点~11点.
  rule('range', `(?<=\\d\\s?(?:[年月日号点时分岁元万米度]|°C))\\s?${DASH}\\s?(?=-?\\d)`, () => '到'),
];
