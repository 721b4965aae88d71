// Tunes that a listener must hear whatever the corpus was like: questions rise, statements fall, and a comma or list
// item says that more is coming. Each rule adds only what the model's contour lacks, so a voice that learned the tune
// keeps its own. Lexical tones are never reshaped: a question lifts them, and the other rules leave them alone.
import type { Curve } from '../f0/curve.js';
import { voicedSpan } from '../f0/groups.js';
import { groupSyllables, type Plan, type PlannedSyllable } from '../plan.js';
import { COMMA, markAfter } from '../punctuation.js';
import { clamp } from '../statistics.js';

/** The middle of the sentence's log F0, and the step in which rules move it: about its standard deviation. */
export interface Range {
  readonly centre: number;
  readonly step: number;
}

/** Gives log F0 at a time from what it was. */
type Tune = (time: number, value: number) => number;

interface Ending {
  /** The start of the last accented vowel, of the last vowel, and the end of voicing. */
  readonly nucleus: number;
  readonly lastVowel: number;
  readonly end: number;
  readonly curve: Curve;
  readonly range: Range;
}

/** A question rises by at least six semitones, even in a narrow voice. */
const LEAST_QUESTION_RISE = 0.35;
const LONGEST_RISE = 0.6;
const LONGEST_LIST_ITEM = 4;

/** From 0 before `start` to 1 after `end`, with no corner. */
export function ramp(time: number, start: number, end: number): number {
  const share = clamp((time - start) / Math.max(1e-3, end - start), 0, 1);
  return share * share * (3 - 2 * share);
}

/** Leaves the model's contour at `start` for a line that climbs from `low` to `high`. */
function rise(start: number, end: number, low: number, high: number): Tune {
  return (time, value) => {
    const line = low + (high - low) * clamp((time - start) / Math.max(1e-3, end - start), 0, 1) ** 1.5;
    return value + ramp(time, start - 0.12, start + 0.02) * (line - value);
  };
}

function question({ nucleus, end, curve, range: { centre, step } }: Ending): Tune {
  const low = centre - 0.4 * step;
  const high = Math.max(curve(end), low + Math.max(LEAST_QUESTION_RISE, 2.4 * step));
  return rise(Math.max(nucleus, end - LONGEST_RISE), end, low, high);
}

function listItem({ nucleus, end, curve, range: { centre, step } }: Ending): Tune {
  const low = Math.min(curve(nucleus), centre);
  return rise(
    Math.max(nucleus, end - LONGEST_RISE),
    end,
    low,
    Math.max(curve(end), low + 1.5 * step, centre + 0.7 * step),
  );
}

function continuation({ lastVowel, end, curve, range: { centre, step } }: Ending): Tune {
  const lack = Math.max(0, centre - 0.1 * step - curve(end));
  return (time, value) => value + lack * ramp(time, (2 * lastVowel + end) / 3, end);
}

function fall({ nucleus, lastVowel, end, curve, range: { centre, step } }: Ending): Tune {
  const peak = Math.max(curve(nucleus), curve((nucleus + lastVowel) / 2));
  const excess = Math.max(0, curve(end) - Math.min(centre - 0.8 * step, peak - 0.5 * step));
  return (time, value) => value - excess * ramp(time, nucleus, end);
}

/** For each phrase, whether it ends an item of a list: a comma, with a short item and a comma or conjunction beyond. */
function listItems(phrases: readonly PlannedSyllable[][]): boolean[] {
  const words = phrases
    .flat()
    .filter(({ inWord }) => inWord.after === 0)
    .map(({ word }) => word);
  const inList = new Set<number>();
  words.forEach(({ word, inSentence }, at) => {
    if (markAfter(word) !== COMMA) return;
    const ahead = words.slice(at + 1, at + 2 + LONGEST_LIST_ITEM).map((next) => next.word);
    const comma = ahead.findIndex((next, index) => index < LONGEST_LIST_ITEM && markAfter(next) === COMMA);
    const last = comma < 0 ? ahead.findIndex((next) => next.wordClass === 'CCONJ') - 1 : comma;
    const nominal = (wordClass: string): string => (wordClass === 'PROPN' ? 'NOUN' : wordClass);
    // Items are alike, which tells "red, green, blue" from "well, Tom, come in".
    if (last < 0 || nominal(ahead[last].wordClass) !== nominal(word.wordClass)) return;
    inList.add(inSentence.before).add(inSentence.before + 1 + last);
  });
  return phrases.map((phrase) => inList.has(phrase[phrase.length - 1].word.inSentence.before));
}

/** The tune for each of the plan's phones, if any. */
export function tunesOf(plan: Plan, times: readonly number[], curve: Curve, range: Range): (Tune | undefined)[] {
  const tunes: (Tune | undefined)[] = plan.phones.map(() => undefined);
  const phrases = groupSyllables(plan, () => false);
  const inList = listItems(phrases);
  phrases.forEach((phrase, index) => {
    const last = phrase[phrase.length - 1];
    const { end } = voicedSpan(plan, times, [last]);
    const nucleus = times[(phrase.findLast(({ accent }) => accent) ?? last).nucleus];
    const ending = { nucleus, lastVowel: times[last.nucleus], end, curve, range };
    const { sentenceType, word } = last.word;
    const isLast = index === phrases.length - 1;
    // In "Are you coming, Tom?" the question itself ends one phrase early.
    const beforeName = index === phrases.length - 2 && markAfter(word) === COMMA && last.word.inSentence.after === 1;
    const asks = (isLast || (beforeName && last.word.inSentence.before > 1)) && sentenceType === 'yes-no-question';
    let tune: Tune | undefined;
    if (last.syllable.tone !== undefined) {
      if (asks) tune = (time, value) => value + range.step * ramp(time, end - LONGEST_RISE, end);
    } else if (asks) tune = question(ending);
    else if (isLast) tune = sentenceType === 'unfinished' ? undefined : fall(ending);
    else if (inList[index]) tune = listItem(ending);
    else if (markAfter(word) === COMMA) tune = continuation(ending);
    tunes.fill(tune, phrase[0].first, last.end);
  });
  return tunes;
}
