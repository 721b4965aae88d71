import { DASH, readInteger, readQuantity } from '../numbers.js';
import { type Rule, rule } from '../rule.js';
import { isAboutRatio } from './score.js';

const CLOCK = '([01]?\\d|2[0-4]):([0-5]\\d)(?::([0-5]\\d))?(?!\\d|:\\d)';
const HALF_DAY = '(?:\\s?([AaPp])\\.?[Mm]\\b\\.?)?';

function sixtieths(count: string, name: string): string {
  return ` ${count[0] === '0' && count !== '00' ? '零' : ''}${readInteger(count)} ${name}`;
}

export function readTime(hour: string, minute = '00', second = '00', half = ''): string {
  const evening = Number(hour) >= 6 && Number(hour) !== 12;
  const part = { a: '上午 ', p: evening ? '晚上 ' : '下午 ' }[half.toLowerCase()] ?? '';
  const minutes = minute === '00' && second === '00' ? '' : sixtieths(minute, '分');
  return `${part}${readQuantity(String(Number(hour)))} 点${minutes}${second === '00' ? '' : sixtieths(second, '秒')}`;
}

export const TIME_RULES: readonly Rule[] = [
  rule('time', `${CLOCK}${HALF_DAY}\\s?${DASH}\\s?${CLOCK}${HALF_DAY}`, (match) => {
    const from = readTime(match[1], match[2], match[3], match[4]);
    return `${from} 到 ${readTime(match[5], match[6], match[7], match[8])}`;
  }),
  rule('time', `${CLOCK}${HALF_DAY}(?:分(?!钟))?`, ([, hour, minute, second, half], around) => {
    const isTime =
      second || half || hour[0] === '0' || /(?:[早晚]上?|[上中下]午|凌晨|时间|[日天号])\s?$/.test(around.before);
    return isTime || minute[0] === '0' || !isAboutRatio(around) ? readTime(hour, minute, second, half) : undefined;
  }),
  rule('time', '(1[0-2]|0?[1-9])\\s?([AaPp])\\.?[Mm]\\b', ([, hour, half]) => readTime(hour, '00', '00', half)),
];
