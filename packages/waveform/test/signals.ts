import { hannWindow } from '@halfphone/dsp';

export const RATE = 16000;

export const tone = (hz: number, length: number, level = 0.5) =>
  Float32Array.from({ length }, (_, i) => level * Math.sin((2 * Math.PI * hz * i) / RATE));
export const decibels = (x: Float32Array) => 10 * Math.log10(x.reduce((sum, v) => sum + v * v, 0) / x.length);
export const peak = (x: Float32Array) => x.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
export const largestGap = (a: Float32Array, b: Float32Array) => peak(a.map((value, i) => value - b[i]));

export function noise(length: number, level: number) {
  let state = 7;
  return Float32Array.from({ length }, () => {
    state = (Math.imul(state, 69069) + 1) | 0;
    return (level * state) / 2 ** 31;
  });
}

/** A formant that is struck once a period, starting at sample 0. */
export const buzz = (period: number, length: number, formant = 1000) =>
  Float32Array.from(
    { length },
    (_, i) => 0.5 * Math.exp(-(i % period) / 20) * Math.sin((2 * Math.PI * formant * (i % period)) / RATE),
  );

export const utteranceOf = (stage: string, ...sentences: object[]) =>
  ({
    version: 1,
    stage,
    language: 'en-US',
    phoneSet: 'en-US',
    text: '',
    notices: [],
    sentences: sentences.map((sentence) => ({ start: 0, end: 0, type: 'statement', tokens: [], ...sentence })),
  }) as never;

export const spoken = (samples: Float32Array, sampleRate = RATE) =>
  utteranceOf('audio', { audio: { sampleRate, samples } });

/** Cuts a signal into Hann-windowed cycles that add up to it again. */
export function cyclesOf(signal: Float32Array, period: number, voiced: boolean) {
  const marks = Int32Array.from({ length: Math.ceil(signal.length / period) + 1 }, (_, i) => i * period);
  const window = hannWindow(2 * period);
  const cycles = {
    sampleRate: RATE,
    length: signal.length,
    marks,
    leads: marks.map(() => period),
    voiced: new Uint8Array(marks.length).fill(voiced ? 1 : 0),
    offsets: Int32Array.from({ length: marks.length + 1 }, (_, i) => 2 * i * period),
    samples: Float32Array.from(
      [...marks].flatMap((mark) => [...window.map((w, i) => w * (signal[mark - period + i] ?? 0))]),
    ),
  };
  return utteranceOf('cycles', { cycles });
}
