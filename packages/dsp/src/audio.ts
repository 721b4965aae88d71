/** Mono samples from -1 to 1. */
export interface Audio {
  readonly sampleRate: number;
  readonly samples: Float32Array;
}

/** One vector every `step` seconds. Frame `i` is centred on `i * step` and starts at `values[i * dimension]`. */
export interface Frames {
  readonly step: number;
  readonly dimension: number;
  readonly count: number;
  readonly values: Float32Array;
}

export function checkRange(name: string, value: number, lowest: number, highest: number): void {
  if (!(value >= lowest && value <= highest)) {
    throw new RangeError(`The ${name} is ${value}. Use a number from ${lowest} to ${highest}.`);
  }
}

export function checkWhole(name: string, value: number, lowest: number, highest: number): void {
  checkRange(name, value, lowest, highest);
  if (!Number.isInteger(value)) throw new RangeError(`The ${name} is ${value}. Use a whole number.`);
}

export function checkSampleRate(sampleRate: number): void {
  checkRange('sample rate in Hz', sampleRate, 1000, 768_000);
}

/** One NaN would spread through every filter and search that follows, so it is refused at the door. */
export function checkAudio({ sampleRate, samples }: Audio): void {
  checkSampleRate(sampleRate);
  for (let index = 0; index < samples.length; index++) {
    if (!Number.isFinite(samples[index])) {
      throw new RangeError(`Sample ${index} is ${samples[index]}. Give finite samples from -1 to 1.`);
    }
  }
}

/** The number of frames whose centres lie inside the audio. */
export function frameCount({ sampleRate, samples }: Audio, step: number): number {
  checkRange('frame step in seconds', step, 0.0005, 10);
  return Math.max(0, Math.ceil(samples.length / sampleRate / step - 1e-9));
}
