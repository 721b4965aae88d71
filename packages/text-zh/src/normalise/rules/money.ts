import { DASH, NUMBER, readQuantity } from '../numbers.js';
import { MINUS, type Rule, rule } from '../rule.js';

const CURRENCIES: Readonly<Record<string, string>> = {
  US$: '美元',
  HK$: '港元',
  NT$: '新台币',
  A$: '澳元',
  C$: '加元',
  'JP¥': '日元',
  '¥': '元',
  $: '美元',
  '€': '欧元',
  '£': '英镑',
  '₩': '韩元',
  '₽': '卢布',
  '₹': '卢比',
  CNY: '元 人民币',
  RMB: '元 人民币',
  USD: '美元',
  EUR: '欧元',
  GBP: '英镑',
  JPY: '日元',
  HKD: '港元',
  TWD: '新台币',
  AUD: '澳元',
  CAD: '加元',
  KRW: '韩元',
  CHF: '瑞士 法郎',
};
const CURRENCY = Object.keys(CURRENCIES).join('|').replaceAll('$', '\\$');
const AMOUNT = `(${NUMBER})(?:${DASH}(${NUMBER}))?([百千]?万?亿?多?)`;

function readMoney(sign: string, currency: string, from: string, to: string | undefined, magnitude: string): string {
  const amount = (number: string): string => readQuantity(number.replace(/\.0+$|(\.\d*?[1-9])0+$/, '$1'));
  const range = to ? `${amount(from)} 到 ${amount(to)}` : amount(from);
  return `${sign && '负 '}${range}${magnitude} ${CURRENCIES[currency]}`;
}

export const MONEY_RULES: readonly Rule[] = [
  rule(
    'money',
    `(${MINUS})(${CURRENCY})\\s?(-?)${AMOUNT}(?:[美欧港日]?元)?`,
    ([, sign, currency, inner, from, to, size]) => readMoney(sign || inner, currency, from, to, size),
  ),
  rule('money', `(${MINUS})${AMOUNT}\\s?(${CURRENCY})(?![A-Za-z]|\\s?\\d)`, ([, sign, from, to, size, currency]) =>
    readMoney(sign, currency, from, to, size),
  ),
];
