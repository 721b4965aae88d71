// Mel-frequency cepstral coefficients (Davis and Mermelstein 1980).
import { type Audio, checkAudio, checkRange, checkWhole, type Frames, frameCount } from './audio.js';
import { fftSizeFor } from './fft.js';
import { kernels } from './kernels/fastest.js';
import { hannWindow, preEmphasise } from './window.js';

export interface MfccOptions {
  /** Seconds between frames. Default 0.005. */
  readonly step?: number;
  /** The Hann window's length in seconds. Default 0.025. */
  readonly window?: number;
  /** Coefficients a frame, counting c0, which comes first. Default 13. */
  readonly dimension?: number;
  /** Default 26. */
  readonly bands?: number;
  /** The top of the highest band in Hz. The default, 7600, gives like features at every rate from 16 kHz up. */
  readonly highest?: number;
}

const LOWEST_HZ = 60;
/** About the noise of 16-bit samples, so that digital silence is no outlier. */
const POWER_FLOOR = 1e-11;

const melOf = (hz: number): number => Math.log(1 + hz / 700);

/** Sums a power spectrum into triangular bands. The next call reuses the result. */
function createMelBands(
  size: number,
  sampleRate: number,
  bands: number,
  highest: number,
): (power: Float32Array) => Float64Array {
  const first = Math.ceil((LOWEST_HZ * size) / sampleRate);
  const end = Math.ceil((highest * size) / sampleRate);
  const below = new Int32Array(end);
  const rise = new Float64Array(end);
  for (let k = first; k < end; k++) {
    const place =
      ((bands + 1) * (melOf((k * sampleRate) / size) - melOf(LOWEST_HZ))) / (melOf(highest) - melOf(LOWEST_HZ));
    below[k] = Math.max(0, Math.min(bands, Math.floor(place)));
    rise[k] = place - below[k];
  }
  const out = new Float64Array(bands);
  return (power) => {
    let carried = 0;
    for (let band = 0, k = first; band <= bands; band++) {
      let whole = 0;
      let upper = 0;
      for (; k < end && below[k] === band; k++) {
        whole += power[k];
        upper += power[k] * rise[k];
      }
      if (band > 0) out[band - 1] = carried + Math.max(0, whole - upper);
      carried = upper;
    }
    return out;
  };
}

/** An orthonormal DCT of the natural logarithms of mel-band powers, with no liftering. */
export function mfcc(audio: Audio, options: MfccOptions = {}): Frames {
  const { step = 0.005, window: seconds = 0.025, dimension = 13, bands = 26, highest = 7600 } = options;
  checkAudio(audio);
  checkRange('window in seconds', seconds, 0.002, 1);
  checkWhole('number of bands', bands, 2, 256);
  checkWhole('dimension', dimension, 1, bands);
  checkRange('highest frequency in Hz', highest, 500, 384_000);
  const { sampleRate } = audio;
  const count = frameCount(audio, step);
  const window = hannWindow(Math.round(seconds * sampleRate));
  const size = fftSizeFor(window.length);
  const powerOf = kernels().powerSpectrum(size);
  const bandsOf = createMelBands(size, sampleRate, bands, Math.min(highest, sampleRate / 2));
  // Pre-emphasis is weaker, hertz for hertz, at a higher rate.
  const scale = (sampleRate / 16_000) ** 2 / (window.length * size);
  const cosines = new Float64Array(dimension * bands);
  for (let c = 0; c < dimension; c++) {
    const norm = Math.sqrt((c === 0 ? 1 : 2) / bands);
    for (let b = 0; b < bands; b++) cosines[c * bands + b] = norm * Math.cos((Math.PI * c * (b + 0.5)) / bands);
  }
  const emphasised = preEmphasise(audio.samples);
  const values = new Float32Array(count * dimension);
  for (let index = 0; index < count; index++) {
    const levels = bandsOf(powerOf(emphasised, index * step * sampleRate, window));
    for (let b = 0; b < bands; b++) levels[b] = Math.log(levels[b] * scale + POWER_FLOOR);
    for (let c = 0; c < dimension; c++) {
      let sum = 0;
      for (let b = 0; b < bands; b++) sum += cosines[c * bands + b] * levels[b];
      values[index * dimension + c] = sum;
    }
  }
  return { step, dimension, count, values };
}
