// Closed classes of characters that several steps need.

export const HAN = '\\u3007\\u3400-\\u4dbf\\u4e00-\\u9fff\\uf900-\\ufaff\\u{20000}-\\u{323af}';
export const DIGITS = '零〇一二三四五六七八九';
export const MAGNITUDES = '十百千万亿';
export const NUMERALS = `${DIGITS}${MAGNITUDES}两`;
/** Measure words of one character, with the units of time, length, weight and money. */
export const MEASURES =
  '个位名只条张本件辆台部种次回遍趟场岁天年周秒分点元块角毛米斤克吨升尺寸里亩度倍人家所座间栋幢层套份封篇首句段行页章节项' +
  '批群对双副把支枝根棵株朵颗粒片滴杯瓶碗盒箱包袋桶盘顿餐头匹艘架门道题类样股笔款枚幅面扇盏步声口下届期轮局盆串排堆束卷册集' +
  '户处例起宗伙队组列班站圈招阵番味剂针床顶堂课代辈夜晚';

const HAN_ONLY = new RegExp(`^[${HAN}]+$`, 'u');

export function isHan(text: string): boolean {
  return HAN_ONLY.test(text);
}

/** `includes` for one character, which may be missing or a longer word. */
export function isOneOf(characters: string, text: string | undefined): boolean {
  return text !== undefined && text.length === 1 && characters.includes(text);
}
