// What the envelope network is told about a phone. Phones are given by articulation as well as by name, so that what
// it learns of one context carries over to like ones that the corpus lacks.
import { MANNERS, type PhoneInfo, type PhoneSet, PLACES } from '@halfphone/utterance';
import type { Target } from '../design.js';

const ARTICULATION_SIZE: number = MANNERS.length + PLACES.length + 9;
const TONES = 6;
const SCALARS = 36;
/** Pauses differ in length without sounding different. */
const LONGEST_SECONDS = 0.3;

/** The speaker's mean and spread of log2 F0. */
export interface Register {
  readonly mean: number;
  readonly deviation: number;
}

export function inputCount(phoneSet: PhoneSet): number {
  return 5 * ARTICULATION_SIZE + 3 * phoneSet.phones.length + TONES + SCALARS;
}

function writeArticulation(
  { manner, place, voiced, aspirated, long, quality }: PhoneInfo,
  strength: number,
  input: Float32Array,
  from: number,
): void {
  input[from + MANNERS.indexOf(manner)] = strength;
  let at = from + MANNERS.length;
  if (place !== 'none') input[at + PLACES.indexOf(place)] = strength;
  at += PLACES.length;
  input[at++] = voiced ? strength : 0;
  input[at++] = aspirated ? strength : 0;
  input[at++] = long ? strength / 2 : 0;
  for (const tongue of quality ? [quality.start, quality.end] : []) {
    input[at++] = strength * (2 * tongue.height - 1);
    input[at++] = strength * (2 * tongue.backness - 1);
    input[at++] = tongue.rounded ? strength : 0;
  }
}

function lengthOf(target: Target | undefined): number {
  if (!target || target.context.phone.manner === 'pause') return 0;
  return Math.log2(Math.max(0.015, Math.min(LONGEST_SECONDS, target.duration)) / 0.08);
}

/** Writes the inputs for the phone whose first half is `targets[index]`. `input` must be zeroed. */
export function writeInputs(
  targets: readonly Target[],
  index: number,
  phoneSet: PhoneSet,
  register: Register,
  input: Float32Array,
): void {
  const target = targets[index];
  const [before, after]: (Target | undefined)[] = [targets[index - 2], targets[index + 2]];
  const { context, features } = target;
  const { syllable } = context;
  let at = 0;
  for (const [phone, strength] of [
    [context.beforePrevious, 0.4],
    [context.previous, 1],
    [context.phone, 1],
    [context.next, 1],
    [context.afterNext, 0.4],
  ] as const) {
    writeArticulation(phone, strength, input, at);
    at += ARTICULATION_SIZE;
  }
  for (const phone of [features.previous, features.phone, features.next]) {
    input[at + phone] = 1;
    at += phoneSet.phones.length;
  }
  if (features.tone > 0) input[at + Math.min(TONES, features.tone) - 1] = 1;
  at += TONES;
  const pitchOf = (other: Target = target): number =>
    other.contour > 0 ? Math.max(-3, Math.min(3, (Math.log2(other.contour) - register.mean) / register.deviation)) : 0;
  const stressOf = (other?: Target): number => (other?.features.stress ? 1 / other.features.stress : 0);
  const scalars = [
    features.stress === 1,
    features.stress === 2,
    stressOf(before),
    stressOf(after),
    syllable?.previous?.stress === 1,
    syllable?.next?.stress === 1,
    syllable?.word.isFunctionWord,
    context.part === 'onset',
    context.part === 'nucleus',
    context.part === 'coda',
    before?.context.part === 'onset',
    before?.context.part === 'coda',
    after?.context.part === 'onset',
    after?.context.part === 'coda',
    context.inWord.before === 0,
    context.inWord.after === 0,
    context.inWord.before === 1,
    context.inWord.after === 1,
    context.inSyllable.before === 0,
    context.inSyllable.after === 0,
    syllable?.inWord.before === 0,
    syllable?.inWord.after === 0,
    syllable && 1 / (1 + syllable.inPhrase.before),
    syllable && 1 / (1 + syllable.inPhrase.after),
    syllable && 1 / (1 + syllable.inSentence.before / 2),
    syllable && 1 / (1 + syllable.inSentence.after / 2),
    features.inSentence / 255,
    after?.context.syllable?.word.isFunctionWord,
    before?.context.syllable?.word.isFunctionWord,
    lengthOf(target),
    Math.max(0, lengthOf(target)),
    lengthOf(before),
    lengthOf(after),
    pitchOf(target) / 2,
    (pitchOf(target) - pitchOf(before)) / 2,
    (pitchOf(after) - pitchOf(target)) / 2,
  ];
  for (const value of scalars) input[at++] = Number(value ?? 0);
}
