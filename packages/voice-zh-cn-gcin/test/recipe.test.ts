import { existsSync } from 'node:fs';
import { createProsody } from '@halfphone/prosody';
import { loadMandarin } from '@halfphone/text-zh';
import { phoneSetOf, segmentsOf, wordsOf } from '@halfphone/utterance';
import * as api from '@halfphone/voice-zh-cn-gcin';
import { describe, expect, it } from 'vitest';
import { ruleProsody } from '../src/recipe/prosody/train.js';
import { findRecordings } from '../src/recipe/recordings.js';
import { pinyinOf } from '../src/recipe/zhuyin.js';

const mandarin = await loadMandarin();
const pronounce = (text: string) => mandarin.pronounce(mandarin.analyze(text));

it('exports only where the voice is', () => {
  expect(Object.keys(api)).toEqual(['voice']);
  expect(api.voice.url.pathname).toMatch(/voice\/gcin\.hpv$/);
});

it.each([
  ['ㄇㄚ', 'ma1'],
  ['ㄉㄜ1', 'de5'],
  ['ㄕ4', 'shi4'],
  ['ㄧㄡ3', 'you3'],
  ['ㄌㄧㄡ2', 'liu2'],
  ['ㄐㄩㄝ2', 'jue2'],
  ['ㄨㄥ', 'weng1'],
  ['ㄒㄩㄥ2', 'xiong2'],
  ['ㄅ', undefined],
  ['README', undefined],
])('reads the folder %s as %s', (folder, expected) => expect(pinyinOf(folder)).toBe(expected));

it.skipIf(!existsSync('/usr/share/gcin-voice/ogg'))('finds every initial and final (needs gcin-voice)', async () => {
  const utterance = pronounce((await findRecordings({})).map(({ text }) => text).join('。'));
  const recorded = new Set(utterance.sentences.flatMap(segmentsOf).map(({ phone }) => phone.symbol));
  const missing = phoneSetOf(utterance).phones.filter(({ symbol }) => !recorded.has(symbol));
  expect(missing.map(({ symbol }) => symbol)).toEqual(['pau']);
});

describe('prosody learned from the rules', () => {
  const syllables = 'ma1 ma1 ta1 shi1 de1 ni1 hao1 jie1 yi1 zhang1 lai1 er1'.split(' ');
  const model = ruleProsody(syllables, mandarin, 150);
  const prosody = createProsody(model);
  const spoken = prosody(pronounce('ta1 ma1 ma2 ma3 ma4 ma1 ma5 lai2')).sentences.flatMap(wordsOf);
  const [, first, second, third, fourth, , neutral] = spoken.map(({ syllables: [{ phones }] }) => ({
    duration: phones[0].duration + phones[1].duration,
    f0: phones[1].f0.map(({ value }) => value),
  }));

  it('gives each tone its shape', () => {
    expect(Math.min(...first.f0)).toBeGreaterThan(1.3 * Math.min(...third.f0));
    expect(second.f0[4]).toBeGreaterThan(1.1 * second.f0[1]);
    expect(third.f0[4]).toBeLessThan(third.f0[0]);
    expect(fourth.f0[4]).toBeLessThan(0.9 * fourth.f0[1]);
  });

  it('speaks at the pace of a sentence, and hurries the neutral tone', () => {
    expect(first.duration).toBeGreaterThan(0.17);
    expect(first.duration).toBeLessThan(0.25);
    expect(neutral.duration).toBeLessThan(0.85 * first.duration);
  });

  it('keeps an erhua syllable to one syllable’s time, even with a model that knows no erhua', () => {
    const even = createProsody(model, { duration: ({ phones }) => phones.map(() => 0.2) });
    const [
      {
        syllables: [{ phones }],
      },
    ] = even(pronounce('wanr2')).sentences.flatMap(wordsOf);
    expect(phones.map(({ duration }) => duration.toFixed(2))).toEqual(['0.13', '0.07']);
  });
});
