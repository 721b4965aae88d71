import * as page from '@halfphone/playground';
import * as worker from '@halfphone/playground/worker';
import { mapPhones, pitchContour, segmentsOf } from '@halfphone/utterance';
import { describe, expect, it } from 'vitest';

const RATE = 16_000;
const pause = { symbol: 'pau', duration: 0.2, energy: -90, f0: [] };

/** One vowel a word, at 200 Hz. A negative length puts a pause after the word. */
function sentenceOf(lengths: number[]) {
  const tokens = lengths.map((length, start) => {
    const f0 = [0, 0.25, 0.5, 0.75, 1].map((time) => ({ time, value: 200 }));
    const phones = [{ symbol: 'AA', duration: Math.abs(length), energy: -20, f0 }];
    const word = { text: `w${start}`, start, end: start + 1, source: 'markup', syllables: [{ stress: 1, phones }] };
    return { words: [length < 0 ? { ...word, pause } : word] };
  });
  return { tokens };
}

/** Plays a sawtooth at the F0 that it is asked for. */
function engineOf(...sentences: number[][]): Pick<worker.Engine, 'speak'> {
  return {
    async *speak(_, { edit = (same) => same }) {
      for (const lengths of sentences) {
        const asked = edit({ phoneSet: 'en-US', notices: [], sentences: [sentenceOf(lengths)] });
        const contour = pitchContour(segmentsOf(asked.sentences[0]).map(({ phone }) => phone));
        let [clock, phase] = [0, 0];
        const timed = mapPhones(asked.sentences[0], (phone) => {
          clock += phone.duration;
          return { ...phone, realised: { start: clock - phone.duration, end: clock } };
        });
        const samples = Float32Array.from({ length: Math.round(clock * RATE) }, (_, n) => {
          phase += contour(n / RATE) / RATE;
          return (phase % 1) / 2 - 0.25;
        });
        yield { utterance: { ...asked, sentences: [{ ...timed, audio: { sampleRate: RATE, samples } }] }, units: [] };
      }
    },
  };
}

const request = { text: 'text', system: 'saw', stages: {} };
const engine = engineOf([0.15, -0.4, 0.15], [0.15, 0.15]);
const handlesOf = ({ contours }: worker.Take) => contours.flat().filter(({ handle }) => handle);

it('pins the exports', () => {
  expect([Object.keys(page), Object.keys(worker)]).toEqual([['mountPlayground'], ['hostEngine', 'makeTake']]);
});

describe('a take', () => {
  it('lays sentences end to end, and breaks the contour at pauses', async () => {
    const take = await worker.makeTake(engine, request);
    expect(take.words.map(({ from }) => from.toFixed(2))).toEqual(['0.00', '0.15', '0.75', '0.90', '1.05']);
    expect(take.wav.length).toBe(44 + 2 * 1.2 * RATE);
    expect(take.contours.map(({ length }) => length)).toEqual([10, 5, 10]);
    expect(handlesOf(take).map(({ handle }) => handle)).toEqual(['w0', 'w1', 'w1', 'w2', 'w0', 'w1']);
  });

  it.each([1, 3, 4])('bends F0 at handle %i alone, and keeps the prediction', async (moved) => {
    const shifts = Array.from({ length: moved + 1 }, (_, index) => (index === moved ? 3 : 0));
    const take = await worker.makeTake(engine, { ...request, shifts });
    for (const { hertz } of take.contours.flat()) expect(hertz).toBeCloseTo(200);
    for (const [index, { time }] of handlesOf(take).entries()) {
      const semitones = 12 * Math.log2(take.pitch.f0[Math.round(time / take.pitch.step)] / 200);
      expect(Math.abs(semitones - (shifts[index] ?? 0))).toBeLessThan(0.4);
    }
  });

  it('shows a tone at its height in the spectrogram', async () => {
    async function* speak(...call: Parameters<worker.Engine['speak']>) {
      for await (const spoken of engineOf([0.2]).speak(...call)) {
        const { samples } = spoken.utterance.sentences[0].audio;
        samples.set(samples.map((_, n) => 0.5 * Math.sin((2 * Math.PI * 3000 * n) / RATE)));
        yield spoken;
      }
    }
    const { levels, bins, highestHertz } = (await worker.makeTake({ speak }, request)).spectrogram;
    const frame = levels.subarray(50 * bins, 51 * bins);
    expect((frame.indexOf(Math.max(...frame)) * highestHertz) / bins).toBe(3000);
  });

  it('refuses silence and too much', async () => {
    await expect(worker.makeTake(engineOf(), request)).rejects.toThrow('nothing to say');
    await expect(worker.makeTake(engine, { ...request, text: 'a'.repeat(2001) })).rejects.toThrow('2001 characters');
    await expect(worker.makeTake(engineOf([601]), request)).rejects.toThrow('600 seconds');
  });
});
