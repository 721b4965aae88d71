import { followsNumber, readDigits } from '../numbers.js';
import { type Rule, rule } from '../rule.js';

const LABEL_BEFORE =
  /(?:电话|手机|热线|传真|座机|分机|[拨致]电|拨打?|呼叫|号码|[尾编卡账帐单学工证型房牌订]号|[密证件编代]码|邮编|房间|车次|航班|QQ|Tel)(?:号码?)?\s?[是为:]?\s?$/i;
const LABEL_AFTER = /^\s?(?:房间|室|报警|急救|热线|电话|指挥中心|客服|次列车|航班)/;
const SERVICE = /^(?:11[0249]|12[02]|123\d\d|100(?:10|86))$/;

export function readTelephone(text: string): string {
  const groups = text.match(/\d+/g) ?? [];
  return (text.includes('+') ? '加 ' : '') + groups.map((group) => readDigits(group, '幺')).join(' ');
}

export const TELEPHONE_RULES: readonly Rule[] = [
  rule('telephone', '\\+\\d{1,3}(?:[- ]?\\d{2,4}){3,5}(?!\\d)', ([text]) =>
    text.length > 10 ? readTelephone(text) : undefined,
  ),
  rule('telephone', '1[3-9]\\d([- ]?)\\d{4}\\1\\d{4}(?!\\d)', ([text], { after }) =>
    followsNumber(after) && text.endsWith('00') ? undefined : readTelephone(text),
  ),
  rule(
    'telephone',
    '(?:0\\d{2,3}[- ]|\\(0\\d{2,3}\\) ?)\\d{3,4}[- ]?\\d{4}(?!\\d)|[48]00-?\\d{3,4}-\\d{3,4}',
    ([text]) => readTelephone(text),
  ),
  rule('telephone', '\\d{3,}(?:-\\d+)*(?!\\d|[.,]\\d|%)', ([text], { before, after }) => {
    const isLabel = LABEL_AFTER.test(after) || (LABEL_BEFORE.test(before) && !followsNumber(after));
    const isService =
      SERVICE.test(text) && !followsNumber(after) && (text.length > 3 || /[打报叫]了?\s?$/.test(before));
    return isLabel || isService ? readTelephone(text) : undefined;
  }),
];
