// The candidates for glottal closures: the peaks of the residual in a voiced stretch.
import type { Excitation } from './excitation.js';

/** Positions and periods are in samples of the excitation. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  periodAt(position: number): number;
}

/** A complex amplitude. */
export interface Phasor {
  readonly re: number;
  readonly im: number;
}

/** The phasor is the fundamental's at the peak. Its length is the fundamental's share of the speech's amplitude. */
export interface Peak extends Phasor {
  readonly position: number;
  /** How far the peak stands out in its period: about 1 for an ideal closure. */
  readonly clarity: number;
}

export function peaksOf({ speech, residual }: Excitation, polarity: number, { start, end, periodAt }: Stretch): Peak[] {
  const from = Math.max(0, Math.floor(start - periodAt(start)));
  const length = Math.min(residual.length, Math.ceil(end + periodAt(end))) - from;
  if (length <= 0) return [];
  // Running sums give each peak the means over the period around it. The carrier turns once a period.
  const [residualEnergy, energy, inPhase, quadrature, cosines, sines] = Array.from(
    { length: 6 },
    () => new Float64Array(length + 1),
  );
  for (let i = 0, cosine = 1, sine = 0, stepCosine = 1, stepSine = 0; i < length; i++) {
    if (i % 16 === 0) {
      stepCosine = Math.cos((2 * Math.PI) / periodAt(from + i));
      stepSine = Math.sin((2 * Math.PI) / periodAt(from + i));
    }
    const x = speech[from + i];
    residualEnergy[i + 1] = residualEnergy[i] + residual[from + i] * residual[from + i];
    energy[i + 1] = energy[i] + x * x;
    inPhase[i + 1] = inPhase[i] + x * cosine;
    quadrature[i + 1] = quadrature[i] - x * sine;
    cosines[i] = cosine;
    sines[i] = sine;
    cosine = cosines[i] * stepCosine - sines[i] * stepSine;
    sine = cosines[i] * stepSine + sines[i] * stepCosine;
  }
  const peaks: Peak[] = [];
  const last = Math.min(end, residual.length - 1);
  for (let position = Math.max(1, start); position < last; position++) {
    const height = polarity * residual[position];
    if (height <= polarity * residual[position - 1] || height < polarity * residual[position + 1]) continue;
    const i = position - from;
    const reach = Math.round(periodAt(position) / 2);
    const low = Math.max(0, i - reach);
    const high = Math.min(length, i + reach);
    const scale = 1 / Math.sqrt(((energy[high] - energy[low]) * (high - low)) / 2 + 1e-20);
    const re = scale * (inPhase[high] - inPhase[low]);
    const im = scale * (quadrature[high] - quadrature[low]);
    peaks.push({
      position,
      // An ideal closure, after low-pass filtering, has about half of its period's energy in one sample.
      clarity: height / Math.sqrt((residualEnergy[high] - residualEnergy[low]) / 2 + 1e-20),
      re: re * cosines[i] - im * sines[i],
      im: re * sines[i] + im * cosines[i],
    });
  }
  return peaks;
}

/** In theory a closure falls on the fundamental's trough. That counts as much as this many clear closures. */
const PRIOR_WEIGHT = 5;

/** The fundamental's phase at the clear peaks of a recording. The length, up to 1, says how well they agree. */
export function usualPhase(peaks: readonly (readonly Peak[])[], polarity: number): Phasor {
  let re = -polarity * PRIOR_WEIGHT;
  let im = 0;
  let total = PRIOR_WEIGHT;
  for (const stretch of peaks) {
    for (const peak of stretch) {
      if (peak.clarity <= 0) continue;
      const weight = peak.clarity * peak.clarity * peak.clarity * peak.clarity;
      re += weight * peak.re;
      im += weight * peak.im;
      total += weight * Math.sqrt(peak.re * peak.re + peak.im * peak.im);
    }
  }
  return { re: re / total, im: im / total };
}
