import { UTTERANCE_VERSION, type Word } from '@halfphone/utterance';
import type { Vocabulary } from './normalisation/context.js';
import type { Pronunciation } from './pronunciation/index.js';

/** Answers normalisation's questions about a word by pronouncing it on its own. */
export function createVocabulary({ isWord, pronounce, phoneSet }: Pronunciation, hasUserLexicon: boolean): Vocabulary {
  const lookUp = (text: string): Word<'phones'> | undefined => {
    if (!isWord(text)) return undefined;
    const span = { start: 0, end: text.length };
    const token = { ...span, text, kind: 'word', words: [{ ...span, text, wordClass: 'X' as const }] };
    const sentences = [{ ...span, type: 'statement' as const, tokens: [token] }];
    const alone = pronounce({
      version: UTTERANCE_VERSION,
      stage: 'words',
      language: phoneSet,
      phoneSet,
      text,
      sentences,
      notices: [],
    });
    return alone.sentences[0]?.tokens[0]?.words[0];
  };
  return {
    isWord,
    // No word has a syllable for each of its letters.
    isSaidAsLetters: (text) => (lookUp(text)?.syllables.length ?? 0) >= text.length,
    isUserWord: hasUserLexicon ? (text) => lookUp(text)?.source === 'user-lexicon' : undefined,
  };
}
