import { HalfphoneError } from '@halfphone/io';

export function checkOption(name: string, value: number, lowest: number, highest: number): void {
  if (typeof value === 'number' && value >= lowest && value <= highest) return;
  throw new HalfphoneError('usage', `The ${name} is ${value}. Use a number from ${lowest} to ${highest}.`);
}

export function checkSampleRate(sampleRate: number): void {
  checkOption('sample rate in Hz', sampleRate, 1000, 384_000);
  if (!Number.isInteger(sampleRate)) {
    throw new HalfphoneError('usage', `The sample rate is ${sampleRate} Hz. Use a whole number.`);
  }
}

/** 1 GB of floats: 4.6 hours at 16 kHz. */
const MOST_SAMPLES = 2 ** 28;

/** Refuses a stretch of audio that is too long to hold as one array. */
export function checkLength(length: number): void {
  if (!Number.isInteger(length) || length < 0) {
    throw new HalfphoneError('invalid-input', `The audio would be ${length} samples long. Check the durations.`);
  }
  if (length > MOST_SAMPLES) {
    throw new HalfphoneError(
      'limit-exceeded',
      `The audio would be ${length} samples long, and one piece holds at most ${MOST_SAMPLES}. Stream it sentence by sentence, or lower the sample rate.`,
    );
  }
}
