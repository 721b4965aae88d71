// From a model's contour to each phone's F0 points: tunes first, then emphasis, then the pitch and range controls.
import type { PitchPoint } from '@halfphone/utterance';
import { type Curve, middles } from '../f0/curve.js';
import type { Contour } from '../parts.js';
import type { Plan } from '../plan.js';
import { clamp, deviation, mean } from '../statistics.js';
import { checked, isPositive } from './checks.js';
import { emphasisOf } from './emphasis.js';
import { type Range, ramp, tunesOf } from './tunes.js';

const VOWEL_POINTS = middles(5);
const CONSONANT_POINTS = middles(2);
const LEAST_STEP = 0.12;
const GREATEST_STEP = 0.22;
/** In Hz: beyond these, no stage can make speech. */
const LOWEST = 30;
const HIGHEST = 1200;

/** What emphasis adds to log F0: a peak on each emphasised vowel that stands above the rest of the sentence. */
function peaksOf(
  plan: Plan,
  times: readonly number[],
  curve: Curve,
  { centre, step }: Range,
): (phone: number, time: number) => number {
  const peaks = plan.syllables.map((syllable) => {
    const { peak } = emphasisOf(syllable);
    if (peak === 0) return undefined;
    const [start, end] = [times[syllable.nucleus], times[syllable.nucleus + 1]];
    // A tone must keep its shape and its place in the range, so it is lifted less, and evenly.
    if (syllable.syllable.tone !== undefined) return { rise: start, fall: end, height: 0.4 * peak * step };
    const top = (start + end) / 2;
    const isFinal = syllable.inSentence.after === 0;
    return {
      rise: isFinal ? start : top,
      fall: isFinal ? start : top,
      height: Math.max(0.6 * peak * step, centre + peak * step - curve(top)),
    };
  });
  if (!peaks.some(Boolean)) return () => 0;
  return (phone, time) => {
    const at = plan.phones[phone].syllable?.inSentence.before ?? 0;
    const near = peaks.slice(Math.max(0, at - 3), at + 3).filter((peak) => peak !== undefined);
    return Math.max(
      0,
      ...near.map(
        ({ rise, fall, height }) => height * ramp(time, rise - 0.16, rise) * (1 - ramp(time, fall, fall + 0.22)),
      ),
    );
  };
}

/** The F0 points for each of the plan's phones. */
export function intonate(plan: Plan, times: readonly number[], contour: Contour): PitchPoint[][] {
  const shares = plan.phones.map(({ phone, part }) =>
    !phone.voiced ? [] : part === 'nucleus' ? VOWEL_POINTS : CONSONANT_POINTS,
  );
  const timeOf = (at: number, share: number): number => times[at] + share * (times[at + 1] - times[at]);
  const hertz = shares.map((own, at) => own.map((share) => contour(timeOf(at, share))));
  const all = hertz.flat();
  const logs = checked('f0', all, all.length, isPositive).map(Math.log);
  const range = { centre: mean(logs), step: clamp(deviation(logs), LEAST_STEP, GREATEST_STEP) };
  const curve: Curve = (time) => Math.log(contour(time));
  const tunes = tunesOf(plan, times, curve, range);
  const peakAt = peaksOf(plan, times, curve, range);
  return shares.map((own, at) => {
    const { syllable } = plan.phones[at];
    const controls = syllable?.word.word.controls;
    const width = (controls?.range ?? 1) * emphasisOf(syllable).range;
    return own.map((share, index) => {
      const time = timeOf(at, share);
      const plain = Math.log(hertz[at][index]);
      const offset = (tunes[at]?.(time, plain) ?? plain) - range.centre;
      const value =
        Math.exp(range.centre + offset * width + peakAt(at, time) * (controls?.range ?? 1)) * (controls?.pitch ?? 1);
      return { time: share, value: clamp(value, LOWEST, HIGHEST) };
    });
  });
}
