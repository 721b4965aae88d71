import * as text from '@halfphone/text';
import { expect, it } from 'vitest';

it('exports exactly these', () => {
  expect(Object.keys(text).sort()).toEqual([
    'CLASSIFIER_FORMAT',
    'G2P_FORMAT',
    'LEXICON_FORMAT',
    'PARSER_FORMAT',
    'TAGGER_FORMAT',
    'VARIANTS_FORMAT',
    'compileLexicon',
    'createAnalyzer',
    'createClassifier',
    'createG2p',
    'createLexicon',
    'createParser',
    'createTagger',
    'isHeldOut',
    'isSsml',
    'mayBecomeSsml',
    'phrasesOf',
    'readConllu',
    'readLexicon',
    'scoreG2p',
    'splitByLanguage',
    'streamSentences',
    'trainClassifier',
    'trainG2p',
    'trainParser',
    'trainTagger',
    'variantChooser',
  ]);
});
