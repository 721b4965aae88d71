// What must hold between the fields of a record. Later stages' fields are absent at earlier stages.
import { UTTERANCE_LIMITS } from '../limits.js';
import type { PhoneSet } from '../phone-set.js';
import type { Cycles, Phone, SentenceBase, SpokenWord, TargetPhone } from '../schema.js';
import type { Span } from '../schema-text.js';
import { wordsOf } from '../walk.js';

type Problem = readonly [field: string, problem: string] | undefined;

export function spanRule({ start, end }: Span): Problem {
  return end < start ? ['end', `must not lie before the start, ${start}`] : undefined;
}

export function pitchRule({ f0 = [] }: Partial<TargetPhone>): Problem {
  const index = f0.findIndex((point, at) => at > 0 && point.time < f0[at - 1].time);
  return index < 0 ? undefined : [`f0[${index}].time`, 'must not lie before the point before it'];
}

export function wordRule(word: SpokenWord<Phone>): Problem {
  if (word.variants && word.variant !== undefined && word.variant >= word.variants.length) {
    return ['variant', `must be below ${word.variants.length}, the number of variants`];
  }
  return spanRule(word);
}

export function sentenceRule(sentence: SentenceBase<'audio'>): Problem {
  const words = wordsOf(sentence);
  const mark = sentence.marks?.findIndex(({ word }) => word > words.length) ?? -1;
  if (mark >= 0) return [`marks[${mark}].word`, `must be at most ${words.length}, the number of words`];
  let seconds = sentence.pause?.duration ?? 0;
  for (const { syllables = [], pause } of words) {
    for (const { phones } of syllables) for (const { duration = 0 } of phones) seconds += duration;
    seconds += pause?.duration ?? 0;
  }
  if (seconds <= UTTERANCE_LIMITS.sentenceSeconds) return spanRule(sentence);
  return ['tokens', `must last at most ${UTTERANCE_LIMITS.sentenceSeconds} seconds, not ${Math.round(seconds)}`];
}

export function cyclesRule(cycles: Cycles): Problem {
  const { marks, offsets } = cycles;
  if (cycles.length > UTTERANCE_LIMITS.sentenceSeconds * cycles.sampleRate) {
    return ['length', `must be at most ${UTTERANCE_LIMITS.sentenceSeconds} seconds of samples`];
  }
  for (const field of ['leads', 'voiced'] as const) {
    if (cycles[field].length !== marks.length) return [field, `must have ${marks.length} items, one for each mark`];
  }
  if (offsets.length !== marks.length + 1) return ['offsets', `must have ${marks.length + 1} items`];
  const mark = marks.findIndex((value, index) => index > 0 && value < marks[index - 1]);
  if (mark >= 0) return [`marks[${mark}]`, 'must not lie before the mark before it'];
  const offset = offsets.findIndex((value, at) => value < (offsets[at - 1] ?? 0) || value > cycles.samples.length);
  return offset < 0 ? undefined : [`offsets[${offset}]`, 'must be in order and lie within the samples'];
}

export function phoneSetRule({ phones }: PhoneSet): Problem {
  if (phones[0].manner !== 'pause') return ['phones[0]', 'must be the pause'];
  for (const field of ['symbol', 'sampa'] as const) {
    const names = phones.map((phone) => phone[field]);
    const index = names.findIndex((name, at) => names.indexOf(name) < at);
    if (index >= 0) return [`phones[${index}].${field}`, 'must differ from that of every other phone'];
  }
  return undefined;
}
