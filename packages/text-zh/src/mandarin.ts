import { HalfphoneError, openAssets, unpackModel } from '@halfphone/io';
import { createAnalyzer } from '@halfphone/text';
import { type FrontEnd, wordsOf } from '@halfphone/utterance';
import { createReadingChooser } from './heteronyms/choose-reading.js';
import { HETERONYMS_FORMAT, type HeteronymModel } from './heteronyms/classifier.js';
import { LEXICON_FORMAT, type LexiconModel } from './lexicon/format.js';
import { createLexicon } from './lexicon/lexicon.js';
import { createTokenReader } from './normalise/read-tokens.js';
import { findSentenceEnds, sentenceType } from './normalise/sentences.js';
import { formatSyllable, type Notation } from './pinyin/notation.js';
import { PHONE_SET } from './pinyin/syllable.js';
import { createPronouncer } from './pronounce.js';
import { addUserWords } from './user-lexicon.js';

export interface MandarinOptions {
  /** With `false`, each character keeps its dictionary tone and is one syllable, the 儿 of erhua too. Default `true`. */
  readonly sandhi?: boolean;
  /** What `formatPhones` writes. Default `pinyin`. */
  readonly notation?: Notation;
  /** Your own words, in Chinese characters or Latin letters, each with its pinyin in dictionary tones. */
  readonly lexicon?: Readonly<Record<string, string>>;
  /** An English front end, to say Latin words by its dictionary rather than by a guess from their spelling. */
  readonly english?: FrontEnd;
}

const NOTATIONS: readonly Notation[] = ['pinyin', 'sampa', 'ipa'];

/** Loads the Mandarin front end. */
export async function loadMandarin(options: MandarinOptions = {}): Promise<FrontEnd> {
  const { sandhi = true, notation = 'pinyin', english } = options;
  if (!NOTATIONS.includes(notation)) {
    throw new HalfphoneError('usage', `Mandarin has no notation "${notation}". Choose ${NOTATIONS.join(', ')}.`);
  }
  const assets = await openAssets({
    lexicon: new URL('./lexicon.bin', import.meta.url),
    heteronyms: new URL('../models/heteronyms.bin', import.meta.url),
  });
  const dictionary = createLexicon(unpackModel<LexiconModel>(LEXICON_FORMAT, assets.lexicon()));
  const { lexicon, readings: userWords } = addUserWords(dictionary, options.lexicon ?? {});
  const heteronyms = unpackModel<HeteronymModel>(HETERONYMS_FORMAT, assets.heteronyms());
  const readers = { chooseReading: createReadingChooser(dictionary, heteronyms), userWords, english };
  const readTokens = createTokenReader(lexicon, (word) => userWords.has(word));
  const language = 'zh-CN';
  return {
    language,
    phoneSet: PHONE_SET,
    analyze: createAnalyzer({ language, phoneSet: PHONE_SET, findSentenceEnds, readTokens, sentenceType }),
    pronounce: createPronouncer(dictionary, readers, sandhi),
    formatPhones: ({ sentences }) =>
      sentences
        .flatMap(wordsOf)
        .flatMap(({ syllables }) => syllables.map((syllable) => formatSyllable(syllable, notation)))
        .join(' '),
  };
}
