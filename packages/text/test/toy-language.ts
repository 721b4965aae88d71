import { createAnalyzer } from '@halfphone/text';
import { type FrontEnd, wordsOf } from '@halfphone/utterance';

/** Words are runs of letters and digits, and a stop ends a sentence. `say-as` shows in a token's kind. */
export const analyze = createAnalyzer({
  language: 'en-US',
  phoneSet: 'en-US',
  findSentenceEnds: (text) => [...text.matchAll(/\.(?=\s)|。/g)].map(({ index }) => index + 1),
  readTokens: (text, { sayAs }) =>
    [...text.matchAll(/(\w+|[\u4e00-\u9fff])|\S/gu)].map(({ 0: token, 1: word, index }) => ({
      start: index,
      end: index + token.length,
      kind: sayAs?.interpretAs ?? (word ? 'word' : 'punctuation'),
      words: word ? [{ text: word }] : [],
      ...(token === '§' && { notice: { code: 'skipped', message: 'Skipped.' } }),
    })),
  sentenceType: () => 'statement',
});

export const frontEnd = { analyze } as FrontEnd;

export const ssml = (fragment: string) => analyze(fragment, { markup: 'ssml' });

export const words = (fragment: string) => ssml(fragment).sentences.flatMap(wordsOf);
