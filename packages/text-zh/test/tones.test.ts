import { wordsOf } from '@halfphone/utterance';
import { describe, expect, it } from 'vitest';
import { pinyin, pronounce, unchanged } from './helpers.js';

const SPOKEN = {
  'third tones': [
    ['你好', 'ni2 hao3'],
    ['小老虎', 'xiao3 lao2 hu3'],
    ['演讲稿', 'yan2 jiang2 gao3'],
    ['纸老虎', 'zhi3 lao2 hu3'],
    ['展览馆', 'zhan2 lan2 guan3'],
    ['我也很好', 'wo2 ye3 hen2 hao3'],
    ['好，你走', 'hao3 ni2 zou3'],
    ['想想', 'xiang2 xiang5'],
    ['姐姐', 'jie3 jie5'],
  ],
  '一 and 不': [
    ['一天', 'yi4 tian1'],
    ['一夜', 'yi2 ye4'],
    ['第一', 'di4 yi1'],
    ['第一天', 'di4 yi1 tian1'],
    ['十一个', 'shi2 yi1 ge4'],
    ['111', 'yi4 bai3 yi1 shi2 yi1'],
    ['1万', 'yi2 wan4'],
    ['1个', 'yi2 ge4'],
    ['1月1日', 'yi1 yue4 yi1 ri4'],
    ['1.5', 'yi1 dian2 wu3'],
    ['1+4', 'yi1 jia1 si4'],
    ['统一思想', 'tong3 yi1 si1 xiang3'],
    ['看一看', 'kan4 yi5 kan4'],
    ['不去', 'bu2 qu4'],
    ['不来', 'bu4 lai2'],
    ['去不去', 'qu4 bu5 qu4'],
  ],
  'neutral tones': [
    ['妈妈的桌子', 'ma1 ma5 de5 zhuo1 zi5'],
    ['我认识他', 'wo3 ren4 shi5 ta1'],
    ['站起来', 'zhan4 qi3 lai5'],
  ],
  erhua: [
    ['女儿在玩儿', 'nü3 er2 zai4 wanr2'],
    ['一点儿', 'yi4 dianr3'],
    ['小狗儿', 'xiao2 gour3'],
    ['婴儿和儿童', 'ying1 er2 he2 er2 tong2'],
  ],
};

describe.each(Object.entries(SPOKEN))('%s', (_, rows) => {
  it.each(rows)('%s is %s', (text, expected) => expect(pinyin(text)).toBe(expected));
});

describe('without sandhi', () => {
  it.each([
    ['行长长大了', 'hang2 zhang3 zhang3 da4 le5'],
    ['一天不去你好', 'yi1 tian1 bu4 qu4 ni3 hao3'],
    ['女儿在玩儿', 'nü3 er2 zai4 wan2 er5'],
  ])('%s is %s', (text, expected) => expect(pinyin(text, unchanged)).toBe(expected));
});

describe('heteronyms', () => {
  it.each([
    ['他在银行里行走', 'hang2 xing2', '行'],
    ['你得跑得更快才能得奖', 'dei3 de5 de2', '得'],
    ['她静静地坐在地上', 'de5 di4', '地'],
    ['他还没还钱', 'hai2 huan2', '还'],
    ['我只有三只羊', 'zhi3 zhi1', '只'],
    ['草长得很长', 'zhang3 chang2', '长'],
    ['曾志伟曾在香港', 'zeng1 ceng2', '曾'],
    ['写了5行', 'hang2', '行'],
  ])('%s has %s', (text, expected, character) => {
    const words = pronounce(text, unchanged).sentences.flatMap(wordsOf);
    const readings = words.flatMap((word) => word.syllables.filter((_, at) => word.text[at] === character));
    expect(readings.map((syllable) => syllable.text).join(' ')).toBe(expected);
  });

  it.each([
    ['他看著這隻貓', '他看着这只猫'],
    ['著名的銀行行長', '著名的银行行长'],
    ['乾隆的頭髮很乾', '乾隆的头发很干'],
  ])('reads %s as %s', (traditional, simplified) => expect(pinyin(traditional)).toBe(pinyin(simplified)));
});

it('groups prosodic words and leaves the other breaks to prosody', () => {
  const words = pronounce('我的朋友买了三本书').sentences.flatMap(wordsOf);
  expect(words.map((word) => word.text + (word.break === 0 ? '' : ' ')).join('')).toBe('我的 朋友 买了 三本书 ');
  expect(words.every((word) => word.break === 0 || word.break === undefined)).toBe(true);
});

it('keeps marks and pauses in place when 儿 joins the word before it', () => {
  const [sentence] = pronounce('<speak>小狗儿<break time="1s"/><mark name="m"/>跑</speak>').sentences;
  const words = wordsOf(sentence);
  expect(words.at(-2)).toMatchObject({ requestedPause: 1, text: expect.stringMatching(/儿$/) });
  expect(sentence.marks).toEqual([{ name: 'm', word: words.length - 1 }]);
});
