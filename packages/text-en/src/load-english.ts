import { createAnalyzer } from '@halfphone/text';
import type { FrontEnd } from '@halfphone/utterance';
import { createNormaliser, type NormalisationOptions } from './normalisation/normaliser.js';
import { loadPronunciation, type Pronunciation, type PronunciationOptions } from './pronunciation/index.js';
import { findSentenceEnds } from './sentences/sentence-ends.js';
import { sentenceType } from './sentences/sentence-type.js';
import { createVocabulary } from './vocabulary.js';

export interface EnglishOptions extends PronunciationOptions, NormalisationOptions {}

export interface English extends FrontEnd {
  readonly formatPhones: Pronunciation['formatPhones'];
}

/** The English front end: text or SSML to tagged words, and words to phones. */
export async function loadEnglish(options: EnglishOptions = {}): Promise<English> {
  const pronunciation = await loadPronunciation(options);
  const { phoneSet, isWord, annotate, pronounce, formatPhones } = pronunciation;
  const language = options.language ?? 'en-US';
  const vocabulary = createVocabulary(pronunciation, 'lexicon' in options && options.lexicon !== undefined);
  const readWords = createAnalyzer({
    language,
    phoneSet,
    findSentenceEnds: (text) => findSentenceEnds(text, isWord),
    readTokens: createNormaliser(language, vocabulary, options),
    sentenceType,
  });
  return {
    language,
    phoneSet,
    analyze: (input, textOptions) => annotate(readWords(input, textOptions)),
    pronounce,
    formatPhones,
  };
}
