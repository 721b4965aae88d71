/** Each step's rough share of a build's time, in order. */
const SHARES = {
  'Analysing recordings': 20,
  'Cutting chapters': 0,
  'Training the aligner': 8,
  Aligning: 6,
  Measuring: 4,
  'Marking accents': 1,
  'Describing units': 20,
  'Training models': 41,
  Writing: 1,
} as const;

export type Step = keyof typeof SHARES;

export interface Progress {
  readonly step: string;
  /** Jobs of this step. */
  readonly done: number;
  readonly total: number;
  /** How many of `done` were found in the cache. */
  readonly reused: number;
  /** Of the whole build, from 0 to 1. */
  readonly fraction: number;
  /** Absent until there is enough to go by. */
  readonly secondsLeft?: number;
}

export interface Meter {
  begin(step: Step, total: number): void;
  tick(reused: boolean): void;
}

/** Less work than this says nothing of the machine's speed. */
const LEAST_EVIDENCE = 0.01;

export function createMeter(lastStep: Step, onProgress: ((progress: Progress) => void) | undefined): Meter {
  const steps = Object.keys(SHARES) as Step[];
  const sharesBefore = (step: Step): number =>
    steps.slice(0, steps.indexOf(step)).reduce((sum, name) => sum + SHARES[name], 0);
  const whole = sharesBefore(lastStep) + SHARES[lastStep];
  const started = performance.now();
  let current = { step: steps[0], done: 0, total: 0, reused: 0 };
  let fraction = 0;
  // Work found in the cache takes no time, so it must not count toward the pace.
  let computed = 0;
  const report = (): void => {
    const { step, done, total } = current;
    fraction = Math.max(fraction, (sharesBefore(step) + SHARES[step] * (total === 0 ? 1 : done / total)) / whole);
    const pace = (performance.now() - started) / 1000 / computed;
    onProgress?.({ ...current, fraction, ...(computed >= LEAST_EVIDENCE && { secondsLeft: pace * (1 - fraction) }) });
  };
  return {
    begin(step, total) {
      current = { step, done: 0, total, reused: 0 };
      if (total > 0) report();
    },
    tick(reused) {
      current.done++;
      if (reused) current.reused++;
      else computed += SHARES[current.step] / whole / current.total;
      report();
    },
  };
}
