// Web and mail addresses, IP addresses and version numbers.
import { readDigits, readInteger } from '../numbers.js';
import { type Rule, rule } from '../rule.js';

const SIGNS: Readonly<Record<string, string>> = {
  '.': '点',
  '/': '斜杠',
  ':': '冒号',
  '-': '杠',
  _: '下划线',
  '@': 'at',
  '?': '问号',
  '=': '等于',
  '&': '和',
  '#': '井号',
  '%': '百分号',
  '+': '加',
  '~': '波浪号',
};
const HOST = '(?:[A-Za-z\\d-]{1,63}\\.){1,8}';
const PATH = '(?:[/:?#][\\w./:?#=&%+~-]*[\\w/])?';

function readAddress(text: string): string {
  const parts = text.match(/[A-Za-z]+|\d+|./g) ?? [];
  return parts
    .map((part) => (/^\d/.test(part) ? readDigits(part, '幺') : part.length === 1 ? (SIGNS[part] ?? part) : part))
    .join(' ');
}

export const ADDRESS_RULES: readonly Rule[] = [
  rule('email', `[\\w.+-]{1,64}@${HOST}[A-Za-z]{2,}`, ([text]) => readAddress(text)),
  rule(
    'url',
    `(?:https?://|www\\.)${HOST}[A-Za-z\\d]+${PATH}|${HOST}(?:com|cn|org|net|edu|gov|io|tw|hk)\\b${PATH}`,
    ([text]) => readAddress(text),
  ),
  rule('address', '\\d+(?:\\.\\d+){2,}', ([text]) => {
    const parts = text.split('.');
    const isVersion = parts.length < 4 && parts.every((part) => part.length < 3);
    return parts.map((part) => (isVersion ? readInteger(part) : readDigits(part))).join(' 点 ');
  }),
];
