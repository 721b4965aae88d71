// Mains hum is a set of steady sinusoids, so each is measured in the pauses and subtracted everywhere.
// Unlike notch filters, this neither rings nor takes away a voice that passes through the same frequency.
import { type Audio, checkAudio } from './audio.js';
import { resampleWithReach } from './resample.js';
import { hannWindow } from './window.js';

const MAINS_HZ = [50, 60];
/** Grids and sound cards keep within this of their nominal frequency. */
const MAINS_TOLERANCE_HZ = 0.4;
const HARMONICS = 12;
/** Real hum has one of these first harmonics. */
const TELLING_HARMONICS = 3;
const RATE = 2400;
/** 100 ms hold whole periods of both mains frequencies, so their harmonics do not leak into each other. */
const BLOCK = 240;
const HOP = BLOCK / 4;
/** Hum is taken to be steady for this long. */
const STEADY_SECONDS = 4;
/** The share of the power around a harmonic that must be steady. Noise gives about 0.3, a pure tone 1. */
const STEADY_ENOUGH = 0.7;
/** Fewer blocks of pause than this cannot tell hum from a held vowel or from noise. */
const LEAST_EVIDENCE = 6;
/** The squared amplitude of the faintest hum worth removing: -70 dB. */
const FAINTEST = 1e-7;

/** The complex amplitude of a harmonic in the block that is centred on `time`. */
interface Reading {
  readonly time: number;
  readonly re: number;
  readonly im: number;
}

/** The starts of the blocks within 3 dB of the recording's floor, and the greatest squared amplitude hum can have. */
function findPauses(samples: Float32Array): { starts: number[]; most: number } {
  const powers = new Float64Array(Math.max(0, Math.floor((samples.length - BLOCK) / HOP) + 1));
  for (let block = 0; block < powers.length; block++) {
    let energy = 0;
    for (let i = block * HOP; i < block * HOP + BLOCK; i++) energy += samples[i] * samples[i];
    powers[block] = energy / BLOCK;
  }
  const sounding = powers.filter((power) => power > FAINTEST / 100).sort();
  const floor = sounding[Math.floor(sounding.length / 10)];
  // Without anything 10 dB louder, the floor is no pause but one held sound.
  if (!(sounding[sounding.length - 1] > 10 * floor)) return { starts: [], most: 0 };
  const starts = [...powers.keys()].filter((block) => powers[block] > floor / 2 && powers[block] < 2 * floor);
  // Hum never stops, so it cannot be much louder than the quietest blocks. A voice bar can.
  return { starts: starts.map((block) => block * HOP), most: 3 * sounding[Math.floor(sounding.length / 50)] };
}

function readHarmonic(samples: Float32Array, starts: readonly number[], hz: number): Reading[] {
  const cosines = hannWindow(BLOCK);
  const sines = cosines.slice();
  for (let i = 0; i < BLOCK; i++) {
    cosines[i] *= (4 / BLOCK) * Math.cos((2 * Math.PI * hz * (i - BLOCK / 2)) / RATE);
    sines[i] *= (4 / BLOCK) * Math.sin((2 * Math.PI * hz * (i - BLOCK / 2)) / RATE);
  }
  return starts.map((start) => {
    let re = 0;
    let im = 0;
    for (let i = 0; i < BLOCK; i++) {
      re += samples[start + i] * cosines[i];
      im -= samples[start + i] * sines[i];
    }
    return { time: (start + BLOCK / 2) / RATE, re, im };
  });
}

/** For each stretch of `STEADY_SECONDS`, the mean of its readings with the rotation of `hz` taken out. */
function steadyParts(readings: readonly Reading[], hz: number): (Reading & { count: number })[] {
  const parts: (Reading & { count: number })[] = [];
  for (let next = 0; next < readings.length; ) {
    const first = next;
    const sum = { time: 0, re: 0, im: 0 };
    for (; next < readings.length && readings[next].time < readings[first].time + STEADY_SECONDS; next++) {
      const { time, re, im } = readings[next];
      const angle = 2 * Math.PI * ((hz * time) % 1);
      sum.time += time;
      sum.re += re * Math.cos(angle) + im * Math.sin(angle);
      sum.im += im * Math.cos(angle) - re * Math.sin(angle);
    }
    const count = next - first;
    if (count >= LEAST_EVIDENCE) parts.push({ time: sum.time / count, re: sum.re / count, im: sum.im / count, count });
  }
  return parts;
}

/** The squared amplitude of a steady tone at `hz`, or 0 if there is none. */
function steadyPower(readings: readonly Reading[], hz: number, most: number): number {
  let steady = 0;
  let whole = 0;
  for (const { re, im, count } of steadyParts(readings, hz)) steady += count * (re * re + im * im);
  for (const { re, im } of readings) whole += re * re + im * im;
  const power = steady / readings.length;
  return steady > STEADY_ENOUGH * whole && power > FAINTEST && power < most ? power : 0;
}

/** The fundamental near `guess` that explains the most power. */
function search(
  harmonics: readonly Reading[][],
  guess: number,
  reach: number,
  step: number,
  most: number,
): { hz: number; power: number } {
  let best = { hz: guess, power: 0 };
  for (let hz = guess - reach; hz <= guess + reach; hz += step) {
    const power = harmonics.reduce((sum, readings, k) => sum + steadyPower(readings, (k + 1) * hz, most), 0);
    if (power > best.power) best = { hz, power };
  }
  return best;
}

/** The amplitude and phase glide from one steady part to the next. */
function subtractTone({ sampleRate, samples }: Audio, hz: number, parts: readonly Reading[]): void {
  const stepCosine = Math.cos((2 * Math.PI * hz) / sampleRate);
  const stepSine = Math.sin((2 * Math.PI * hz) / sampleRate);
  for (let part = 0, i = 0, cosine = 1, sine = 0; part <= parts.length; part++) {
    const from = parts[Math.max(0, part - 1)];
    const to = parts[Math.min(part, parts.length - 1)];
    const end = part < parts.length ? Math.round(to.time * sampleRate) : samples.length;
    const stepRe = (to.re - from.re) / (end - i);
    const stepIm = (to.im - from.im) / (end - i);
    for (let { re, im } = from; i < end; i++, re += stepRe, im += stepIm) {
      samples[i] -= re * cosine - im * sine;
      const next = cosine * stepCosine - sine * stepSine;
      sine = cosine * stepSine + sine * stepCosine;
      cosine = next;
    }
  }
}

/** Takes out a constant offset, and 50 or 60 Hz hum with its harmonics if the pauses show any. */
export function removeHum(audio: Audio): Audio {
  checkAudio(audio);
  const { sampleRate } = audio;
  const samples = audio.samples.slice();
  let sum = 0;
  for (let i = 0; i < samples.length; i++) sum += samples[i];
  for (let i = 0, offset = sum / samples.length; i < samples.length; i++) samples[i] -= offset;
  const narrow = resampleWithReach(samples, sampleRate, RATE, 16);
  const { starts, most } = findPauses(narrow);
  const read = (mains: number, length: number): Reading[][] =>
    Array.from({ length }, (_, k) => readHarmonic(narrow, starts, (k + 1) * mains));
  const [rough] = MAINS_HZ.map((mains) =>
    search(read(mains, TELLING_HARMONICS), mains, MAINS_TOLERANCE_HZ, 0.025, most),
  ).sort((a, b) => b.power - a.power);
  if (rough.power === 0) return { sampleRate, samples };
  const harmonics = read(rough.hz, HARMONICS);
  const { hz } = search(harmonics, rough.hz, 0.02, 0.002, most);
  harmonics.forEach((readings, k) => {
    const tone = (k + 1) * hz;
    if (steadyPower(readings, tone, most) > 0) subtractTone({ sampleRate, samples }, tone, steadyParts(readings, tone));
  });
  return { sampleRate, samples };
}
