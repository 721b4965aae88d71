// Fusion in the time domain (Toshiba 2.2.2): the mean of the waveforms. Whatever is out of phase cancels, so each
// cycle is first slid to its best match with the primary one, and the lost level is given back.
import { correlate } from '@halfphone/dsp';
import type { Cycle } from '../cutter.js';
import { averagingFuser } from './averaging.js';
import type { Method } from './method.js';

const MOST_SLIDE_SECONDS = 0.0008;

export function amplitudeOf(samples: Float32Array): number {
  let sum = 0;
  for (let n = 0; n < samples.length; n++) sum += samples[n] * samples[n];
  return Math.sqrt(sum);
}

export const timeFusion: Method = ({ sampleRate }, settings) => {
  const slide = Math.round(MOST_SLIDE_SECONDS * sampleRate);
  const matches = new Float32Array(2 * slide + 1);
  const mix = (cycles: readonly Cycle[], weights: readonly number[]): Cycle => {
    const [primary] = cycles;
    const lead = slide + Math.max(...cycles.map((cycle) => cycle.lead));
    const samples = new Float32Array(
      lead + slide + Math.max(...cycles.map((cycle) => cycle.samples.length - cycle.lead)),
    );
    let amplitude = 0;
    cycles.forEach((cycle, index) => {
      correlate(cycle.samples, primary.samples, primary.lead - cycle.lead - slide, matches);
      const offset = lead - cycle.lead + (index === 0 ? 0 : matches.indexOf(Math.max(...matches)) - slide);
      for (let n = 0; n < cycle.samples.length; n++) samples[offset + n] += weights[index] * cycle.samples[n];
      amplitude += weights[index] * amplitudeOf(cycle.samples);
    });
    const gain = Math.min(2, amplitude / (amplitudeOf(samples) + 1e-12));
    return { samples: samples.map((sample) => gain * sample), lead };
  };
  return averagingFuser<Cycle>(
    {
      average: (cycles) =>
        mix(
          cycles,
          cycles.map(() => 1 / cycles.length),
        ),
      blend: (own, other, weight) => mix([own, other], [1 - weight, weight]),
      toCycle: (cycle) => cycle,
    },
    settings,
  );
};
