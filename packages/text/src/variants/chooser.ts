// Learns which of a word's variants a speaker says in which context, and asks for the same at synthesis, so that the
// phones asked for are those the voice's units were labelled with (AHOLAB 5, UPC 5.2 and 6).
import type { ModelFormat } from '@halfphone/io';
import {
  mapWords,
  type Phone,
  type PhoneSet,
  phoneInfo,
  phoneSetOf,
  type SpokenWord,
  type Stage,
  type Syllable,
  type Trainable,
  type WordClass,
  wordsOf,
} from '@halfphone/utterance';
import { type HashedExample, trainWeights } from '../classifier/train.js';
import { buildWeightTable, labelsOf, scoreLabels, type WeightTable } from '../classifier/weight-table.js';
import { hashText, mix } from '../hash.js';

export const VARIANTS_FORMAT: ModelFormat = { kind: 'variants', version: 1 };

export interface VariantsModel {
  /** Label 1 says that a variant is preferred to the citation form, label 0 that it is not. */
  readonly weights: WeightTable;
  /** Each pair of word and variant that the speaker said often enough for it to be asked for. */
  readonly attested: WeightTable;
}

type Word = SpokenWord<Phone>;

const FUNCTION_CLASSES: readonly WordClass[] = ['ADP', 'AUX', 'CCONJ', 'DET', 'PART', 'PRON', 'SCONJ'];
/** One or two uses may be the aligner's mistakes. */
const FEWEST_USES = 3;
/** The log odds by which a variant must beat the citation form. A content word carries the meaning, so it needs more. */
const FUNCTION_MARGIN = 0.2;
const CONTENT_MARGIN = 1.4;

function phonesOf(syllables: readonly Syllable<Phone>[]): string[] {
  return syllables.flatMap(({ phones }) => phones.map(({ symbol }) => symbol));
}

function identityOf(word: Word, variant: number): number {
  return mix(hashText(word.text.toLowerCase()), hashText(phonesOf(word.variants?.[variant].syllables ?? []).join(' ')));
}

/** Only what is known before prosody: no pauses, and the neighbours' citation forms. */
function featuresOf(words: readonly Word[], at: number, variant: number, phoneSet: PhoneSet): number[] {
  const word = words[at];
  const before = at > 0 && !words[at - 1].punctuation ? words[at - 1] : undefined;
  const after = word.punctuation ? undefined : words[at + 1];
  const citation = (other?: Word): readonly Syllable<Phone>[] =>
    other?.variants?.[0].syllables ?? other?.syllables ?? [];
  const mannerOf = (symbol?: string): string => (symbol ? phoneInfo(phoneSet, symbol).manner : '');
  const next = phonesOf(citation(after))[0];
  const contexts = [
    '',
    word.tag ?? word.wordClass,
    word.wordClass,
    `${before === undefined}`,
    `${after === undefined}`,
    mannerOf(phonesOf(citation(before)).at(-1)),
    `${mannerOf(next) === 'vowel'}`,
    mannerOf(next),
    next ?? '',
    `${citation(after)[0]?.stress}`,
    after?.wordClass ?? '',
    after?.text.toLowerCase() ?? '',
  ].map((context, index) => mix(hashText(context), index));
  const keys = [identityOf(word, variant), hashText(word.variants?.[variant].name ?? '')];
  return keys.flatMap((key) => contexts.map((context) => mix(key, context)));
}

/** Whether a variant keeps all the consonants of the citation form, by which a listener tells the word from others. */
function keepsConsonants({ variants = [] }: Word, variant: number, phoneSet: PhoneSet): boolean {
  const [citation, other] = [0, variant].map((index) => phonesOf(variants[index].syllables));
  const uses = (phones: string[], symbol: string): number => phones.filter((phone) => phone === symbol).length;
  return citation.every(
    (symbol) => phoneInfo(phoneSet, symbol).manner === 'vowel' || uses(other, symbol) >= uses(citation, symbol),
  );
}

function isFixed({ source, controls, accent }: Word): boolean {
  const emphasised = controls?.emphasis === 'moderate' || controls?.emphasis === 'strong';
  return source === 'markup' || source === 'user-lexicon' || emphasised || accent === true;
}

export const variantChooser: Trainable<VariantsModel, Stage<'phones', 'phones'>> = {
  train(utterances) {
    const examples: HashedExample[] = [];
    const uses = new Map<number, number>();
    for (const utterance of utterances) {
      const phoneSet = phoneSetOf(utterance);
      for (const words of utterance.sentences.map((sentence): Word[] => wordsOf(sentence))) {
        for (const [at, { variants = [], variant: said = 0 }] of words.entries()) {
          for (let variant = 1; variant < variants.length; variant++) {
            // Each variant is weighed against the citation form alone; the odds of two variants then compare.
            if (said === 0 || said === variant) {
              examples.push({ features: featuresOf(words, at, variant, phoneSet), label: said === 0 ? 0 : 1 });
            }
          }
          if (said > 0) uses.set(identityOf(words[at], said), (uses.get(identityOf(words[at], said)) ?? 0) + 1);
        }
      }
    }
    const attested = [...uses].flatMap(([feature, count]) =>
      count >= FEWEST_USES ? { feature, label: 0, value: 1 } : [],
    );
    return {
      weights: trainWeights(examples, 2, { rate: 0.06, passes: 10, size: 8000 }),
      attested: buildWeightTable(attested),
    };
  },

  create({ weights, attested }) {
    const scores = new Float64Array(2);
    const choose = (words: readonly Word[], at: number, phoneSet: PhoneSet): Word => {
      const word = words[at];
      if (!word.variants || word.variant || isFixed(word)) return word;
      // Phones that are not the citation form's were put there by someone who knew better.
      if (phonesOf(word.syllables).join() !== phonesOf(word.variants[0].syllables).join()) return word;
      let best = 0;
      const isFunctionWord = FUNCTION_CLASSES.includes(word.wordClass);
      let bestOdds = isFunctionWord ? FUNCTION_MARGIN : CONTENT_MARGIN;
      for (let variant = 1; variant < word.variants.length; variant++) {
        if (labelsOf(attested, identityOf(word, variant)).length === 0) continue;
        if (!isFunctionWord && !keepsConsonants(word, variant, phoneSet)) continue;
        scoreLabels(weights, featuresOf(words, at, variant, phoneSet), scores);
        if (scores[1] - scores[0] > bestOdds) [best, bestOdds] = [variant, scores[1] - scores[0]];
      }
      return best === 0 ? word : { ...word, variant: best, syllables: word.variants[best].syllables };
    };
    return (utterance) => {
      const phoneSet = phoneSetOf(utterance);
      const sentences = utterance.sentences.map((sentence) => {
        const words = wordsOf(sentence);
        return { ...sentence, ...mapWords<'phones', 'phones'>(sentence, (_, at) => choose(words, at, phoneSet)) };
      });
      return { ...utterance, sentences };
    };
  },
};
