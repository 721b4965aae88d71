// A toy language, spoken with known boundaries. Each letter is a phone; a comma is a pause.
import { alignmentFeatures } from '@halfphone/hmm';
import { phoneInfo, phoneSetOf, segmentsOf, type Utterance } from '@halfphone/utterance';

export const RATE = 16000;
export const CLOSURE = 0.07;

/** The ARPAbet phone that each letter sounds like, and its formants. */
const SOUNDS: Record<string, [string, ...number[]]> = {
  a: ['AA', 750, 1150, 2600],
  i: ['IY', 300, 2350, 3000],
  u: ['UW', 320, 850, 2300],
  e: ['EH', 580, 1800, 2600],
  m: ['M', 250],
  s: ['S'],
  t: ['T'],
};
const english = phoneSetOf({ phoneSet: 'en-US' });
const phoneSet = {
  name: 'toy',
  phones: [
    english.phones[0],
    ...Object.entries(SOUNDS).map(([symbol, [like]]) => ({ ...phoneInfo(english, like), symbol, ipa: `/${symbol}` })),
  ],
};

export function randomFrom(seed: number) {
  let state = seed * 7919 + 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export function randomWords(count: number, random: () => number) {
  const syllable = () => 'mst'[Math.floor(random() * 3)] + 'aiue'[Math.floor(random() * 4)];
  return Array.from({ length: count }, () => syllable() + syllable() + (random() < 0.5 ? syllable() : ''));
}

/** `sa/su` is a word with two variants, and a full stop ends a sentence. */
export function transcript(text: string): Utterance<'phones'> {
  const sentences = [...text.matchAll(/[^.]+\.?/g)].map((sentence) => {
    const tokens = [...sentence[0].matchAll(/([a-z/]+)([,.]?)/g)].map(({ 1: spelling, 2: punctuation, index }) => {
      const span = { text: spelling, start: sentence.index + index, end: sentence.index + index + spelling.length };
      const variants = spelling
        .split('/')
        .map((name) => ({ name, syllables: [{ stress: 1, phones: [...name].map((symbol) => ({ symbol })) }] }));
      const word = { ...span, wordClass: 'X', source: 'dictionary', syllables: variants[0].syllables };
      const more = { ...(punctuation && { punctuation }), ...(variants.length > 1 && { variants, variant: 0 }) };
      return { ...span, kind: 'word', words: [{ ...word, ...more }] };
    });
    return { start: sentence.index, end: sentence.index + sentence[0].length, type: 'statement', tokens };
  });
  return {
    version: 1,
    stage: 'phones',
    language: 'und',
    phoneSet,
    text,
    sentences,
    notices: [],
  } as Utterance<'phones'>;
}

export function speak(text: string, { seed = 1, margin = 0.2, closure = CLOSURE, f0 = 125 } = {}) {
  const random = randomFrom(seed);
  const samples: number[] = [];
  const ends: { symbol: string; end: number }[] = [];
  const edge = margin > 0 ? '_' : '';
  let lastNoise = 0;
  for (const letter of edge + text.replace(/[ .]/g, '') + edge) {
    const [like, ...formants] = SOUNDS[letter] ?? ['pau'];
    const seconds = { _: margin, ',': 0.3, t: closure + 0.03 }[letter] ?? 0.07 + 0.07 * random();
    // One pitch period of the sound: harmonics, shaped by the formants.
    const period = Float32Array.from({ length: formants.length ? RATE / f0 : 1 }, (_, n) => {
      let sum = 0;
      for (let hz = f0; hz < 4000 && formants.length > 0; hz += f0) {
        const gain = formants.reduce((total, formant, k) => total + 0.5 ** k / (1 + ((hz - formant) / 90) ** 2), 0);
        sum += gain * Math.sin((2 * Math.PI * hz * n) / RATE);
      }
      return 0.08 * sum;
    });
    for (let n = 0; n < seconds * RATE; n++) {
      const noise = random() - 0.5;
      const hiss = letter === 's' ? 0.06 : letter === 't' && n > closure * RATE ? 0.04 : 0;
      samples.push(
        period[samples.length % period.length] + hiss * (noise - (letter === 's' ? lastNoise : 0)) + 0.0003 * noise,
      );
      lastNoise = noise;
    }
    ends.push({ symbol: like === 'pau' ? like : letter, end: samples.length / RATE });
  }
  const audio = { sampleRate: RATE, samples: Float32Array.from(samples) };
  return { audio, ends, features: alignmentFeatures(audio), utterance: transcript(text) };
}

export function endsOf(utterance: Utterance<'prosody'>) {
  let end = 0;
  return segmentsOf(utterance.sentences[0]).map(({ phone }) => {
    end += phone.duration;
    return { symbol: phone.symbol, end };
  });
}
