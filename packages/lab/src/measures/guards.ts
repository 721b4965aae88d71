// A recogniser likes slow, flat, smooth speech and people do not, so a word error rate counts only beside these.
import { mean, sum, variance } from '../statistics/describe.js';
import type { SpeechProfile } from './profile.js';

/** Each ratio is to the speaker's own on the same sentences. */
export interface Guards {
  /** Above 1 is faster. */
  readonly rate: number;
  /** Of the standard deviation of log F0. */
  readonly f0Spread: number;
  /** The mean over coefficients 1 to 24, each over a sentence's speech frames. */
  readonly cepstralVariance: number;
  /** Samples at full scale. */
  readonly clipped: number;
  /** The names of the guards that do not hold. */
  readonly broken: readonly string[];
}

const RATE_TOLERANCE = 0.1;
const LEAST_VARIETY = 0.8;

function frames(profiles: readonly SpeechProfile[]): number {
  return sum(profiles.map(({ cepstra }) => cepstra.count));
}

function f0Spread(profiles: readonly SpeechProfile[]): number {
  return Math.sqrt(variance(profiles.flatMap(({ f0 }) => Array.from(f0.filter(Boolean), Math.log))));
}

function cepstralVariances(profiles: readonly SpeechProfile[]): number[] {
  const ofSentence = ({ cepstra: { values, dimension }, isSpeech }: SpeechProfile, coefficient: number): number =>
    variance(isSpeech.flatMap((speech, frame) => (speech ? values[frame * dimension + coefficient] : [])));
  return Array.from({ length: (profiles[0]?.cepstra.dimension ?? 1) - 1 }, (_, index) =>
    mean(profiles.map((profile) => ofSentence(profile, index + 1))),
  );
}

export function measureGuards(spoken: readonly SpeechProfile[], natural: readonly SpeechProfile[]): Guards {
  const naturalVariances = cepstralVariances(natural);
  const figures = {
    rate: frames(natural) / frames(spoken),
    f0Spread: f0Spread(spoken) / f0Spread(natural),
    cepstralVariance: mean(cepstralVariances(spoken).map((value, index) => value / naturalVariances[index])),
    clipped: sum(spoken.map(({ clipped }) => clipped)),
  };
  const holds = {
    rate: Math.abs(figures.rate - 1) <= RATE_TOLERANCE,
    f0Spread: figures.f0Spread >= LEAST_VARIETY,
    cepstralVariance: figures.cepstralVariance >= LEAST_VARIETY,
    clipped: figures.clipped === 0,
  };
  return { ...figures, broken: Object.entries(holds).flatMap(([name, held]) => (held ? [] : name)) };
}
