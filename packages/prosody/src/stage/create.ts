import { HalfphoneError } from '@halfphone/io';
import {
  mapPhones,
  mapWords,
  PAUSE,
  type PhoneSet,
  phoneSetOf,
  type SentenceBase,
  type Stage,
  type TargetPhone,
  wordsOf,
} from '@halfphone/utterance';
import { type ProsodyModel, type ProsodyOptions, partOf } from '../model.js';
import { PROSODY_TASKS } from '../models.js';
import type { Parts } from '../parts.js';
import { planOf, timesOf } from '../plan.js';
import { checked, isPositive } from './checks.js';
import { emphasisOf } from './emphasis.js';
import { intonate } from './intonation.js';
import { labelWords } from './labels.js';
import { withShortOffGlides } from './off-glides.js';
import { OPENING_PAUSE, silencesOf } from './silences.js';

const PAUSE_LEVEL = -70;
/** F0 models see every pause as this long, and phones at the speaker's own rate, so controls leave the tune alone. */
const NOMINAL_PAUSE = 0.2;

/** The sentence with its breaks, accents and pauses, and the pauses' durations in order. */
function phrase(sentence: SentenceBase<'phones'>, parts: Parts): { phrased: SentenceBase<'phones'>; pauses: number[] } {
  const given = wordsOf(sentence);
  const labelled = labelWords(given, parts);
  const silences = silencesOf(sentence, given, labelled, parts.pauses);
  const opening = sentence.requestedPause ?? (given.length > 0 ? OPENING_PAUSE : 0);
  const pause = { symbol: PAUSE.symbol };
  const phrased = mapWords<'phones', 'phones'>(sentence, (_, at) => {
    const { pause: _given, ...word } = labelled[at];
    if (!(silences[at] > 0)) return word;
    return { ...word, pause, break: at === given.length - 1 ? 4 : (given[at].break ?? 3) };
  });
  return {
    phrased: opening > 0 ? { ...phrased, pause } : phrased,
    pauses: [opening, ...silences].filter((seconds) => seconds > 0),
  };
}

function speak(sentence: SentenceBase<'phones'>, phoneSet: PhoneSet, parts: Parts): SentenceBase<'prosody'> {
  const { phrased, pauses } = phrase(sentence, parts);
  const plan = planOf(phrased, phoneSet);
  const { phones } = plan;
  const predicted = checked(
    'duration',
    parts.duration(plan),
    phones.length,
    (value, at) => !phones[at].syllable || isPositive(value),
  );
  const durations = withShortOffGlides(plan, predicted).map((duration, at) =>
    phones[at].syllable ? duration * emphasisOf(phones[at].syllable).length : NOMINAL_PAUSE,
  );
  const levels = checked(
    'intensity',
    parts.intensity(plan),
    phones.length,
    (value, at) => !phones[at].syllable || Number.isFinite(value),
  );
  const times = timesOf(durations);
  const f0 = intonate(plan, times, parts.f0(plan, times));
  let pause = 0;
  return mapPhones<'phones', 'prosody'>(phrased, ({ symbol }, at): TargetPhone => {
    const { syllable } = phones[at];
    if (!syllable) return { symbol, duration: pauses[pause++], energy: PAUSE_LEVEL, f0: [] };
    const { rate = 1, volume = 0 } = syllable.word.word.controls ?? {};
    return {
      symbol,
      duration: durations[at] / rate,
      energy: levels[at] + emphasisOf(syllable).level + volume,
      f0: f0[at],
    };
  });
}

/** The stage that gives words their breaks, accents and pauses, and phones their duration, energy and F0. */
export function createProsody(model: ProsodyModel, options: ProsodyOptions = {}): Stage<'phones', 'prosody'> {
  const unknown = Object.keys(options).find((key) => !(PROSODY_TASKS as readonly string[]).includes(key));
  if (unknown)
    throw new HalfphoneError('usage', `"${unknown}" is no prosody task. Use one of ${PROSODY_TASKS.join(', ')}.`);
  const parts = Object.fromEntries(
    PROSODY_TASKS.map((task) => [task, partOf(model, task, options[task])]),
  ) as unknown as Parts;
  return (utterance) => {
    const phoneSet = phoneSetOf(utterance);
    return {
      ...utterance,
      stage: 'prosody',
      sentences: utterance.sentences.map((sentence) => speak(sentence, phoneSet, parts)),
    };
  };
}
