// What the aligner keeps of a recording. Rate, level and noise floor are made alike first, so that one seed model
// serves every microphone.
import { mfcc, resample } from '@halfphone/dsp';
import type { ModelFormat } from '@halfphone/io';
import type { Audio } from '@halfphone/utterance';

export const ALIGNMENT_FEATURES_FORMAT: ModelFormat = { kind: 'alignment-features', version: 1 };

/** Seconds between frames. Frame `i` is centred on `i * FRAME_STEP`. */
export const FRAME_STEP = 0.01;
export const CEPSTRA = 13;
/** Seconds between the points of the band levels. Point `i` covers the time from `i * LEVEL_STEP` on. */
export const LEVEL_STEP = 0.0025;
/** The band level of the recording's loud vowels. A step is 1 dB. */
export const LOUD_LEVEL = 100;

const RATE = 16000;
/** Shorter than a recogniser's, so that a loud phone leaks less into a quiet one. */
const WINDOW = 0.02;
const LOUD_RMS = 0.1;
/** 60 dB under the vowels: hides the difference between a quiet room and digital silence. */
const DITHER_RMS = LOUD_RMS / 1000;
const LEVEL_SAMPLES = RATE * LEVEL_STEP;

export interface AlignmentFeatures {
  /** The recording's length in seconds. */
  readonly duration: number;
  readonly count: number;
  /** 13 mel cepstra for each frame, 100 frames a second. */
  readonly cepstra: Float32Array;
  /** The level under about 900 Hz, where voicing shows, 400 times a second. */
  readonly lowBand: Uint8Array;
  /** The level over about 2,500 Hz, where bursts and frication show. */
  readonly highBand: Uint8Array;
}

/** A second-order Butterworth filter. */
function filtered(samples: Float32Array, pass: 'low' | 'high', cutOff: number): Float32Array {
  const k = Math.tan((Math.PI * cutOff) / RATE);
  const scale = 1 / (1 + Math.SQRT2 * k + k * k);
  const b0 = pass === 'low' ? k * k * scale : scale;
  const b1 = pass === 'low' ? 2 * b0 : -2 * b0;
  const a1 = 2 * (k * k - 1) * scale;
  const a2 = (1 - Math.SQRT2 * k + k * k) * scale;
  const output = new Float32Array(samples.length);
  let first = 0;
  let second = 0;
  for (let index = 0; index < samples.length; index++) {
    // The tiny offset keeps the filter's tail out of slow denormal numbers.
    const input = samples[index] + 1e-20;
    const value = b0 * input + first;
    first = b1 * input - a1 * value + second;
    second = b0 * input - a2 * value;
    output[index] = value;
  }
  return output;
}

function blockPowers(samples: Float32Array, size: number): Float32Array {
  const powers = new Float32Array(Math.ceil(samples.length / size));
  for (let block = 0; block < powers.length; block++) {
    const end = Math.min(samples.length, (block + 1) * size);
    let sum = 0;
    for (let index = block * size; index < end; index++) sum += samples[index] * samples[index];
    powers[block] = sum / size;
  }
  return powers;
}

/** The RMS of the vowels, whatever the share of silence and in spite of a few clicks. */
function loudRms(samples: Float32Array): number {
  const powers = blockPowers(samples, RATE * 0.02).sort();
  const top = powers[Math.floor(powers.length * 0.97)] ?? 0;
  const loud = powers.filter((power) => power > top / 100);
  return Math.sqrt(loud[Math.floor(loud.length * 0.75)] ?? 0);
}

function standardise(samples: Float32Array): void {
  const gain = LOUD_RMS / Math.max(loudRms(samples), 1e-5);
  const ditherScale = (DITHER_RMS * Math.sqrt(3)) / 2 ** 31;
  let random = 1;
  for (let index = 0; index < samples.length; index++) {
    random = (Math.imul(random, 1664525) + 1013904223) | 0;
    samples[index] = samples[index] * gain + random * ditherScale;
  }
}

function levels(samples: Float32Array): Uint8Array {
  const decibels = (power: number): number => LOUD_LEVEL + 10 * Math.log10(power / LOUD_RMS ** 2);
  return new Uint8Array(blockPowers(samples, LEVEL_SAMPLES).map((power) => Math.max(0, Math.round(decibels(power)))));
}

export function alignmentFeatures(audio: Audio): AlignmentFeatures {
  // 70 Hz takes out DC offset, rumble and most mains hum.
  const samples = filtered(resample(audio.samples, audio.sampleRate, RATE), 'high', 70);
  standardise(samples);
  const { count, values } = mfcc({ sampleRate: RATE, samples }, { step: FRAME_STEP, window: WINDOW });
  return {
    duration: audio.samples.length / audio.sampleRate,
    count,
    cepstra: values,
    lowBand: levels(filtered(samples, 'low', 900)),
    highBand: levels(filtered(samples, 'high', 2500)),
  };
}
