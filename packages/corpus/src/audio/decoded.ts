import { HalfphoneError } from '@halfphone/io';
import type { Audio } from '@halfphone/utterance';
import { LIMITS } from '../limits.js';

/** A recording, mixed down to one channel. */
export interface DecodedAudio extends Audio {
  /** How many channels the file had. */
  readonly channels: number;
}

export function checkShape(sampleRate: number, channels: number, length: number): void {
  if (!(sampleRate >= LIMITS.lowestSampleRate && sampleRate <= LIMITS.highestSampleRate)) {
    throw new HalfphoneError(
      'invalid-input',
      `it claims a sample rate of ${sampleRate} Hz. Export it at 16 to 48 kHz.`,
    );
  }
  if (!(channels >= 1 && channels <= LIMITS.channels)) {
    throw new HalfphoneError('invalid-input', `it claims ${channels} channels. Export it as mono.`);
  }
  if (length > LIMITS.audioSamples) {
    throw new HalfphoneError('limit-exceeded', `it has over ${LIMITS.audioSamples} samples. Split it into chapters.`);
  }
}

function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}

/** Below this correlation with the loudest channel, a channel holds something other than the same microphone. */
const SAME_SOUND = 0.7;

/**
 * Averages the channels that carry the same sound as the loudest. A plain average would add an unused input's hiss or
 * a laryngograph's trace, and would cancel the speech where one channel is wired the other way round.
 */
export function mixDown(channels: readonly Float32Array[]): Float32Array {
  if (channels.length === 1) return channels[0];
  const energies = channels.map((channel) => dot(channel, channel));
  const loudest = energies.reduce((best, energy, index) => (energy > energies[best] ? index : best), 0);
  const signs = channels.map((channel, index) => {
    if (index === loudest) return 1;
    const correlation = dot(channel, channels[loudest]) / Math.sqrt(energies[index] * energies[loudest]);
    return Math.abs(correlation) >= SAME_SOUND ? Math.sign(correlation) : 0;
  });
  const used = signs.filter((sign) => sign !== 0).length;
  const mixed = new Float32Array(channels[0].length);
  channels.forEach((channel, index) => {
    const weight = signs[index] / used;
    if (weight !== 0) for (let at = 0; at < mixed.length; at++) mixed[at] += weight * channel[at];
  });
  return mixed;
}
