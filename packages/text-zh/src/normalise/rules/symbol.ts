import { type Rule, rule } from '../rule.js';

const NAMES: Readonly<Record<string, string>> = {
  '&': '和',
  '@': 'at',
  '%': '百分号',
  '¥': '人民币',
  $: '美元',
  '€': '欧元',
  '£': '英镑',
  '°': '度',
  '²': '的 平方',
  '³': '的 立方',
  '©': '版权 所有',
};
const GREEK =
  '阿尔法 贝塔 伽马 德尔塔 艾普西隆 泽塔 伊塔 西塔 约塔 卡帕 兰姆达 谬 纽 克西 奥密克戎 派 柔 西格马 西格马 陶 宇普西隆 斐 凯 普西 欧米伽';

export const SYMBOL_RULES: readonly Rule[] = [
  rule('letters', '([BCOP])2([BCGOP])(?![A-Za-z\\d])', ([, from, to]) => `${from} to ${to}`),
  rule('symbol', '[Vv][Ss]\\b\\.?', () => '对'),
  rule('symbol', '°C', () => '摄氏度'),
  rule('symbol', '#(?=\\d|键)', (_, { after }) => (after.startsWith('键') ? '井号' : '第')),
  rule('symbol', '\\*(?=键)', () => '星号'),
  rule('symbol', `[${Object.keys(NAMES).join('')}]`, ([sign]) => NAMES[sign]),
  rule('symbol', '[Α-ΡΣ-Ωα-ω]', ([letter]) => GREEK.split(' ')[letter.toLowerCase().charCodeAt(0) - 0x3b1]),
];
