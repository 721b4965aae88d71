import { readFileSync } from 'node:fs';
import { trackPitch } from '@halfphone/dsp';
import { openVoice } from '@halfphone/voice';
import { voice as allison } from '@halfphone/voice-en-us-allison';
import { createSynthesizer, type Speech, SYSTEMS, type SystemName } from 'halfphone';
import { describe, expect, it } from 'vitest';
import { eventsOf, level, sameSamples, seconds } from './helpers.js';

const synthesizer = await createSynthesizer();
const speak = (ssml: string) => synthesizer.speak(ssml, { markup: 'ssml' });
const words = (speech: Speech) => eventsOf(speech, 'word');
const spokenTime = (speech: Speech) => eventsOf(speech, 'sentence').map(({ duration }) => duration);

function medianPitch(speech: Speech) {
  const voiced = trackPitch(speech).f0.filter(Boolean).sort();
  return voiced[voiced.length >> 1];
}

describe.each(Object.keys(SYSTEMS) as SystemName[])('the %s system', async (system) => {
  const own = await createSynthesizer({ system });

  it('starts with the 700 ms of silence that a break asks for', async () => {
    const speech = await own.speak('<break time="700ms"/>Go', { markup: 'ssml' });
    expect(words(speech)[0].time).toBeCloseTo(0.7, 1.4);
    expect(level(speech, 0, 0.6)).toBeLessThan(-55);
    expect(level(speech, 0.72, 0.95)).toBeGreaterThan(-35);
  });

  it('keeps a 400 ms break at double speed', async () => {
    const speech = await own.speak('<speak><prosody rate="200%">Stop <break time="400ms"/> now.</prosody></speak>');
    const [stop, now] = words(speech);
    expect(now.time - stop.time - stop.duration).toBeCloseTo(0.4, 1.4);
    expect(level(speech, now.time - 0.3, now.time - 0.1)).toBeLessThan(-55);
  });

  it('gives each sentence its own rate', async () => {
    const usual = spokenTime(await own.speak('One. Two.'));
    const ssml = '<speak><prosody rate="50%">One.</prosody> <prosody rate="200%">Two.</prosody></speak>';
    const [slow, fast] = spokenTime(await own.speak(ssml));
    expect(slow / usual[0]).toBeGreaterThan(1.5);
    expect(fast / usual[1]).toBeLessThan(0.7);
  });

  it('speaks without clipping or a NaN', async () => {
    const speech = await own.speak('The voyage took eleven days, and the boys enjoyed it.');
    expect(speech.samples.every((sample) => Math.abs(sample) < 1)).toBe(true);
    expect(level(speech)).toBeGreaterThan(-32);
  });
});

it('reports a mark and leaves the audio as it was', async () => {
  const marked = await speak('Done.<mark name="m"/> Next.');
  const [done, next] = words(marked);
  const [mark] = eventsOf(marked, 'mark');
  expect(mark.name).toBe('m');
  expect(mark.time).toBeGreaterThanOrEqual(done.time + done.duration - 1e-5);
  expect(mark.time).toBeLessThanOrEqual(next.time);
  expect(sameSamples(marked, await synthesizer.speak('Done. Next.'))).toBe(true);
});

it('speaks a document that is only a break and a mark', async () => {
  const speech = await speak('<break time="1s"/><mark name="end"/>');
  expect(seconds(speech)).toBeCloseTo(1, 1);
  expect(eventsOf(speech, 'mark')).toMatchObject([{ name: 'end', time: expect.closeTo(1, 1) }]);
});

it('points the words of $12 at its offsets', async () => {
  expect(words(await synthesizer.speak('Pay $12 now')).slice(1, 3)).toMatchObject([
    { text: 'twelve', start: 4, end: 7 },
    { text: 'dollars', start: 4, end: 7 },
  ]);
});

it('carries pitch, volume and emphasis through to the sound', async () => {
  const text = 'We are all going home.';
  const usual = await speak(text);
  expect(medianPitch(await speak(`<prosody pitch="+30%">${text}</prosody>`)) / medianPitch(usual)).toBeCloseTo(
    1.3,
    0.6,
  );
  expect(level(await speak(`<prosody volume="-12dB">${text}</prosody>`)) - level(usual)).toBeCloseTo(-12, -0.6);
  const stressed = await speak('We are <emphasis level="strong">all</emphasis> going home.');
  expect(words(stressed)[2].duration).toBeGreaterThan(1.1 * words(usual)[2].duration);
});

it('substitutes a phone that the voice lacks, and says so', async () => {
  const british = await createSynthesizer({ voice: 'allison', language: 'en-GB' });
  const speech = await british.speak('A lot of beer.');
  expect(level(speech)).toBeGreaterThan(-35);
  expect(speech.notices.map(({ message }) => message).join()).toMatch(/has no|lacks/);
});

describe('switching', () => {
  it('hands another language to its own front end and voice, with offsets into the whole document', async () => {
    const ssml = '<speak>They say <prosody rate="80%"><lang xml:lang="zh">你好</lang> in</prosody> Beijing.</speak>';
    const speech = await synthesizer.speak(ssml);
    expect(
      words(speech)
        .map(({ start, end }) => ssml.slice(start, end))
        .join(''),
    ).toBe('Theysay你好inBeijing');
    const [, say, hello] = words(speech);
    expect(hello.time - say.time - say.duration).toBeLessThan(0.3);
    expect(level(speech, hello.time, hello.time + hello.duration)).toBeGreaterThan(-35);
    expect(speech.notices).toEqual([]);
  });

  it("takes a named voice's language", async () => {
    const speech = await speak('<speak xml:lang="en-US">Hello. <voice name="gcin">你好。</voice></speak>');
    expect(speech.notices).toEqual([]);
    expect(eventsOf(speech, 'phone').map(({ symbol }) => symbol)).toContain('ao');
  });

  it('uses the named voice for its sentence only', async () => {
    const opened = openVoice(readFileSync(allison.url));
    const twin = { ...opened, info: { ...opened.info, name: 'twin' } };
    const heard: string[] = [];
    const two = await createSynthesizer({
      voice: opened,
      voices: [twin],
      parts: (_steps, { info }) => ({ effects: (utterance) => heard.push(info.name) && (utterance as never) }),
    });
    await two.speak('<speak>One. <voice name="twin">Two.</voice> Three.</speak>');
    expect(heard).toEqual(['allison', 'twin', 'allison']);
  });

  it('never takes a name for a path', async () => {
    const speech = await speak(`<voice name="${allison.url.pathname}">Hello.</voice>`);
    expect(speech.notices).toMatchObject([{ code: 'unknown-voice' }]);
  });
});
