import { type Rule, rule } from '../rule.js';

const OPERATORS: Readonly<Record<string, string>> = {
  '<=': '小于 等于',
  '>=': '大于 等于',
  '!=': '不 等于',
  '≤': '小于 等于',
  '≥': '大于 等于',
  '≠': '不 等于',
  '≈': '约 等于',
  '=': '等于',
  '<': '小于',
  '>': '大于',
  '+': '加',
  '-': '减',
  '×': '乘',
  '*': '乘',
  x: '乘',
  '÷': '除以',
  '±': '正负',
  '√': '根号',
  '∞': '无穷大',
};
const OPERAND_BEFORE = '(?<=(?:[\\d)%]|\\b[A-Za-z])\\s?)';
const OPERAND_AFTER = '(?=\\s?(?:[-\\d(]|[A-Za-z]\\b))';

export const ARITHMETIC_RULES: readonly Rule[] = [
  rule('operator', '[<>!]=|[≤≥≠≈×÷±√∞+]|(?<!=)=(?!=)', ([sign]) => OPERATORS[sign]),
  rule(
    'operator',
    `${OPERAND_BEFORE}[<>*]${OPERAND_AFTER}|[<>](?=\\s?\\d)|(?<=\\d\\s?)x(?=\\s?\\d)`,
    ([sign]) => OPERATORS[sign],
  ),
  rule('operator', `${OPERAND_BEFORE}-${OPERAND_AFTER}`, ([sign], { before, after }) =>
    /[=+×÷*<>]/.test(before + after) ? OPERATORS[sign] : undefined,
  ),
];
