// A listener for tones: a small network that hears a syllable's F0 and length and its neighbours' F0, and no text.
import { createPredictor, trainNetwork } from '@halfphone/learn';
import type { PitchFrame } from './praat.js';

export const TONES = [1, 2, 3, 4, 5];

/** A syllable's tone, and the time of its final in seconds. */
export interface TimedTone {
  readonly tone: number;
  readonly start: number;
  readonly end: number;
}

export interface Heard {
  readonly syllables: readonly TimedTone[];
  readonly pitch: readonly PitchFrame[];
}

export interface ToneExample {
  readonly tone: number;
  readonly features: readonly number[];
}

const POINTS = [0.1, 0.26, 0.42, 0.58, 0.74, 0.9];
/** Seconds. Across a longer gap a neighbour says nothing of this syllable. */
const LONGEST_GAP = 0.25;
/** In spreads. Beyond this is creak or an octave error. */
const FARTHEST = 3;

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** All of `sentences` are one speaker's, whose register and pace are taken out. */
export function toneExamples(sentences: readonly Heard[]): ToneExample[] {
  const logs = sentences.flatMap(({ pitch }) => pitch.map(({ hertz }) => Math.log(hertz)));
  const centre = median(logs);
  const spread = 1.4826 * median(logs.map((value) => Math.abs(value - centre)));
  const usualLength = median(sentences.flatMap(({ syllables }) => syllables.map(({ start, end }) => end - start)));
  const heightOf = ({ hertz }: PitchFrame): number =>
    Math.max(-FARTHEST, Math.min(FARTHEST, (Math.log(hertz) - centre) / spread));
  return sentences.flatMap(({ syllables, pitch }) => {
    const level = median(pitch.map(heightOf)) ?? 0;
    const contours = syllables.map(({ start, end }) => {
      const own = pitch.filter(({ time }) => time >= start && time <= end);
      const nearest = (wanted: number): PitchFrame =>
        own.reduce((best, frame) => (Math.abs(frame.time - wanted) < Math.abs(best.time - wanted) ? frame : best));
      const heights = POINTS.map((share) => (own.length > 0 ? heightOf(nearest(start + share * (end - start))) : 0));
      return { heights, voiced: Math.min(1, (0.01 * own.length) / (end - start)) };
    });
    return syllables.map(({ tone, start, end }, at) => {
      const { heights, voiced } = contours[at];
      const neighbour = (step: number, gap: number): number[] =>
        gap < LONGEST_GAP ? [1, ...[0, 3, 5].map((point) => contours[at + step].heights[point])] : [0, 0, 0, 0];
      const features = [
        ...heights,
        ...heights.slice(1).map((height, point) => 3 * (height - heights[point])),
        voiced,
        level,
        2 * Math.log((end - start) / usualLength),
        ...neighbour(-1, start - syllables[at - 1]?.end),
        ...neighbour(1, syllables[at + 1]?.start - end),
      ];
      return { tone, features };
    });
  });
}

export function trainToneClassifier(examples: readonly ToneExample[]): (features: readonly number[]) => number {
  const network = trainNetwork(
    {
      count: examples.length,
      inputs: examples[0].features.length,
      outputs: TONES.length,
      read(index, input, target) {
        input.set(examples[index].features);
        target.set(TONES.map((tone) => Number(tone === examples[index].tone)));
      },
    },
    { hidden: [64, 32], epochs: 40, dropout: 0.1 },
  );
  const predict = createPredictor(network);
  return (features) => {
    const scores = [...predict(Float32Array.from(features))].slice(0, TONES.length);
    return TONES[scores.indexOf(Math.max(...scores))];
  };
}
