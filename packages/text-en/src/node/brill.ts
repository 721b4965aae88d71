// `natural`'s Brill tagger, behind a subpath so that only those who choose it need to install `natural`.
import { createRequire } from 'node:module';
import { HalfphoneError } from '@halfphone/io';
import type { Tagger } from '@halfphone/text';

interface BrillModule {
  Lexicon: new (language: string, unknown: string, unknownCapitalised: string) => unknown;
  RuleSet: new (language: string) => unknown;
  BrillPOSTagger: new (
    lexicon: unknown,
    rules: unknown,
  ) => { tag(words: string[]): { taggedWords: { tag?: unknown }[] } };
}

/** Penn tags by their first letters. The first match counts. */
const CLASSES: readonly (readonly [RegExp, string])[] = [
  [/^NNP/, 'PROPN'],
  [/^N/, 'NOUN'],
  [/^MD/, 'AUX'],
  [/^VB/, 'VERB'],
  [/^JJ/, 'ADJ'],
  [/^W?RB/, 'ADV'],
  [/^(IN|RP)/, 'ADP'],
  [/^P?DT/, 'DET'],
  [/^(PRP|WP|WDT|EX)/, 'PRON'],
  [/^CC/, 'CCONJ'],
  [/^CD/, 'NUM'],
  [/^(TO|POS)/, 'PART'],
  [/^UH/, 'INTJ'],
  [/^(SYM|\$|#)/, 'SYM'],
  [/^[^A-Z]/, 'PUNCT'],
];
const AUXILIARIES = /^(am|is|are|was|were|be|been|being|ha(s|ve|d)|do|does|did|'(s|m|re|ve|d))$/i;

function loadBrill(): BrillModule {
  try {
    // The tagger's own folder: the package's main file also loads database drivers.
    return createRequire(import.meta.url)('natural/lib/natural/brill_pos_tagger');
  } catch (cause) {
    throw new HalfphoneError('not-found', 'The Brill tagger needs the package "natural". Run: npm install natural', {
      cause,
    });
  }
}

/** Give it as the `tagger` option. */
export function brillTagger(): Tagger {
  const { BrillPOSTagger, Lexicon, RuleSet } = loadBrill();
  const brill = new BrillPOSTagger(new Lexicon('EN', 'NN', 'NNP'), new RuleSet('EN'));
  return (words) =>
    brill.tag([...words]).taggedWords.map((found, index) => {
      const text = words[index];
      // Its lexicon is a plain object, so "constructor" finds something that is no tag.
      const tag = typeof found.tag === 'string' ? found.tag : 'NN';
      const wordClass = CLASSES.find(([pattern]) => pattern.test(tag))?.[1] ?? 'X';
      return { text, wordClass: wordClass === 'VERB' && AUXILIARIES.test(text) ? 'AUX' : wordClass, tag };
    });
}
