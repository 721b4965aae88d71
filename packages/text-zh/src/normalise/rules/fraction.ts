import { DASH, NUMBER, readNumber } from '../numbers.js';
import { MINUS, type Rule, rule } from '../rule.js';

const VULGAR = '[¼½¾⅐-⅞]';

function readShare(number: string, mark: string): string {
  return `${mark === '‰' ? '千分之' : '百分之'} ${readNumber(number).replace(/^一百$/, '百')}`;
}

export function readFraction(above: string, below: string): string {
  return `${readNumber(below)} 分之 ${readNumber(above)}`;
}

export const FRACTION_RULES: readonly Rule[] = [
  rule('percentage', `(${NUMBER})[%‰]?\\s?${DASH}\\s?(${NUMBER})([%‰])`, ([, from, to, mark]) => {
    return `${readShare(from, mark)} 到 ${readShare(to, mark)}`;
  }),
  rule('percentage', `(${MINUS})(${NUMBER})\\s?([%‰])`, ([, sign, number, mark]) => {
    return `${sign && '负 '}${readShare(number, mark)}`;
  }),
  rule('fraction', `(${MINUS})(\\d{1,8})\\s?/\\s?([1-9]\\d{0,7})(?![\\d/]|\\.\\d)`, ([, sign, above, below]) => {
    return `${sign && '负 '}${readFraction(above, below)}`;
  }),
  rule('fraction', `(\\d*)(${VULGAR})`, ([, whole, sign]) => {
    const [above, below] = sign.normalize('NFKD').split('⁄');
    return `${whole && `${readNumber(whole)} 又 `}${readFraction(above, below)}`;
  }),
];
