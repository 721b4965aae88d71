import { HalfphoneError } from '@halfphone/io';

/** How far each unit is brought from its own prosody (0) to the target's (1), as in CircumReality 4.5. */
export interface Blend {
  readonly duration: number;
  readonly pitch: number;
  readonly energy: number;
  /** If given, only voiced phones change length, and by at most this factor. */
  readonly durationLimit?: number;
}

const TIMINGS = {
  /** Units as recorded. */
  natural: { duration: 0, pitch: 0, energy: 0 },
  /** Small changes of duration and energy, and none of pitch (AHOLAB 2.3.2). */
  light: { duration: 1, durationLimit: 1.25, pitch: 0, energy: 0.5 },
  /** Full TD-PSOLA. */
  target: { duration: 1, pitch: 1, energy: 1 },
} as const satisfies Record<string, Blend>;

const METHODS = ['frequency', 'time', 'envelope'] as const;

export interface FusionOptions {
  /**
   * `frequency`, the default, averages the cycles' log magnitudes and keeps the primary unit's phase (Toshiba 3.4).
   * `time` averages their waveforms (Toshiba 2.2.2). `envelope` filters the primary unit toward the units' mean
   * envelope, which is several times faster and suits unvoiced sounds too.
   */
  readonly method?: (typeof METHODS)[number];
  /** The most units to fuse, the primary one included. 1 is plain unit selection. Default: all that were chosen. */
  readonly units?: number;
  /** Whatever this says, rate, pitch and volume controls apply in full, and pauses get their target length. Default `target`. */
  readonly timing?: keyof typeof TIMINGS | Blend;
  /** From 0 to 1: how much of the spectral step at a join is spread over the cycles beside it. Default 0. */
  readonly smoothing?: number;
  /** From 0 to 1: the strength of the LSP formant-emphasis filter. Default 0. */
  readonly emphasis?: number;
  /** With `envelope`, from 0 to 1: the weight of the envelope that selection predicted against the units' own. Default 0. */
  readonly steering?: number;
  /** With `envelope`, from 0 to 1: how much of the spectral variance that averaging took away to give back. Default 0. */
  readonly contrast?: number;
  /** With `envelope`, from 0 to 1: how far to move fused vowels toward their places in clear speech. Default 0. */
  readonly clarity?: number;
}

export interface Settings extends Required<Omit<FusionOptions, 'timing'>> {
  readonly blend: Blend;
}

export function settle(options: FusionOptions): Settings {
  const {
    method = 'frequency',
    units = Infinity,
    timing = 'target',
    smoothing = 0,
    emphasis = 0,
    steering = 0,
    contrast = 0,
    clarity = 0,
  } = options;
  const refuse = (name: string, value: unknown, mend: string): never => {
    throw new HalfphoneError('usage', `The fusion option ${name} is ${value}. Use ${mend}.`);
  };
  if (!METHODS.includes(method)) refuse('method', method, METHODS.join(', '));
  if (typeof timing === 'string' && !Object.hasOwn(TIMINGS, timing))
    refuse('timing', timing, Object.keys(TIMINGS).join(', '));
  const blend: Blend = typeof timing === 'string' ? TIMINGS[timing] : timing;
  const { durationLimit = 1, duration, pitch, energy } = blend;
  for (const [name, value] of Object.entries({
    smoothing,
    emphasis,
    steering,
    contrast,
    clarity,
    duration,
    pitch,
    energy,
  })) {
    if (!(value >= 0 && value <= 1)) refuse(name, value, 'a number from 0 to 1');
  }
  for (const [name, value] of Object.entries({ units, durationLimit }))
    if (!(value >= 1)) refuse(name, value, '1 or more');
  return { method, units, blend, smoothing, emphasis, steering, contrast, clarity };
}
