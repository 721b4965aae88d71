// How much the sound changes across an instant, measured in the audio alone.
import { mfcc, trackPitch } from '@halfphone/dsp';
import type { Audio } from '@halfphone/utterance';
import { BLOCK, impulseTrack } from './impulses.js';
import { levelled, SPEECH_RMS, STEP } from './level.js';

export interface Steps {
  /** The Euclidean distance of MFCCs 1 to 12. */
  readonly spectrum: number;
  /** In cents; NaN unless both sides are voiced. */
  readonly f0: number;
  /** In dB. */
  readonly energy: number;
  /** By how many dB the sharpest instant within 5 ms stands above its surroundings. */
  readonly impulse: number;
}

/** Frames of 20 ms, this many steps to each side, meet at the instant without crossing it. */
const REACH = 2;
const WINDOW_SECONDS = 0.02;
const IMPULSE_REACH = 5;
/** A change far below the speech is not heard. */
const POWER_FLOOR = SPEECH_RMS ** 2 * 1e-4;

/** Gives the steps at any time in seconds. */
export function analyzeSteps(audio: Audio): (time: number) => Steps {
  const level = levelled(audio);
  const { values, dimension, count } = mfcc(level, { step: STEP, window: WINDOW_SECONDS });
  const { f0 } = trackPitch(level, { step: STEP });
  const impulses = impulseTrack(level);
  const last = Math.min(count, level.power.length) - 1;
  return (time) => {
    const [a, b] = [-REACH, REACH].map((reach) => Math.max(0, Math.min(last, Math.round(time / STEP) + reach)));
    let squares = 0;
    for (let k = 1; k < dimension; k++) squares += (values[a * dimension + k] - values[b * dimension + k]) ** 2;
    const block = Math.floor(time / BLOCK);
    return {
      spectrum: Math.sqrt(squares),
      f0: f0[a] > 0 && f0[b] > 0 ? Math.abs(1200 * Math.log2(f0[a] / f0[b])) : Number.NaN,
      energy: Math.abs(10 * Math.log10((level.power[a] + POWER_FLOOR) / (level.power[b] + POWER_FLOOR))),
      impulse: Math.max(0, ...impulses.subarray(Math.max(0, block - IMPULSE_REACH), block + IMPULSE_REACH + 1)),
    };
  };
}
