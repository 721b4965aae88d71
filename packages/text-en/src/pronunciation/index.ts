import { lazy, openAssets, unpackModel } from '@halfphone/io';
import { createLexicon, LEXICON_FORMAT } from '@halfphone/text';
import type { Stage } from '@halfphone/utterance';
import { createDictionary } from './dictionary.js';
import { formatPhones } from './format.js';
import { spell } from './letters.js';
import type { Accent } from './phones.js';
import { createPronouncer } from './pronounce.js';
import { plainSpelling } from './spelling.js';

export interface PronunciationOptions {
  /** A BCP 47 tag. The default is `en-US`. */
  readonly language?: string;
}

export interface Pronunciation {
  readonly phoneSet: Accent;
  /** Whether the dictionary or a user lexicon has the word, in any case. */
  readonly isWord: (text: string) => boolean;
  /** Fills in each word's `wordClass`, `tag` and, if asked for, `syntax`. */
  readonly annotate: Stage<'words', 'words'>;
  readonly pronounce: Stage<'words', 'phones'>;
  readonly formatPhones: typeof formatPhones;
}

export async function loadPronunciation(_options: PronunciationOptions = {}): Promise<Pronunciation> {
  const assets = await openAssets({ cmudict: new URL('../../dist/cmudict.bin', import.meta.url) });
  const cmudict = lazy(() => createLexicon(unpackModel(LEXICON_FORMAT, assets.cmudict())));
  const dictionary = createDictionary((spelling) => cmudict()(spelling));
  return {
    phoneSet: 'en-US',
    isWord: (text) => dictionary(plainSpelling(text)).length > 0,
    annotate: (utterance) => utterance,
    pronounce: createPronouncer({
      accent: 'en-US',
      dictionary,
      guess: (spelling) => spell(spelling, 'en-US'),
      toAccent: (_spelling, phones) => phones,
      userLexicon: () => undefined,
      inContext: () => undefined,
    }),
    formatPhones,
  };
}
