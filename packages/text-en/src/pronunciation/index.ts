import { type Asset, lazy, openAssets, unpackModel } from '@halfphone/io';
import {
  CLASSIFIER_FORMAT,
  type Classifier,
  createClassifier,
  createG2p,
  createLexicon,
  createParser,
  createTagger,
  G2P_FORMAT,
  type G2p,
  LEXICON_FORMAT,
  type LexiconSource,
  PARSER_FORMAT,
  TAGGER_FORMAT,
  type Tagger,
} from '@halfphone/text';
import type { Stage } from '@halfphone/utterance';
import { createAnnotator } from './annotate.js';
import { toBritish } from './british/accent.js';
import { britishWord } from './british/words.js';
import { type Citation, citationOf, type Sources } from './citation.js';
import { createDictionary } from './dictionary.js';
import { formatPhones } from './format.js';
import { createContextReader } from './in-context.js';
import { parsePhones } from './parse-phones.js';
import type { Accent } from './phones.js';
import { createPronouncer } from './pronounce.js';
import { plainSpelling } from './spelling.js';
import { createUserLexicon } from './user-lexicon.js';

export interface PronunciationOptions {
  /** A BCP 47 tag. `en-GB` and the regions that follow it get British phones, all others American ones. */
  readonly language?: string;
  /** Pronunciations that come before the dictionary's: a file's contents, an object, or a list of those. */
  readonly lexicon?: LexiconSource | readonly LexiconSource[];
  /** Replaces the bundled tagger. It should give Penn Treebank tags, which the homograph classifier reads. */
  readonly tagger?: Tagger;
  /** Runs the parser, which gives each word its `syntax`. Off by default. */
  readonly syntax?: boolean;
  /** Replaces the bundled model for unknown words. It is given lower-case letters and gives US ARPAbet. */
  readonly g2p?: G2p;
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

const NON_RHOTIC = /^en[-_](GB|UK|AU|NZ|ZA)\b/i;
const MOST_REMEMBERED = 10_000;

function classifierIn(asset: Asset): () => Classifier {
  return lazy(() => createClassifier(unpackModel(CLASSIFIER_FORMAT, asset())));
}

/** A text repeats its words. */
function remembering(work: (spelling: string) => Citation): (spelling: string) => Citation {
  const known = new Map<string, Citation>();
  return (spelling) => {
    let citation = known.get(spelling);
    if (!citation) {
      citation = work(spelling);
      if (known.size === MOST_REMEMBERED) known.clear();
      known.set(spelling, citation);
    }
    return citation;
  };
}

/** Each model is read when it is first needed. */
export async function loadPronunciation(options: PronunciationOptions = {}): Promise<Pronunciation> {
  const assets = await openAssets({
    cmudict: new URL('../../dist/cmudict.bin', import.meta.url),
    tagger: new URL('../../models/tagger.bin', import.meta.url),
    parser: new URL('../../models/parser.bin', import.meta.url),
    homographs: new URL('../../models/homographs.bin', import.meta.url),
    g2p: new URL('../../models/g2p.bin', import.meta.url),
    british: new URL('../../models/british.bin', import.meta.url),
  });
  const accent = NON_RHOTIC.test(options.language ?? '') ? 'en-GB' : 'en-US';
  const cmudict = lazy(() => createLexicon(unpackModel(LEXICON_FORMAT, assets.cmudict())));
  const g2p = lazy(() => options.g2p ?? createG2p(unpackModel(G2P_FORMAT, assets.g2p())));
  const tagger = lazy(() => options.tagger ?? createTagger(unpackModel(TAGGER_FORMAT, assets.tagger())));
  const british = classifierIn(assets.british);
  const sources: Sources = {
    accent,
    dictionary: createDictionary((spelling) => cmudict()(spelling)),
    guess: (spelling) => {
      const guessed = g2p()(spelling);
      return options.g2p && guessed.length > 0 ? parsePhones(guessed.join(' '), 'arpabet', 'en-US') : guessed;
    },
    toAccent:
      accent === 'en-GB'
        ? (spelling, phones) => britishWord(spelling) ?? toBritish(spelling, phones, british())
        : (_spelling, phones) => phones,
  };
  const userLexicon = createUserLexicon([options.lexicon ?? []].flat(), sources);
  const parser = options.syntax ? createParser(unpackModel(PARSER_FORMAT, assets.parser())) : undefined;
  return {
    phoneSet: accent,
    isWord: (text) => userLexicon.has(text) || sources.dictionary(plainSpelling(text)).length > 0,
    annotate: createAnnotator((words) => tagger()(words), parser),
    pronounce: createPronouncer({
      accent,
      citation: remembering((spelling) => citationOf(spelling, sources)),
      userLexicon: userLexicon.read,
      inContext: createContextReader(sources.toAccent, classifierIn(assets.homographs)),
    }),
    formatPhones,
  };
}
