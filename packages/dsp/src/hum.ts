// Mains hum is a set of steady sinusoids, so each is estimated over seconds, mostly from the pauses, and subtracted.
// Unlike notch filters, this neither rings nor takes away a voice that passes through the same frequency.
import { type Audio, checkAudio } from './audio.js';
import { resampleWithReach } from './resample.js';
import { hannWindow } from './window.js';

const MAINS_HZ = [50, 60];
/** Grids and sound cards keep within this of their nominal frequency. */
const MAINS_TOLERANCE_HZ = 0.4;
const HARMONICS = 12;
const RATE = 2400;
/** 100 ms hold whole periods of both mains frequencies, so their harmonics do not leak into each other. */
const BLOCK = 240;
const HOP = BLOCK / 4;
/** Hum is taken to be steady for this many hops, 2 s, each way. */
const REACH = 80;
/** The share of the power around a harmonic that must be steady. Noise gives about 0.2, a pure tone 1. */
const STEADY_ENOUGH = 0.6;
/** Fewer pauses than this, in hops, cannot tell hum from a held vowel or from noise. */
const LEAST_EVIDENCE = 8;
/** -80 dB. */
const FAINTEST = 1e-4;

/** The complex amplitude of one frequency in each block. */
interface Phasors {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

function demodulate(samples: Float32Array, hz: number, count: number): Phasors {
  const angle = (2 * Math.PI * hz) / RATE;
  const window = hannWindow(BLOCK);
  const cosines = window.map((weight, i) => (4 / BLOCK) * weight * Math.cos(angle * i));
  const sines = window.map((weight, i) => (4 / BLOCK) * weight * Math.sin(angle * i));
  const phasors = { re: new Float64Array(count), im: new Float64Array(count) };
  for (let block = 0; block < count; block++) {
    let re = 0;
    let im = 0;
    for (let i = 0; i < BLOCK; i++) {
      re += samples[block * HOP + i] * cosines[i];
      im -= samples[block * HOP + i] * sines[i];
    }
    phasors.re[block] = re;
    phasors.im[block] = im;
  }
  return turned(phasors, hz);
}

/** Takes away the rotation from block to block that a frequency of `hz` makes. */
function turned({ re, im }: Phasors, hz: number): Phasors {
  const out = { re: new Float64Array(re.length), im: new Float64Array(re.length) };
  const cosine = Math.cos((2 * Math.PI * hz * HOP) / RATE);
  const sine = -Math.sin((2 * Math.PI * hz * HOP) / RATE);
  for (let block = 0, c = 1, s = 0; block < re.length; block++) {
    out.re[block] = re[block] * c - im[block] * s;
    out.im[block] = re[block] * s + im[block] * c;
    const next = c * cosine - s * sine;
    s = c * sine + s * cosine;
    c = next;
  }
  return out;
}

/** Near 1 for the quietest blocks and near 0 for speech. */
function pauseWeights(samples: Float32Array, count: number): Float64Array {
  const energies = new Float64Array(count).fill(1e-20);
  for (let block = 0; block < count; block++) {
    for (let i = block * HOP; i < block * HOP + BLOCK; i++) energies[block] += samples[i] * samples[i];
  }
  const sounding = energies.filter((energy) => energy > BLOCK * FAINTEST ** 2 * 0.1).sort();
  const floor = sounding[Math.floor(sounding.length / 10)] ?? 1;
  return energies.map((energy) => (energy < floor / 4 ? 0 : Math.min(1, (1.5 * floor) / energy) ** 3));
}

/** The weighted mean phasor of some blocks, and their weighted mean power. */
function meanOf(
  { re, im }: Phasors,
  weights: Float64Array,
  from: number,
  to: number,
): { re: number; im: number; power: number; weight: number } {
  const sum = { re: 0, im: 0, power: 0, weight: 1e-20 };
  for (let block = Math.max(0, from); block < Math.min(to, re.length); block++) {
    sum.re += weights[block] * re[block];
    sum.im += weights[block] * im[block];
    sum.power += weights[block] * (re[block] * re[block] + im[block] * im[block]);
    sum.weight += weights[block];
  }
  return { re: sum.re / sum.weight, im: sum.im / sum.weight, power: sum.power / sum.weight, weight: sum.weight };
}

/** The power of the steady part, or 0 where too little of the whole is steady. */
function steadyPower(phasors: Phasors, weights: Float64Array): number {
  let steady = 0;
  let whole = 0;
  let evidence = 0;
  for (let from = 0; from < weights.length; from += 2 * REACH) {
    const { re, im, power, weight } = meanOf(phasors, weights, from, from + 2 * REACH);
    steady += weight * (re * re + im * im);
    whole += weight * power;
    evidence += weight;
  }
  const isHum = evidence >= LEAST_EVIDENCE && steady > STEADY_ENOUGH * whole && steady > evidence * FAINTEST ** 2;
  return isHum ? steady / evidence : 0;
}

/** The harmonics of the mains frequency that explains the most power. */
function findHum(samples: Float32Array, weights: Float64Array): { hz: number; phasors: Phasors }[] {
  let best: { hz: number; phasors: Phasors }[] = [];
  let mostPower = 0;
  for (const mains of MAINS_HZ) {
    const nominal = Array.from({ length: HARMONICS }, (_, k) => demodulate(samples, (k + 1) * mains, weights.length));
    for (let offset = -MAINS_TOLERANCE_HZ; offset <= MAINS_TOLERANCE_HZ; offset += 0.01) {
      const tones = nominal.map((phasors, k) => ({
        hz: (k + 1) * (mains + offset),
        phasors: turned(phasors, (k + 1) * offset),
      }));
      const powers = tones.map(({ phasors }) => steadyPower(phasors, weights));
      const power = powers.reduce((sum, value) => sum + value);
      // Real hum has one of its first harmonics.
      if (power <= mostPower || powers[0] + powers[1] + powers[2] === 0) continue;
      mostPower = power;
      best = tones.filter((_, k) => powers[k] > 0);
    }
  }
  return best;
}

function subtractTone({ sampleRate, samples }: Audio, hz: number, phasors: Phasors, weights: Float64Array): void {
  const angle = (2 * Math.PI * hz) / sampleRate;
  const cosine = Math.cos(angle);
  const sine = Math.sin(angle);
  const hop = Math.round((HOP * sampleRate) / RATE);
  let { re, im } = meanOf(phasors, weights, 0, REACH);
  for (let start = 0; start < samples.length; start += hop) {
    const block = Math.round((start * RATE) / sampleRate / HOP);
    const near = meanOf(phasors, weights, block - REACH, block + REACH);
    // Without a pause in reach the last estimate stands.
    const goal = near.weight >= LEAST_EVIDENCE / 2 ? near : { re, im };
    const stepRe = (goal.re - re) / hop;
    const stepIm = (goal.im - im) / hop;
    let c = Math.cos(angle * start);
    let s = Math.sin(angle * start);
    for (let i = start; i < Math.min(start + hop, samples.length); i++, re += stepRe, im += stepIm) {
      samples[i] -= re * c - im * s;
      const next = c * cosine - s * sine;
      s = c * sine + s * cosine;
      c = next;
    }
  }
}

/** Takes out a constant offset, and 50 or 60 Hz hum with its harmonics if the pauses show any. */
export function removeHum(audio: Audio): Audio {
  checkAudio(audio);
  let offset = 0;
  for (let i = 0; i < audio.samples.length; i++) offset += audio.samples[i] / audio.samples.length;
  const clean = { sampleRate: audio.sampleRate, samples: audio.samples.slice() };
  for (let i = 0; i < clean.samples.length; i++) clean.samples[i] -= offset;
  const narrow = resampleWithReach(clean.samples, audio.sampleRate, RATE, 16);
  const weights = pauseWeights(narrow, Math.max(0, Math.floor((narrow.length - BLOCK) / HOP) + 1));
  for (const { hz, phasors } of findHum(narrow, weights)) subtractTone(clean, hz, phasors, weights);
  return clean;
}
