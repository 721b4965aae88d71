// Transplanted prosody (CircumReality 5.9): durations and F0 from a recording of the same text, or an edited copy.
import { HalfphoneError } from '@halfphone/io';
import {
  mapPhones,
  mapWords,
  type PhoneInfo,
  type PhoneSet,
  phoneDistance,
  phoneInfo,
  phoneSetOf,
  segmentsOf,
  type TargetPhone,
  type Utterance,
  wordsOf,
} from '@halfphone/utterance';
import { spelling } from './attributes/words.js';
import { withoutOctaveErrors } from './corpus/octaves.js';
import { pitchOf, roughRegister } from './corpus/recordings.js';
import { type Curve, middles, type TimeSpan, through } from './f0/curve.js';
import { timesOf } from './plan.js';
import { mean, sum } from './statistics.js';

export interface TransplantOptions {
  /** Take the durations and the pauses between words. Default true. */
  readonly duration?: boolean;
  /** Default true. */
  readonly f0?: boolean;
  /** Take each phone's level, moved so that the mean stays the target's. Default false. */
  readonly energy?: boolean;
  /** True if the source was edited, not recorded: then a leap of an octave is meant, and is no tracker's error. */
  readonly edited?: boolean;
  /** Whose mean pitch to speak at. Default `target`, so that a man's tune suits a woman's voice; `source` if edited. */
  readonly pitch?: 'source' | 'target';
}

interface Timed extends TimeSpan {
  readonly info: PhoneInfo;
  readonly energy: number;
}

/** A whole utterance on one time line. */
interface Performance {
  readonly words: { readonly name: string; readonly phones: Timed[]; pause?: TargetPhone }[];
  readonly curve?: Curve;
  readonly meanPitch: number;
  readonly meanLevel: number;
}

function performanceOf(utterance: Utterance<'prosody'>, isRecorded: boolean): Performance {
  const phoneSet = phoneSetOf(utterance);
  const words: Performance['words'] = [];
  const segments = utterance.sentences.flatMap((sentence) => {
    const before = words.length;
    for (const word of wordsOf(sentence)) words.push({ name: spelling(word), phones: [] });
    return segmentsOf(sentence).map((segment) => ({ ...segment, wordIndex: before + segment.wordIndex }));
  });
  const phones = segments.map(({ phone }) => phone);
  const times = timesOf(phones.map(({ duration }) => duration));
  segments.forEach(({ phone, syllable, wordIndex }, at) => {
    const word = words[wordIndex];
    if (syllable)
      word.phones.push({
        start: times[at],
        end: times[at + 1],
        info: phoneInfo(phoneSet, phone.symbol),
        energy: phone.energy,
      });
    else if (word) word.pause = { ...phone, f0: [], duration: phone.duration + (word.pause?.duration ?? 0) };
  });
  const measured = pitchOf(phones, times);
  const pitch = isRecorded ? withoutOctaveErrors(measured, roughRegister(measured)) : measured;
  return {
    words,
    curve: pitch.length > 0 ? through(pitch) : undefined,
    meanPitch: sum(pitch.map(({ value, weight }) => value * weight)) / sum(pitch.map(({ weight }) => weight)),
    meanLevel: mean(words.flatMap((word) => word.phones.map(({ energy }) => energy))),
  };
}

/** Where in the source each of a word's phones was said. Where the two say the word differently, time is shared out. */
function matchPhones(own: readonly Timed[], source: readonly Timed[]): Timed[] {
  if (source.length === 0) return [...own];
  if (own.length === source.length && own.every(({ info }, at) => phoneDistance(info, source[at].info) < 3.5))
    return [...source];
  const [from, to] = [source[0].start, source[source.length - 1].end];
  const map = (time: number): number =>
    from + ((time - own[0].start) / Math.max(1e-6, own[own.length - 1].end - own[0].start)) * (to - from);
  return own.map((phone) => ({ ...phone, start: map(phone.start), end: map(phone.end) }));
}

function requireSameWords(target: Performance, source: Performance): void {
  for (let at = 0; at < Math.max(target.words.length, source.words.length); at++) {
    const [wanted, given] = [target, source].map(({ words }) => (words[at] ? `"${words[at].name}"` : 'missing'));
    if (wanted === given) continue;
    throw new HalfphoneError(
      'invalid-input',
      `Word ${at + 1} is ${wanted} in the text but ${given} in the source of the prosody. Give both the same words.`,
    );
  }
}

/** The target with the source's prosody. The silence before the first word and after the last stays the target's. */
export function transplantProsody(
  target: Utterance<'prosody'>,
  source: Utterance<'prosody'>,
  options: TransplantOptions = {},
): Utterance<'prosody'> {
  const { duration = true, f0 = true, energy = false, edited = false, pitch = edited ? 'source' : 'target' } = options;
  const [own, donor] = [performanceOf(target, false), performanceOf(source, !edited)];
  requireSameWords(own, donor);
  const phoneSet: PhoneSet = phoneSetOf(target);
  const matches = own.words.flatMap(({ phones }, at) => matchPhones(phones, donor.words[at].phones));
  const shift = pitch === 'target' && own.curve ? own.meanPitch - donor.meanPitch : 0;
  const curve = f0 ? donor.curve : undefined;
  let [phoneCount, wordCount] = [0, 0];
  const change = (phone: TargetPhone): TargetPhone => {
    const { start, end, energy: level } = matches[phoneCount++];
    const shares = phoneInfo(phoneSet, phone.symbol).voiced ? middles(5) : [];
    return {
      symbol: phone.symbol,
      duration: duration && end > start ? end - start : phone.duration,
      energy: energy ? level + own.meanLevel - donor.meanLevel : phone.energy,
      f0: curve
        ? shares.map((time) => ({ time, value: Math.exp(curve(start + time * (end - start)) + shift) }))
        : phone.f0,
    };
  };
  const sentences = target.sentences.map((sentence, index) => {
    const segments = segmentsOf(sentence);
    const changed = mapPhones<'prosody', 'prosody'>(sentence, (phone, at) =>
      segments[at].syllable ? change(phone) : phone,
    );
    const last = wordsOf(sentence).length - 1;
    const paused = mapWords<'prosody', 'prosody'>(changed, (word, at) => {
      const { pause } = donor.words[wordCount++];
      if (!duration || wordCount === own.words.length || word.requestedPause !== undefined) return word;
      const { pause: _own, ...bare } = word;
      if (at < last) return pause ? { ...bare, pause, break: 3 } : { ...bare, ...(word.break === 3 && { break: 2 }) };
      // The next sentence's opening pause is part of the same silence.
      const rest = (pause?.duration ?? 0) - (target.sentences[index + 1]?.pause?.duration ?? 0);
      return pause && rest > 0 ? { ...bare, pause: { ...pause, duration: rest } } : bare;
    });
    return { ...changed, ...paused };
  });
  return { ...target, sentences };
}
