import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mandarin, spoken, words } from './helpers.js';

const KINDS = {
  numbers: [
    ['30015人', '三万零一十五人'],
    ['2个', '两个'],
    ['12个', '十二个'],
    ['第2名', '第二名'],
    ['2楼', '二楼'],
    ['2万', '两万'],
    ['3万2', '三万二'],
    ['22222', '两万两千二百二十二'],
    ['100010', '十万零一十'],
    ['1,020,000', '一百零二万'],
    ['100,001,000', '一亿零一千'],
    ['1,000,000,000,000', '一万亿'],
    ['3.1415', '三点一四一五'],
    ['是-7', '是负七'],
    ['007', '零零七'],
    ['1，200', '一两百'],
  ],
  dates: [
    ['2008年', '二零零八年'],
    ['2019-03-27', '二零一九年三月二十七日'],
    ['27/03/2019', '二零一九年三月二十七日'],
    ['2021年02月02日', '二零二一年二月二日'],
    ['2021/11', '二零二一年十一月'],
    ['1990-1995年', '一九九零至一九九五年'],
    ['有3000年的历史', '有三千年的历史'],
    ['公元前221年', '公元前二二一年'],
    ['80后', '八零后'],
  ],
  times: [
    ['2:30', '两点三十分'],
    ['08:05:09', '八点零五分零九秒'],
    ['9:00-17:30', '九点到十七点三十分'],
    ['7:15pm', '晚上七点十五分'],
  ],
  money: [
    ['¥2', '两元'],
    ['$1,280.50', '一千二百八十点五美元'],
    ['€3万', '三万欧元'],
    ['-£40', '负四十英镑'],
    ['50 USD', '五十美元'],
    ['¥30元', '三十元'],
  ],
  units: [
    ['2kg', '两千克'],
    ['90km/h', '每小时九十公里'],
    ['-5℃', '零下五摄氏度'],
    ['90㎡', '九十平方米'],
    ['90m²', '九十平方米'],
    ['800元/月', '每月八百元'],
    ['5G', '五G'],
  ],
  'telephone numbers': [
    ['13812345678', '幺三八幺二三四五六七八'],
    ['021-12345678', '零二幺幺二三四五六七八'],
    ['请拨打119', '请拨打幺幺九'],
    ['119人', '一百一十九人'],
    ['验证码是4821', '验证码是四八二幺'],
  ],
  'shares, ranges, scores and sums': [
    ['6.5%', '百分之六点五'],
    ['100%', '百分之百'],
    ['10-20%', '百分之十到百分之二十'],
    ['3/4', '四分之三'],
    ['2-3天', '两到三天'],
    ['3月-5月', '三月到五月'],
    ['以21:19获胜', '以二十一比十九获胜'],
    ['3-1', '三比一'],
    ['5-3=2', '五减三等于二'],
    ['3×4≈12', '三乘四约等于十二'],
  ],
  'addresses and full-width forms': [
    ['10.0.0.25', '一零点零点零点二五'],
    ['li@example.com', 'liatexample点com'],
    ['１２３个ＡＢ', '一百二十三个AB'],
    ['５０％', '百分之五十'],
    ['2個', '两個'],
  ],
};

describe.each(Object.entries(KINDS))('%s', (_, rows) => {
  it.each(rows)('%s is %s', (written, expected) => expect(spoken(written)).toBe(expected));
});

/** Reads a number back from its words, with no knowledge of how they were made. */
function valueOfWords(text: string): number {
  for (const [name, size] of Object.entries({ 亿: 1e8, 万: 1e4, 千: 1e3, 百: 100, 十: 10 })) {
    const at = text.lastIndexOf(name);
    if (at >= 0) return (at === 0 ? 1 : valueOfWords(text.slice(0, at))) * size + valueOfWords(text.slice(at + 1));
  }
  return text === '' ? 0 : '零一二三四五六七八九'.indexOf(text.replace('两', '二').slice(-1));
}

it('names every quantity so that it can be read back', () => {
  const digits = fc.array(fc.constantFrom(0, 0, 0, 1, 2, 7), { minLength: 1, maxLength: 15, size: 'max' });
  const property = fc.property(digits, (some) => {
    const number = Number(some.join(''));
    const text = spoken(`${number.toLocaleString('en')}个`).slice(0, -1);
    expect(valueOfWords(text)).toBe(number);
    expect(text).not.toMatch(/零零|.零$|^一十|两十/);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('keeps offsets through folding and normalisation', () => {
  const text = '𠀀付￥１２給\u200b他';
  expect(words(text).map(({ start, end }) => text.slice(start, end).replace('\u200b', ''))).toEqual([
    '𠀀',
    '付',
    '￥１２',
    '￥１２',
    '給',
    '他',
  ]);
});

it.each([
  ['<say-as interpret-as="digits">2008</say-as>', '二零零八'],
  ['<say-as interpret-as="cardinal">2008</say-as>年', '两千零八年'],
  ['<say-as interpret-as="telephone">110</say-as>', '幺幺零'],
  ['<say-as interpret-as="date" format="dmy">3/4/2019</say-as>', '二零一九年四月三日'],
  ['<say-as interpret-as="cardinal">很多</say-as>', '很多'],
])('reads %s', (markup, expected) => expect(spoken(`<speak>${markup}</speak>`)).toBe(expected));

describe('sentences', () => {
  const types = (text: string) => mandarin.analyze(text).sentences.map(({ type }) => type);

  it('finds 200 of them', () => {
    const { sentences } = mandarin.pronounce(mandarin.analyze('今天下雨。'.repeat(200)));
    expect(sentences).toHaveLength(200);
    for (const { tokens } of sentences) {
      expect(tokens.flatMap((token) => token.words).flatMap((word) => word.syllables)).toHaveLength(4);
    }
  });

  it('tells their types', () => {
    expect(types('你好吗？你是谁？你去不去？太好了！他说：“好。”还有，')).toEqual([
      'yes-no-question',
      'wh-question',
      'wh-question',
      'exclamation',
      'statement',
      'unfinished',
    ]);
  });

  it('does not end one inside a title or a number', () => expect(types('《你好！世界》卖了3.5万本。')).toHaveLength(1));
  it('joins a wrapped line', () => expect(words('银\n行').map(({ text }) => text)).toEqual(['银行']));
});
