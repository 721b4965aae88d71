import { readFileSync } from 'node:fs';
import { mapPhones, STAGES, segmentsOf, utteranceFromJson, utteranceToJson, wordsOf } from '@halfphone/utterance';
import { utteranceFromXml, utteranceToXml } from '@halfphone/utterance/xml';
import { voice as allison } from '@halfphone/voice-en-us-allison';
import { build } from 'esbuild';
import * as api from 'halfphone';
import * as browser from 'halfphone/browser';
import { describe, expect, it } from 'vitest';
import { eventsOf, level, sameSamples, seconds } from './helpers.js';

const { createSynthesizer } = api;
const synthesizer = await createSynthesizer();
const TEXT = 'Dr. Lee paid $12 for the map. Was it worth it?\n\nA heading\n\nIt was, and is.';
const whole = await synthesizer.speak(TEXT);

it('exports what the README lists', () => {
  const shared = ['HalfphoneError', 'SYSTEMS', 'createSynthesizer', 'encodePcm', 'encodeWav', 'loadFrontEnd'];
  expect(Object.keys(browser).sort()).toEqual(shared);
  expect(Object.keys(api).sort()).toEqual([...shared, 'listVoices'].sort());
});

it('bundles for a browser, and speaks there from bytes', async () => {
  const entry = { contents: "export * from 'halfphone'", resolveDir: import.meta.dirname };
  await build({ stdin: entry, bundle: true, write: false, format: 'esm', platform: 'browser', logLevel: 'silent' });
  const fromBytes = await browser.createSynthesizer({ voice: readFileSync(allison.url) });
  expect(sameSamples(await fromBytes.speak(TEXT), whole)).toBe(true);
});

it('analyses up to prosody with no voice, and says that speaking needs one', async () => {
  const voiceless = await browser.createSynthesizer();
  const { sentences } = await voiceless.analyze('Hello.', 'prosody');
  expect(segmentsOf(sentences[0]).map(({ phone }) => phone.symbol)).toEqual(['pau', 'HH', 'AX', 'L', 'OW', 'pau']);
  await expect(voiceless.speak('Hello.')).rejects.toThrow('There is no voice for en-US');
});

it.each(['', '   ', '?!'])('makes no sound of %j', async (text) => {
  expect(await synthesizer.speak(text)).toMatchObject({ sampleRate: 16_000, samples: { length: 0 }, events: [] });
});

it.each([
  ['你好，世界。', 'zh-CN'],
  ['我用iPhone看NBA', 'zh-CN'],
  ['Beijing (北京) is a large city.', 'en-US'],
  ['<speak xml:lang="en-GB">Hello</speak>', 'en-GB'],
])('takes %s for %s', async (text, language) => {
  expect((await synthesizer.analyze(text, 'words')).language).toBe(language);
});

it('gives each language its own words of a lexicon', async () => {
  const own = await createSynthesizer({ lexicon: 'map\tM IY1 P\n大夫\tda4 fu1' });
  const [english, mandarin] = await Promise.all(['map', '大夫'].map((text) => own.analyze(text, 'phones')));
  expect(segmentsOf(english.sentences[0])[1].phone.symbol).toBe('IY');
  expect(wordsOf(mandarin.sentences[0])[0].syllables.map(({ text }) => text)).toEqual(['da4', 'fu1']);
});

describe('saved utterances', () => {
  it.each(STAGES)('go on from %s to the same samples, through JSON and XML', async (stage) => {
    const utterance = await synthesizer.analyze(TEXT, stage);
    for (const copy of [utteranceFromJson(utteranceToJson(utterance)), utteranceFromXml(utteranceToXml(utterance))]) {
      expect(sameSamples(await synthesizer.speak(copy), whole)).toBe(true);
    }
  });

  it('keep an edit to a word that has variants', async () => {
    const edited = JSON.parse(utteranceToJson(await synthesizer.analyze('Salt and pepper.', 'phones')));
    const [word] = edited.sentences[0].tokens[1].words;
    expect(word.variants.length).toBeGreaterThan(1);
    word.syllables = [{ stress: 1, phones: [{ symbol: 'OY' }] }];
    expect(eventsOf(await synthesizer.speak(edited), 'phone').map(({ symbol }) => symbol)).toContain('OY');
  });

  it('are refused with units of another voice, or a rate that comes too late', async () => {
    const json = utteranceToJson(await synthesizer.analyze('Hi.', 'units'));
    await expect(synthesizer.speak({ ...JSON.parse(json), inventory: 'other' })).rejects.toThrow('not those of');
    await expect(synthesizer.speak(JSON.parse(json.replace(/"primary":\d+/, '"primary":9999999')))).rejects.toThrow(
      'no unit',
    );
    await expect(synthesizer.speak(JSON.parse(json), { rate: 2 })).rejects.toThrow('has its rate');
  });
});

describe('parts', () => {
  it('wrap a step', async () => {
    const slow = await createSynthesizer({
      parts: (steps) => ({
        prosody: (utterance) => {
          const planned = steps.prosody(utterance);
          const sentences = planned.sentences.map((sentence) =>
            mapPhones<'prosody', 'prosody'>(sentence, (phone) => ({ ...phone, duration: 2 * phone.duration })),
          );
          return { ...planned, sentences };
        },
      }),
    });
    expect(seconds(await slow.speak(TEXT)) / seconds(whole)).toBeGreaterThan(1.6);
  });

  it('must have the name of a step', async () => {
    const misspelt = await createSynthesizer({ parts: { prosodie: () => {} } as never });
    await expect(misspelt.speak('Hi.')).rejects.toThrow('"prosodie" cannot replace a step');
  });
});

it('changes the volume exactly, and the sample rate without changing the length', async () => {
  expect(level(await synthesizer.speak(TEXT, { volume: -6 })) - level(whole)).toBeCloseTo(-6, 1);
  const loud = await (await createSynthesizer({ sampleRate: 22_050 })).speak(TEXT, { volume: 24 });
  expect([loud.sampleRate, seconds(loud)]).toEqual([22_050, expect.closeTo(seconds(whole), 2)]);
  expect(loud.samples.every((sample) => Math.abs(sample) < 1)).toBe(true);
});

describe('streaming', () => {
  it.each([1, 7])('gives the same samples and events for text in pieces of %i', async (size) => {
    const pieces = TEXT.match(new RegExp(`.{1,${size}}`, 'gs'))!;
    const speech = await synthesizer.speak(ReadableStream.from(pieces));
    expect(sameSamples(speech, whole)).toBe(true);
    expect(speech.events).toEqual(whole.events);
  });

  it('has phones and visemes that follow each other to the end of the sound', () => {
    const phones = eventsOf(whole, 'phone');
    const ends = phones.map(({ time, duration }) => time + duration);
    expect([...phones.map(({ time }) => time), seconds(whole)]).toEqual(
      [0, ...ends].map((end) => expect.closeTo(end, 3)),
    );
    const visemes = eventsOf(whole, 'viseme').map(({ viseme }) => viseme);
    expect(visemes.join(' ')).toContain('PP aa PP sil');
    expect(visemes).toHaveLength(phones.length);
  });

  it('reads an endless text no faster than its speech is taken, and closes it', async () => {
    const source = { sent: 0, closed: false };
    async function* endless() {
      try {
        for (;;) yield `This is sentence ${++source.sent}. `;
      } finally {
        source.closed = true;
      }
    }
    let taken = 0;
    for await (const _chunk of synthesizer.stream(endless())) {
      expect(source.sent).toBeLessThanOrEqual(taken + 2);
      if (++taken === 4) break;
    }
    expect(source.closed).toBe(true);
  });

  it('stops on an abort, also while it waits for text', async () => {
    async function* stalling() {
      yield 'This is said. This is never';
      await new Promise(() => {});
    }
    const controller = new AbortController();
    const stream = synthesizer.stream(stalling(), { signal: controller.signal });
    expect((await stream.next()).value.samples.length).toBeGreaterThan(0);
    setTimeout(() => controller.abort(), 20);
    await expect(stream.next()).rejects.toThrow(expect.objectContaining({ name: 'AbortError' }));
  });

  it('lets a timer abort a long text', async () => {
    const speaking = synthesizer.speak('On and on it goes. '.repeat(100_000), { signal: AbortSignal.timeout(50) });
    await expect(speaking).rejects.toThrow(expect.objectContaining({ name: 'TimeoutError' }));
  });

  it('speaks 200 Mandarin sentences, all alike', async () => {
    const lengths: number[] = [];
    for await (const { samples } of synthesizer.stream('今天下雨。'.repeat(200))) lengths.push(samples.length);
    expect(lengths).toHaveLength(200);
    expect(Math.min(...lengths)).toBeGreaterThan(8000);
  });
});
