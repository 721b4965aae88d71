// For each frame, the periods that the signal might have and how much like voice it is.
import type { Audio } from '../audio.js';
import { filterBand } from '../filter.js';
import { kernels } from '../kernels/fastest.js';
import { inverseFilter } from '../lpc.js';
import { resampleWithReach } from '../resample.js';
import { cutFrame, hannWindow, preEmphasise } from '../window.js';

export const CANDIDATES = 6;

export interface PitchCandidates {
  readonly count: number;
  /** `CANDIDATES` a frame, best first: log2 of F0, or 0 for none. */
  readonly octaves: Float32Array;
  /** The normalised correlation at each candidate's period. */
  readonly strengths: Float32Array;
  /** The level of the voice band, in dB below the speech around the frame. */
  readonly depths: Float32Array;
}

const RATE = 6000;
/** Voicing shows in the first few harmonics. Above them jitter and frication hide it. */
const VOICE_BAND_HZ = 1100;
/** Long enough that noise in the voice band seldom correlates, short enough to follow onsets and glides. */
const SHORTEST_WINDOW = 0.016;
const PERIODS_IN_WINDOW = 1.5;
const LEVEL_WINDOW = 0.02;
/** Seconds each way in which the loudest frame sets the level, so that a recording's gain may drift. */
const LEVEL_REACH = 1.5;
/** In a long pause the level stays within this many dB of the whole recording's. */
const LEVEL_DRIFT = 15;
const SILENT_DEPTH = 45;
const SILENT_LEVEL = -90;
const WEAKEST = 0.2;
const RESIDUAL_SHARE = 0.4;
/** A pure tone leaves only noise in the residual, so the speech also counts alone, with its flaws times this. */
const DOUBT = 8;
/** Every multiple of a period correlates as well as the period, so each octave down costs this much. */
export const OCTAVE_BIAS = 0.03;

function depthsOf(samples: Float32Array, count: number, step: number): Float32Array {
  const window = hannWindow(LEVEL_WINDOW * RATE);
  const frame = new Float32Array(window.length);
  const levels = new Float32Array(count);
  const blockLength = Math.ceil(0.1 / step);
  const peaks = new Float32Array(Math.ceil(count / blockLength)).fill(SILENT_LEVEL + SILENT_DEPTH / 2);
  for (let index = 0; index < count; index++) {
    cutFrame(samples, index * step * RATE, window, frame);
    let energy = 1e-20;
    for (let i = 0; i < frame.length; i++) energy += frame[i] * frame[i];
    levels[index] = 10 * Math.log10(energy / frame.length);
    const block = Math.floor(index / blockLength);
    peaks[block] = Math.max(peaks[block], levels[index]);
  }
  // The third loudest block, so that one thump does not set the level.
  const loud = (blocks: Float32Array): number => blocks.toSorted()[Math.max(blocks.length - 3, blocks.length >> 1)];
  const overall = peaks.toSorted()[Math.floor(0.95 * peaks.length)];
  const reach = Math.round(LEVEL_REACH / (blockLength * step));
  const references = peaks.map((_, block) =>
    Math.max(overall - LEVEL_DRIFT, loud(peaks.subarray(Math.max(0, block - reach), block + reach + 1))),
  );
  return levels.map((level, index) => references[Math.floor(index / blockLength)] - level);
}

/** The local maximum uphill from `start`, placed between samples by the cosine through its three values. */
function peakNear(curve: Float32Array, start: number): { period: number; height: number } {
  let lag = start;
  while (lag < curve.length - 2 && curve[lag + 1] > curve[lag]) lag++;
  while (lag > 1 && curve[lag - 1] > curve[lag]) lag--;
  const height = curve[lag];
  const cosine = (curve[lag - 1] + curve[lag + 1]) / (2 * height);
  if (!(height >= curve[lag + 1] && Math.abs(cosine) < 1)) return { period: lag, height };
  const tangent = (curve[lag + 1] - curve[lag - 1]) / (2 * height * Math.sqrt(1 - cosine * cosine));
  return { period: lag + Math.atan(tangent) / Math.acos(cosine), height: height * Math.sqrt(1 + tangent * tangent) };
}

/** Keeps the best local maxima of `curve`. `speechCurve` is the correlation of the speech alone. */
function keepPeaks(
  curve: Float32Array,
  speechCurve: Float32Array,
  shortest: number,
  into: PitchCandidates,
  first: number,
): void {
  const { octaves, strengths } = into;
  for (let lag = shortest; lag < curve.length - 1; lag++) {
    if (curve[lag] < WEAKEST || curve[lag] <= curve[lag - 1] || curve[lag] < curve[lag + 1]) continue;
    let { period, height } = peakNear(curve, lag);
    if (speechCurve[lag] > height) {
      const alone = peakNear(speechCurve, lag);
      const doubted = 1 - DOUBT * (1 - alone.height);
      if (doubted > height && alone.period >= shortest) [period, height] = [alone.period, doubted];
    }
    const strength = Math.min(1, height);
    const octave = Math.log2(RATE / period);
    const merit = strength + OCTAVE_BIAS * octave;
    let place = first + CANDIDATES;
    for (; place > first && strengths[place - 1] + OCTAVE_BIAS * octaves[place - 1] < merit; place--) {
      if (place === first + CANDIDATES) continue;
      octaves[place] = octaves[place - 1];
      strengths[place] = strengths[place - 1];
    }
    if (place === first + CANDIDATES) continue;
    octaves[place] = octave;
    strengths[place] = strength;
  }
}

/**
 * Normalised cross-correlation (Talkin 1995) of the speech and of its prediction residual. The speech is the better
 * witness of weak, smooth voicing; the residual is not fooled by a ringing first formant.
 */
export function findCandidates(
  audio: Audio,
  count: number,
  step: number,
  lowest: number,
  highest: number,
): PitchCandidates {
  const narrow = { sampleRate: RATE, samples: resampleWithReach(audio.samples, audio.sampleRate, RATE, 12) };
  const band = { low: lowest, high: Math.max(VOICE_BAND_HZ, highest), order: 2, zeroPhase: true };
  const speech = filterBand(narrow, band).samples;
  const residual = filterBand({ sampleRate: RATE, samples: preEmphasise(inverseFilter(narrow)) }, band).samples;
  const shortest = Math.floor(RATE / highest);
  const widths = new Float32Array(Math.ceil(RATE / lowest) + 2);
  for (let lag = shortest - 1; lag < widths.length; lag++) {
    widths[lag] = 4 * Math.round(Math.max(SHORTEST_WINDOW * RATE, PERIODS_IN_WINDOW * lag) / 4);
  }
  const found: PitchCandidates = {
    count,
    octaves: new Float32Array(count * CANDIDATES),
    strengths: new Float32Array(count * CANDIDATES),
    depths: depthsOf(speech, count, step),
  };
  const curve = new Float32Array(widths.length);
  const speechCurve = new Float32Array(widths.length);
  for (let index = 0; index < count; index++) {
    if (found.depths[index] > SILENT_DEPTH) continue;
    const centre = Math.round(index * step * RATE);
    kernels().periodicity(speech, centre, widths, speechCurve);
    kernels().periodicity(residual, centre, widths, curve);
    for (let lag = 0; lag < curve.length; lag++)
      curve[lag] = speechCurve[lag] + RESIDUAL_SHARE * (curve[lag] - speechCurve[lag]);
    keepPeaks(curve, speechCurve, shortest, found, index * CANDIDATES);
  }
  return found;
}
