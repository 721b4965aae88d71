// A made-up speaker whose prosody follows known rules, so that tests can ask whether a model recovers them.
import { createRandom } from '@halfphone/learn';
import {
  mapPhones,
  mapWords,
  phoneContexts,
  phoneSetOf,
  segmentsOf,
  UTTERANCE_VERSION,
  wordsOf,
} from '@halfphone/utterance';

const LEXICON = {
  the: ['DET', 'DH AX0'],
  a: ['DET', 'AX0'],
  and: ['CCONJ', 'AE0 N D'],
  in: ['ADP', 'IH0 N'],
  to: ['ADP', 'T UW0'],
  we: ['PRON', 'W IY1'],
  you: ['PRON', 'Y UW1'],
  did: ['AUX', 'D IH1 D'],
  when: ['SCONJ', 'W EH1 N'],
  saw: ['VERB', 'S AO1'],
  need: ['VERB', 'N IY1 D'],
  remember: ['VERB', 'R IH0.M EH1 M.B ER0'],
  ran: ['VERB', 'R AE1 N'],
  man: ['NOUN', 'M AE1 N'],
  money: ['NOUN', 'M AH1.N IY0'],
  lemons: ['NOUN', 'L EH1.M AX0 N Z'],
  limes: ['NOUN', 'L AY1 M Z'],
  beans: ['NOUN', 'B IY1 N Z'],
  village: ['NOUN', 'V IH1.L AX0 JH'],
  cat: ['NOUN', 'K AE1 T'],
  old: ['ADJ', 'OW1 L D'],
  yellow: ['ADJ', 'Y EH1.L OW0'],
};

function wordOf(text) {
  const tone = /^(\w)([aiu])(\d)$/.exec(text);
  if (tone)
    return {
      wordClass: tone[1] === 'm' ? 'NOUN' : 'VERB',
      syllables: [{ stress: 1, tone: Number(tone[3]), phones: [{ symbol: tone[1] }, { symbol: tone[2] }] }],
    };
  const [wordClass, phones] = LEXICON[text];
  const syllables = phones.split('.').map((syllable) => ({
    stress: Number(/\d/.exec(syllable)![0]),
    phones: syllable.split(' ').map((symbol) => ({ symbol: symbol.replace(/\d/, '') })),
  }));
  return { wordClass, syllables };
}

/** One sentence at the `phones` stage. `extras` adds fields to words by position. Words such as `ma3` have tones. */
export function text(input, extras = {}, sentence = {}) {
  const tokens = [...input.matchAll(/(\w+)([^\w\s]*)/g)].map(({ 1: name, 2: punctuation, index: start }, at) => {
    const span = { text: name, start, end: start + name.length };
    return {
      ...span,
      kind: 'word',
      words: [{ ...span, ...wordOf(name), source: 'dictionary', ...(punctuation && { punctuation }), ...extras[at] }],
    };
  });
  const language = /\d/.test(input) ? 'zh-CN' : 'en-US';
  const type = input.endsWith('?') ? 'yes-no-question' : 'statement';
  return {
    version: UTTERANCE_VERSION,
    stage: 'phones',
    language,
    phoneSet: language,
    text: input,
    sentences: [{ start: 0, end: input.length, type, tokens, ...sentence }],
    notices: [],
  };
}

/** In log F0, from a syllable's start to its end. */
const TONES = [
  [0, 0],
  [0.2, 0.2],
  [-0.1, 0.2],
  [-0.2, -0.3],
  [0.3, -0.2],
];

/** Pauses before "and" and "when", lengthens stress and phrase ends, lifts accents or follows tones, and declines. */
export function perform(utterance, { hertz = 120, pace = 1, random = createRandom(1) } = {}) {
  const [plain] = utterance.sentences;
  const words = wordsOf<'phones'>(plain);
  const pause = { symbol: 'pau' };
  const pausesAfter = (at) => !words[at + 1] || words[at].punctuation || ['and', 'when'].includes(words[at + 1].text);
  const paused = {
    ...mapWords<'phones', 'phones'>(plain, (word, at) => (pausesAfter(at) ? { ...word, pause } : word)),
    pause,
  };
  const contexts = phoneContexts(paused, phoneSetOf(utterance));
  const sentence = mapPhones<'phones', 'prosody'>(paused, ({ symbol }, at) => {
    const { phone, syllable, part } = contexts[at];
    if (!syllable) return { symbol, duration: 0.25, energy: -70, f0: [] };
    const vowel = part === 'nucleus';
    const duration =
      pace *
      (vowel ? 0.07 : 0.06) *
      (vowel && syllable.accent ? 1.6 : 1) *
      (syllable.inPhrase.after === 0 ? 1.5 : 1) *
      (0.9 + 0.2 * random());
    const { before, after } = syllable.inSentence;
    const [from, to] = TONES[syllable.syllable.tone ?? 0];
    const level =
      0.15 -
      (0.3 * before) / (before + after + 1) +
      (syllable.accent && !syllable.syllable.tone ? 0.15 : 0) +
      0.03 * (random() - 0.5);
    const f0 = [1 / 6, 0.5, 5 / 6].map((time) => ({
      time,
      value: hertz * Math.exp(level + from + (vowel ? time * (to - from) : 0)),
    }));
    return {
      symbol,
      duration,
      energy: (vowel ? -20 : -30) - 6 * (before / (before + after + 1)) + random(),
      f0: phone.voiced ? f0 : [],
    };
  });
  return { ...utterance, stage: 'prosody', sentences: [sentence] };
}

function picker(random) {
  return (choices) => choices.split(' ')[Math.floor(random() * choices.split(' ').length)];
}

export function recordings(count, seed, habits = {}) {
  const random = createRandom(seed);
  const pick = picker(random);
  const thing = () =>
    `${pick('the a')} ${random() < 0.4 ? pick('old yellow') : ''} ${pick('man money lemons limes beans village cat')}`;
  const clause = () =>
    `${pick('we you')} ${pick('saw need remember')} ${thing()} ${random() < 0.4 ? `in ${thing()}` : ''}`;
  return Array.from({ length: count }, () =>
    perform(text(`${clause()} ${random() < 0.6 ? `${pick('and when')} ${clause()}` : ''}`), { ...habits, random }),
  );
}

export function toneRecordings(count, seed) {
  const random = createRandom(seed);
  const pick = picker(random);
  const syllable = () => pick('m l n') + pick('a i u') + pick('1 2 3 4');
  return Array.from({ length: count }, () =>
    perform(text(Array.from({ length: 5 + Math.floor(random() * 6) }, syllable).join(' ')), { random }),
  );
}

export const words = (utterance) => utterance.sentences.flatMap(wordsOf);
export const phonesOf = (word) => word.syllables.flatMap(({ phones }) => phones);
export const spoken = (utterance) => words(utterance).flatMap(phonesOf);
export const segments = (utterance) => utterance.sentences.flatMap(segmentsOf).map(({ phone }) => phone);
export const seconds = (phones) => phones.reduce((total, { duration }) => total + duration, 0);
export const hertzOf = (phones): number[] => phones.flatMap(({ f0 }) => f0.map(({ value }) => value));
export const mean = (values) => values.reduce((total, value) => total + value, 0) / values.length;
export const spread = (values) =>
  Math.sqrt(mean(values.map((value) => Math.log(value) ** 2)) - mean(values.map(Math.log)) ** 2);
export const semitones = (from, to) => 12 * Math.log2(to / from);
