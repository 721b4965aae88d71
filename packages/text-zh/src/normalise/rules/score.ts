// Scores and ratios, read with 比.
import { followsNumber, readNumber } from '../numbers.js';
import { type Around, type Rule, rule } from '../rule.js';

const CUES =
  /比分|比例|比率|大比|战胜|战平|战成|击败|不敌|险胜|[大完获小]胜|惜败|惨败|负于|输给|领先|落后|[打逼扳踢]平|爆冷|横扫|逆转|力克/;
const RANGE_CUE = /(?:[第从约为在是有需要到]|范围|大概|之间|参见)\s?$/;

export function isAboutRatio({ before, after }: Around): boolean {
  return CUES.test(before.slice(-10)) || CUES.test(after.slice(0, 8));
}

function readRatio(text: string): string {
  return text
    .split(/\s?[-:/]\s?/)
    .map(readNumber)
    .join(' 比 ');
}

export const SCORE_RULES: readonly Rule[] = [
  rule('ratio', '\\d+(?:\\.\\d+)?(?:\\s?:\\s?\\d+(?:\\.\\d+)?)+', ([text]) => readRatio(text)),
  rule('score', '(\\d{1,3})-(\\d{1,3})(?![\\d%]|[-./]\\d|\\s?[-+*×÷=])', ([text, first, second], around) => {
    const { before, after } = around;
    if (followsNumber(after) || /[=+×÷]\s?$/.test(before)) return undefined;
    const afterTeam =
      /[\u4e00-\u9fff]\s?$/.test(before) && !RANGE_CUE.test(before) && !/^[A-Za-z\u4e00-\u9fff]/.test(after);
    const isScore = isAboutRatio(around) || Number(first) >= Number(second) || (afterTeam && Number(second) < 10);
    return isScore ? readRatio(text) : undefined;
  }),
  // Nobody writes the fraction 50/50.
  rule('score', '(\\d{1,2})/\\1(?![\\d/])', ([text]) => readRatio(text)),
];
