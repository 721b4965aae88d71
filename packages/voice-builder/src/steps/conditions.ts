// What the takes say together about how they were recorded: the voice's rate, each take's polarity, and faults to tell.
import { counted, median, someOf } from '../wording.js';
import type { Workshop } from '../work/workshop.js';
import type { Take } from './analyse.js';

/** Where fewer takes than this agree with themselves on polarity, as in a room with echo, no single one is believed. */
const RELIABLE_SHARE = 0.85;
const CLIPPED_SHARE = 0.0005;
/** In dB below the speech. */
const AUDIBLE_NOISE = 30;
const AUDIBLE_HUM = 35;
const UNEVEN_LEVEL = 8;

/** The rate of the middle take, so that a few odd ones neither narrow the voice nor swell it. */
export function usualRateOf(takes: readonly Take[]): number {
  return median(takes.map(({ sampleRate }) => sampleRate));
}

/** A change of microphone can turn the wave over, and units of opposite polarity neither join nor fuse. */
export function polaritiesOf(takes: readonly Take[]): number[] {
  const sums = takes.map(({ polarityVotes }) => polarityVotes.reduce((sum, vote) => sum + vote, 0));
  const tested = takes.filter(({ polarityVotes }) => polarityVotes.length === 3).length;
  const isSure = (sum: number): boolean => Math.abs(sum) === 3;
  const signOf = (values: readonly number[]): number => Math.sign(values.reduce((total, sum) => total + sum, 0));
  const overall = signOf(sums) || 1;
  if (sums.filter(isSure).length < RELIABLE_SHARE * tested || tested < takes.length / 2)
    return takes.map(() => overall);
  // A take in doubt goes with those recorded around it.
  return sums.map((sum, index) =>
    isSure(sum) ? Math.sign(sum) : signOf(sums.slice(Math.max(0, index - 5), index + 6)) || overall,
  );
}

export function noteConditions(workshop: Workshop, takes: readonly Take[], sampleRate: number): void {
  const note = (code: string, applies: (take: Take) => boolean, what: string, advice = ''): void => {
    const ids = takes.filter(applies).map(({ id }) => id);
    if (ids.length > 0)
      workshop.notify({
        code,
        message: `${what}: ${counted(ids.length, 'recording')} (${someOf(ids, 3)}).${advice && ` ${advice}`}`,
      });
  };
  const usualLevel = median(takes.map(({ levels }) => levels.speech));
  note('mixed-down', ({ channels }) => channels > 1, 'Mixed down to mono');
  for (const rate of new Set(takes.map((take) => take.sampleRate).filter((rate) => rate !== sampleRate))) {
    note(
      'resampled',
      (take) => take.sampleRate === rate,
      `Resampled from ${rate} to ${sampleRate} Hz`,
      rate < sampleRate ? 'These will sound duller than the rest.' : '',
    );
  }
  note('hum', ({ levels }) => levels.speech - levels.removed < AUDIBLE_HUM, 'DC offset or mains hum removed');
  note(
    'uneven-level',
    ({ levels }) => Math.abs(levels.speech - usualLevel) > UNEVEN_LEVEL,
    `Over ${UNEVEN_LEVEL} dB louder or softer than most`,
  );
  note(
    'clipped',
    ({ clippedShare }) => clippedShare > CLIPPED_SHARE,
    'Clipped',
    'Turn the gain down and record them again.',
  );
  // A take that was trimmed to the word has no silence to measure.
  note(
    'noisy',
    ({ levels, seconds }) => seconds > 2 && levels.speech - levels.noise < AUDIBLE_NOISE,
    `Background less than ${AUDIBLE_NOISE} dB below the speech`,
    'Move closer to the microphone, or find a quieter room.',
  );
  const remarked = takes.find(({ remarks }) => remarks.length > 0);
  note(
    'transcript',
    ({ remarks }) => remarks.length > 0,
    'Text that could not be read as written',
    remarked?.remarks[0],
  );
}
