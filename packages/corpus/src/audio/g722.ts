// ITU-T G.722 at 64 kbit/s. Each byte holds 6 bits of ADPCM for 0-4 kHz and 2 bits for 4-8 kHz; a quadrature mirror
// filter joins the bands into two samples at 16 kHz. Tables and capitalised block names are the Recommendation's.
import { checkShape, type DecodedAudio } from './decoded.js';

const SAMPLE_RATE = 16000;

const withSigns = (sizes: readonly number[]): number[] => [...sizes.map((size) => -size), ...sizes];
const SIX_BIT_SIZES = [
  3101, 2738, 2376, 2088, 1873, 1689, 1535, 1399, 1279, 1170, 1072, 982, 899, 822, 750, 682, 618, 558, 501, 447, 396,
  347, 300, 254, 211, 170, 130, 91,
];
/** The inverse quantisers, by code, in 4096ths of the step size. */
const LOW_6_BITS = [-17, -17, -17, -17, ...withSigns(SIX_BIT_SIZES), 54, 17, -54, -17];
const LOW_4_BITS = [0, ...withSigns([2557, 1612, 1121, 786, 530, 323, 150]), 0];
const HIGH_2_BITS = withSigns([926, 202]);
/** What each code adds to the logarithm of the step size. */
const LOW_GROWTH = [-60, 3042, 1198, 538, 334, 172, 58, -30, 3042, 1198, 538, 334, 172, 58, -30, -60];
const HIGH_GROWTH = [798, -214, 798, -214];
const POWERS_OF_TWO = Array.from({ length: 32 }, (_, index) => Math.round(2048 * 2 ** (index / 32)));
/** Every other tap of the symmetric 24-tap filter. */
const MIRROR_TAPS = [3, -11, 12, 32, -210, 951, 3876, -805, 362, -156, 53, -11];

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));
const to16Bits = (value: number): number => clamp(value, -32768, 32767);
const to15Bits = (value: number): number => clamp(value, -16384, 16383);
const agreement = (a: number, b: number): number => (a < 0 === b < 0 ? 1 : -1);

/** One band's step size and its predictor of two poles and six zeros. */
class Band {
  prediction = 0;
  private step: number;
  private logStep = 0;
  private zeroPrediction = 0;
  private pole1 = 0;
  private pole2 = 0;
  private lastSignal = 0;
  private partial1 = 0;
  private partial2 = 0;
  private readonly zeros = new Int32Array(6);
  private readonly differences = new Int32Array(6);

  constructor(
    private readonly largestLogStep: number,
    private readonly stepShift: number,
  ) {
    this.step = this.linearStep();
  }

  /** INVQBL, INVQAL, INVQAH. */
  difference(level: number): number {
    return (this.step * level) >> 12;
  }

  /** LOGSCL and LOGSCH, then the predictor's update. */
  adapt(difference: number, growth: number): void {
    this.logStep = clamp(((this.logStep * 127) >> 7) + growth, 0, this.largestLogStep);
    this.step = this.linearStep();
    const signal = to16Bits(2 * (this.prediction + difference));
    this.adaptPoles(this.zeroPrediction + difference);
    this.adaptZeros(difference);
    const poles = ((this.pole1 * signal) >> 15) + ((this.pole2 * this.lastSignal) >> 15);
    this.prediction = to16Bits(poles + this.zeroPrediction);
    this.lastSignal = signal;
  }

  /** SCALEL, SCALEH. */
  private linearStep(): number {
    const mantissa = POWERS_OF_TWO[(this.logStep >> 6) & 31];
    const shift = this.stepShift - (this.logStep >> 11);
    return (shift < 0 ? mantissa << -shift : mantissa >> shift) << 2;
  }

  /** UPPOL2, UPPOL1. The limits keep the filter stable. */
  private adaptPoles(partial: number): void {
    const first = agreement(partial, this.partial1);
    const pull = to16Bits(-first * to16Bits(4 * this.pole1)) >> 7;
    const second = 128 * agreement(partial, this.partial2);
    this.pole2 = clamp(pull + second + ((this.pole2 * 127) >> 7), -12288, 12288);
    const limit = 15360 - this.pole2;
    this.pole1 = clamp(192 * first + ((this.pole1 * 255) >> 8), -limit, limit);
    this.partial2 = this.partial1;
    this.partial1 = partial;
  }

  /** UPZERO, DELAYA, FILTEZ. */
  private adaptZeros(difference: number): void {
    const { zeros, differences } = this;
    const gain = difference === 0 ? 0 : 128;
    let sum = 0;
    for (let tap = 5; tap >= 0; tap--) {
      zeros[tap] = gain * agreement(difference, differences[tap]) + ((zeros[tap] * 255) >> 8);
      differences[tap] = tap === 0 ? difference : differences[tap - 1];
      sum += (zeros[tap] * 2 * differences[tap]) >> 15;
    }
    this.zeroPrediction = sum;
  }
}

export function decodeG722(bytes: Uint8Array): DecodedAudio {
  checkShape(SAMPLE_RATE, 1, 2 * bytes.length);
  const low = new Band(18432, 8);
  const high = new Band(22528, 10);
  const taps = MIRROR_TAPS.length;
  const sums = new Int32Array(taps);
  const differences = new Int32Array(taps);
  const samples = new Float32Array(2 * bytes.length);
  for (let index = 0; index < bytes.length; index++) {
    const lowCode = bytes[index] & 63;
    const highCode = bytes[index] >> 6;
    const lowSignal = to15Bits(low.prediction + low.difference(LOW_6_BITS[lowCode]));
    // The predictor sees four of the six bits, so that it stays in step with the encoder at the lower bit rates.
    low.adapt(low.difference(LOW_4_BITS[lowCode >> 2]), LOW_GROWTH[lowCode >> 2]);
    const highDifference = high.difference(HIGH_2_BITS[highCode]);
    const highSignal = to15Bits(high.prediction + highDifference);
    high.adapt(highDifference, HIGH_GROWTH[highCode]);

    let even = 0;
    let odd = 0;
    for (let age = taps - 1; age >= 0; age--) {
      sums[age] = age === 0 ? lowSignal + highSignal : sums[age - 1];
      differences[age] = age === 0 ? lowSignal - highSignal : differences[age - 1];
      even += differences[age] * MIRROR_TAPS[age];
      odd += sums[age] * MIRROR_TAPS[taps - 1 - age];
    }
    samples[2 * index] = to16Bits(even >> 11) / 32768;
    samples[2 * index + 1] = to16Bits(odd >> 11) / 32768;
  }
  return { sampleRate: SAMPLE_RATE, samples, channels: 1 };
}
