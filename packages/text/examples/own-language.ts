import { createAnalyzer } from '@halfphone/text';
import { wordsOf } from '@halfphone/utterance';

const DIGITS = ['nul', 'unu', 'du', 'tri', 'kvar', 'kvin', 'ses', 'sep', 'ok', 'naŭ'];

const analyze = createAnalyzer({
  language: 'eo',
  phoneSet: 'en-US',
  findSentenceEnds: (text) => [...text.matchAll(/[.!?](?=\s)/g)].map(({ index }) => index + 1),
  readTokens: (text) =>
    [...text.matchAll(/(\p{L}+)|(\d)|\S/gu)].map(({ 0: token, 1: word, 2: digit, index }) => ({
      start: index,
      end: index + token.length,
      kind: word ? 'word' : digit ? 'number' : 'punctuation',
      words: word || digit ? [{ text: word ?? DIGITS[Number(digit)] }] : [],
    })),
  sentenceType: () => 'statement',
});

const { sentences } = analyze('<speak>Jen <prosody rate="50%">3</prosody> katoj.</speak>');
console.log(wordsOf(sentences[0])[1]);
// { wordClass: 'X', text: 'tri', start: 31, end: 32, controls: { rate: 0.5 } }
