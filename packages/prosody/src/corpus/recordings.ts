// Aligned recordings as the trainers want them: a plan for each sentence, and what the speaker did with it.
import { HalfphoneError } from '@halfphone/io';
import type { Row } from '@halfphone/learn';
import { phoneSetOf, segmentsOf, type TargetPhone, type Utterance } from '@halfphone/utterance';
import { phoneRows } from '../attributes/phones.js';
import { type Coding, codingOf } from '../attributes/syllables.js';
import { type Plan, planOf, timesOf } from '../plan.js';
import { deviation, mean, median } from '../statistics.js';
import { type PitchSample, type Register, withoutOctaveErrors } from './octaves.js';
import { splitAtFullStops } from './sentences.js';

export interface MeasuredPitch extends PitchSample {
  /** An index into the plan's phones. */
  readonly phone: number;
  /** The seconds that the sample stands for. */
  readonly weight: number;
}

export interface Recording {
  readonly plan: Plan;
  readonly phones: readonly TargetPhone[];
  readonly times: readonly number[];
  /** Free of octave errors. */
  readonly pitch: readonly MeasuredPitch[];
}

export interface Corpus {
  readonly recordings: readonly Recording[];
  /** False for a corpus of single words or syllables, which says nothing of sentence prosody. */
  readonly hasSentences: boolean;
  /** The whole sentences if there are enough, else everything: what sets the speaker's rate and register. */
  readonly typical: readonly Recording[];
  readonly register: Register;
  readonly coding: Coding;
}

const LEAST_SENTENCE_WORDS = 4;
const LEAST_SENTENCES = 5;
/** For a corpus without any pitch. */
const PLAIN_REGISTER: Register = { centre: Math.log(150), spread: 0.15 };
const FRAME = 0.01;
const LEAST_SPREAD = 0.03;
/** Turns a median absolute deviation into a standard deviation. */
const MAD_SCALE = 1.4826;

export function pitchOf(phones: readonly TargetPhone[], times: readonly number[]): MeasuredPitch[] {
  return phones.flatMap(({ f0, duration }, phone) => {
    // A phone that was voiced only in part has its points closer together than its length suggests.
    const spacing =
      f0.length > 1 ? Math.min(1 / f0.length, f0[1].time - f0[0].time) * duration : Math.min(duration, FRAME);
    return f0
      .filter(({ value }) => value > 0 && duration > 0)
      .map(({ time, value }) => ({
        time: times[phone] + time * duration,
        value: Math.log(value),
        phone,
        weight: Math.max(0, spacing),
      }));
  });
}

/** By medians, which octave errors hardly move. */
export function roughRegister(pitch: readonly PitchSample[]): Register {
  const centre = median(pitch.map(({ value }) => value));
  return { centre, spread: Math.max(0.1, MAD_SCALE * median(pitch.map(({ value }) => Math.abs(value - centre)))) };
}

/** Log F0 about every 10 ms where it was measured, so that a long vowel counts for more than a short one. */
export function framesOf(pitch: readonly MeasuredPitch[]): MeasuredPitch[] {
  let owed = 0;
  return pitch.flatMap((sample) => {
    owed += sample.weight / FRAME;
    const copies = Math.floor(owed);
    owed -= copies;
    return new Array<MeasuredPitch>(copies).fill(sample);
  });
}

function readCorpus(utterances: readonly Utterance<'prosody'>[]): Corpus {
  if (utterances.some(({ stage }) => ['words', 'phones'].includes(stage))) {
    throw new HalfphoneError('invalid-input', 'These utterances have no timed phones. Give aligned recordings.');
  }
  const raw = utterances.flatMap((utterance) =>
    utterance.sentences.flatMap(splitAtFullStops).map((sentence): Recording => {
      const phones = segmentsOf(sentence).map(({ phone }) => phone);
      const times = timesOf(phones.map(({ duration }) => duration));
      const plan = planOf(sentence, phoneSetOf(utterance));
      // What a tracker finds at the edges of a voiceless phone is mostly noise, and synthesis never asks for it.
      return {
        plan,
        phones,
        times,
        pitch: pitchOf(phones, times).filter(({ phone }) => plan.phones[phone].phone.voiced),
      };
    }),
  );
  if (!raw.some(({ plan }) => plan.syllables.length > 0)) {
    throw new HalfphoneError('invalid-input', 'There are no words to learn from. Give some aligned recordings.');
  }
  const rough = roughRegister(raw.flatMap(({ pitch }) => pitch));
  const recordings = raw
    .filter(({ plan }) => plan.syllables.length > 0)
    .map((recording) => ({ ...recording, pitch: withoutOctaveErrors(recording.pitch, rough) }));
  const sentences = recordings.filter(
    ({ plan }) => plan.syllables[0].word.inSentence.after + 1 >= LEAST_SENTENCE_WORDS,
  );
  const hasSentences = sentences.length >= LEAST_SENTENCES;
  const typical = hasSentences ? sentences : recordings;
  const values = typical.flatMap(({ pitch }) => framesOf(pitch).map(({ value }) => value));
  const register =
    values.length > 0 ? { centre: mean(values), spread: Math.max(LEAST_SPREAD, deviation(values)) } : PLAIN_REGISTER;
  return { recordings, hasSentences, typical, register, coding: codingOf(recordings.map(({ plan }) => plan)) };
}

const kept: WeakMap<readonly Utterance<'prosody'>[], { utterances: readonly Utterance<'prosody'>[]; corpus: Corpus }> =
  new WeakMap();

/** Trainers that are given the same list share the work. */
export function corpusOf(utterances: readonly Utterance<'prosody'>[]): Corpus {
  const last = kept.get(utterances);
  if (last?.utterances.length === utterances.length && last.utterances.every((one, index) => one === utterances[index]))
    return last.corpus;
  const corpus = readCorpus(utterances);
  kept.set(utterances, { utterances: [...utterances], corpus });
  return corpus;
}

/** A row and a target for each spoken phone that `targetOf` gives one for. */
export function phoneExamples<Target>(
  recordings: readonly Recording[],
  coding: Coding,
  targetOf: (recording: Recording, phone: number) => Target | undefined,
): { rows: Row[]; targets: Target[] } {
  const rows: Row[] = [];
  const targets: Target[] = [];
  for (const recording of recordings) {
    phoneRows(recording.plan, coding).forEach((row, phone) => {
      const target = row && targetOf(recording, phone);
      if (!row || target === undefined) return;
      rows.push(row);
      targets.push(target);
    });
  }
  return { rows, targets };
}
