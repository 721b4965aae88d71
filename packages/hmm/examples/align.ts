import { align, alignmentFeatures, loadSeedAligner, trainAligner } from '@halfphone/hmm';
import { segmentsOf, type Utterance } from '@halfphone/utterance';

// A crude "see": hiss from 0.2 s, then a buzz with the formants of /i/ from 0.35 s to 0.6 s.
const ring = (i: number, hz: number): number => Math.exp(-(i % 128) / 40) * Math.sin(((i % 128) * hz) / 2546);
const samples = Float32Array.from({ length: 12_800 }, (_, i) => {
  if (i < 3200 || i >= 9600) return 0;
  return i < 5600 ? 0.02 * (Math.sin(i * i) - Math.sin((i - 1) ** 2)) : 0.3 * ring(i, 300) + 0.05 * ring(i, 2300);
});

// A front end such as @halfphone/text-en makes this from text.
const span = { text: 'see', start: 0, end: 3 };
const syllables = [{ stress: 1, phones: [{ symbol: 'S' }, { symbol: 'IY' }] }] as const;
const word = { ...span, wordClass: 'VERB', source: 'dictionary', syllables } as const;
const utterance: Utterance<'phones'> = {
  version: 1,
  stage: 'phones',
  language: 'en-US',
  phoneSet: 'en-US',
  text: 'see',
  sentences: [{ start: 0, end: 3, type: 'statement', tokens: [{ ...span, kind: 'word', words: [word] }] }],
  notices: [],
};

const input = { utterance, features: alignmentFeatures({ sampleRate: 16_000, samples }) };
const model = trainAligner([input], { seed: await loadSeedAligner() });
const [sentence] = align(model, input).utterance.sentences;

console.log(
  segmentsOf(sentence)
    .map(({ phone }) => `${phone.symbol} ${phone.duration.toFixed(2)}`)
    .join(', '),
);
// pau 0.20, S 0.16, IY 0.24, pau 0.20
