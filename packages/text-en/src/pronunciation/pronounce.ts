import { HalfphoneError } from '@halfphone/io';
import {
  type Notice,
  type Phone,
  type Sentence,
  type SpokenWord,
  type Stage,
  type WordText,
  wordsOf,
} from '@halfphone/utterance';
import type { Citation } from './citation.js';
import { variantsOf } from './connected-speech.js';
import { spell } from './letters.js';
import { parsePhones } from './parse-phones.js';
import { type Accent, isVowel, syllabify } from './phones.js';
import { plainSpelling } from './spelling.js';
import type { UserLexicon } from './user-lexicon.js';

interface Parts {
  readonly accent: Accent;
  readonly citation: (spelling: string) => Citation;
  readonly userLexicon: UserLexicon['read'];
  /** The pronunciation of the word at `index`, if it depends on the words around it. */
  readonly inContext: (words: readonly WordText[], spellings: readonly string[], index: number) => Citation | undefined;
}

function fromMarkup(word: WordText, accent: Accent, notices: Notice[]): Citation | undefined {
  if (!word.reading || word.reading.alphabet === 'letters') return undefined;
  const { alphabet, value } = word.reading;
  try {
    if (alphabet === 'pinyin') throw new HalfphoneError('invalid-input', 'English takes ipa, sampa or arpabet phones.');
    return { phones: parsePhones(value, alphabet, accent), source: 'markup' };
  } catch (error) {
    if (!(error instanceof HalfphoneError)) throw error;
    const message = `${error.message} "${word.text}" is read as written.`;
    notices.push({ code: 'unknown-phone', message, start: word.start, end: word.end });
    return undefined;
  }
}

function spokenWord(
  word: WordText,
  spelling: string,
  citation: Citation,
  accent: Accent,
  next?: string,
): SpokenWord<Phone> {
  const { source, alternatives = [] } = citation;
  if (source === 'markup' || source === 'user-lexicon') {
    return { ...word, syllables: syllabify(citation.phones), source };
  }
  const phones = spelling === 'the' && source === 'dictionary' && isVowel(next) ? ['DH', 'IY0'] : citation.phones;
  const offered = variantsOf({ spelling, phones, alternatives, next, accent });
  // A letter's name is never reduced.
  const variants = (source === 'letters' ? offered.slice(0, 1) : offered).map((variant) => ({
    name: variant.name,
    syllables: syllabify(variant.phones),
  }));
  const { syllables } = variants[0];
  return variants.length > 1 ? { ...word, syllables, source, variants, variant: 0 } : { ...word, syllables, source };
}

function pronounceSentence(sentence: Sentence<'words'>, parts: Parts, notices: Notice[]): Sentence<'phones'> {
  const words = wordsOf(sentence);
  const spellings = words.map(({ text }) => plainSpelling(text));
  const fromUser = parts.userLexicon(words.map(({ text }) => text));
  const citations = words.map((word, index): Citation => {
    const marked = fromMarkup(word, parts.accent, notices);
    if (marked) return marked;
    if (word.reading?.alphabet === 'letters')
      return { phones: spell(plainSpelling(word.reading.value), parts.accent), source: 'letters' };
    const phones = fromUser[index];
    if (phones) return { phones, source: 'user-lexicon' };
    return parts.inContext(words, spellings, index) ?? parts.citation(spellings[index]);
  });
  const spoken = words.map((word, index): SpokenWord<Phone>[] => {
    if (citations[index].phones.length === 0) {
      const message = `"${word.text.slice(0, 40)}" has no English pronunciation and is left out. Give it one in a lexicon.`;
      notices.push({ code: 'unpronounceable', message, start: word.start, end: word.end });
      return [];
    }
    const runsOn = !/[^-'"‘’“”]/.test(word.punctuation ?? '') && !word.requestedPause;
    const next = runsOn ? citations[index + 1]?.phones[0] : undefined;
    return [spokenWord(word, spellings[index], citations[index], parts.accent, next)];
  });
  let index = 0;
  const tokens = sentence.tokens.map((token) => ({ ...token, words: token.words.flatMap(() => spoken[index++]) }));
  const { pause: _pause, marks, ...rest } = sentence;
  if (!marks) return { ...rest, tokens };
  const keptBefore = [0];
  for (const kept of spoken) keptBefore.push(keptBefore[keptBefore.length - 1] + kept.length);
  return { ...rest, tokens, marks: marks.map((mark) => ({ ...mark, word: keptBefore[mark.word] ?? mark.word })) };
}

export function createPronouncer(parts: Parts): Stage<'words', 'phones'> {
  return (utterance) => {
    const notices = [...utterance.notices];
    const sentences = utterance.sentences.map((sentence) => pronounceSentence(sentence, parts, notices));
    return { ...utterance, stage: 'phones', phoneSet: parts.accent, sentences, notices };
  };
}
