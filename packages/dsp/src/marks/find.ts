import { type Audio, checkAudio, checkRange } from '../audio.js';
import type { PitchTrack } from '../pitch/track.js';
import { pickClosures } from './closures.js';
import { EXCITATION_RATE, excitationOf, polarityEvidence } from './excitation.js';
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

/** The first and last frame of each run of voiced frames. */
function voicedStretches(f0: Float32Array): [first: number, last: number][] {
  const stretches: [number, number][] = [];
  for (let frame = 0; frame < f0.length; frame++) {
    if (f0[frame] === 0) continue;
    checkRange(`F0 in Hz of voiced frame ${frame}`, f0[frame], 20, 2000);
    if (frame === 0 || f0[frame - 1] === 0) stretches.push([frame, frame]);
    stretches[stretches.length - 1][1] = frame;
  }
  return stretches;
}

/** One mark at each glottal closure, and marks about 5 ms apart where there is no voice. */
export function findPitchMarks(audio: Audio, track: PitchTrack, options: PitchMarkOptions = {}): PitchMarks {
  checkAudio(audio);
  const { sampleRate, samples } = audio;
  const { step, f0 } = track;
  checkRange('frame step in seconds', step, 0.0005, 10);
  if (samples.length === 0) return { positions: new Int32Array(), voiced: new Uint8Array() };
  const excitation = excitationOf(audio);
  const polarity = options.polarity ?? (polarityEvidence(excitation, track) < 0 ? -1 : 1);
  const scale = sampleRate / EXCITATION_RATE;
  const hop = step * EXCITATION_RATE;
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
  for (const [first, last] of voicedStretches(f0)) {
    const periodAt = (position: number): number =>
      EXCITATION_RATE / f0[Math.max(first, Math.min(last, Math.round(position / hop)))];
    const fullPeriodAt = (position: number): number => scale * periodAt(position / scale);
    const closures = pickClosures(
      excitation,
      polarity,
      Math.round((first - 0.5) * hop),
      Math.round((last + 0.5) * hop),
      periodAt,
    );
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
