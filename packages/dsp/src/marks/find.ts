import { type Audio, checkAudio, checkRange } from '../audio.js';
import type { PitchTrack } from '../pitch/track.js';
import { pickClosures } from './closures.js';
import { EXCITATION_RATE, excitationOf, polarityEvidence } from './excitation.js';
import { peaksOf, type Stretch, usualPhase } from './peaks.js';
import { steadyMarks } from './steady.js';

export interface PitchMarks {
  /** Sample indices, strictly ascending, from the first sample to the last. */
  readonly positions: Int32Array;
  /** 1 for a glottal closure, 0 for one of the evenly spaced marks elsewhere. */
  readonly voiced: Uint8Array;
}

export interface PitchMarkOptions {
  /** By default it is detected. Give it where it is known, because one short recording can mislead. */
  readonly polarity?: 1 | -1;
}

const UNVOICED_SPACING = 0.005;

function voicedStretches({ step, f0 }: PitchTrack): Stretch[] {
  const hop = step * EXCITATION_RATE;
  const stretches: Stretch[] = [];
  for (let frame = 0; frame < f0.length; frame++) {
    const first = frame;
    for (; frame < f0.length && f0[frame] !== 0; frame++) checkRange('F0 in Hz of a voiced frame', f0[frame], 20, 2000);
    const last = frame - 1;
    if (last < first) continue;
    stretches.push({
      start: Math.round((first - 0.5) * hop),
      end: Math.round((last + 0.5) * hop),
      periodAt: (position) => EXCITATION_RATE / f0[Math.max(first, Math.min(last, Math.floor(position / hop + 0.5)))],
    });
  }
  return stretches;
}

/** One mark at each glottal closure, and marks about 5 ms apart where there is no voice. */
export function findPitchMarks(audio: Audio, track: PitchTrack, options: PitchMarkOptions = {}): PitchMarks {
  checkAudio(audio);
  const { sampleRate, samples } = audio;
  checkRange('frame step in seconds', track.step, 0.0005, 10);
  if (samples.length === 0) return { positions: new Int32Array(), voiced: new Uint8Array() };
  const excitation = excitationOf(audio);
  const polarity = options.polarity ?? (polarityEvidence(excitation, track) < 0 ? -1 : 1);
  const scale = sampleRate / EXCITATION_RATE;
  const spacing = UNVOICED_SPACING * sampleRate;
  const positions = [0];
  const voiced = [0];
  const extendTo = (position: number, interval: number, between: number, at: number): void => {
    const from = positions[positions.length - 1];
    const parts = Math.max(1, Math.round((position - from) / interval));
    for (let part = 1; part <= parts; part++) {
      positions.push(Math.round(from + ((position - from) * part) / parts));
      voiced.push(part < parts ? between : at);
    }
  };
  const stretches = voicedStretches(track);
  const peaks = stretches.map((stretch) => peaksOf(excitation, polarity, stretch));
  const usual = usualPhase(peaks, polarity);
  for (const [index, stretch] of stretches.entries()) {
    const fullPeriodAt = (position: number): number => scale * stretch.periodAt(position / scale);
    const closures = pickClosures(peaks[index], stretch, usual);
    // The residual is a backward difference, so it lags by half a sample.
    const scaled = closures.map(({ position, clarity }) => ({ position: (position - 0.5) * scale, clarity }));
    let inside = false;
    for (const exact of steadyMarks(samples, scaled, fullPeriodAt)) {
      const mark = Math.round(exact);
      const period = fullPeriodAt(mark);
      const gap = mark - positions[positions.length - 1];
      if (gap < Math.max(1, (inside ? period : spacing) / 2) || mark > samples.length - 1 - spacing / 2) continue;
      if (!inside) extendTo(mark, spacing, 0, 1);
      else extendTo(mark, gap > 1.7 * period ? period : gap, 1, 1);
      inside = true;
    }
  }
  if (samples.length > 1) extendTo(samples.length - 1, spacing, 0, 0);
  return { positions: Int32Array.from(positions), voiced: Uint8Array.from(voiced) };
}
