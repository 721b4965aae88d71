export {
  CLASSIFIER_FORMAT,
  type Classifier,
  type ClassifierModel,
  createClassifier,
  type Example,
  trainClassifier,
} from './classifier/classifier.js';
export type { ClassifierOptions } from './classifier/train.js';
export { createAnalyzer } from './document/analyzer.js';
export type { LanguageRules, Reading, ReadingContext, ReadingWord, SayAs } from './document/rules.js';
export { type StreamedSentence, streamSentences } from './document/stream.js';
export { createG2p, type G2p } from './g2p/g2p.js';
export { G2P_FORMAT, type G2pModel } from './g2p/model.js';
export { type G2pScore, scoreG2p } from './g2p/score.js';
export { type G2pOptions, trainG2p } from './g2p/train.js';
export { isHeldOut } from './hash.js';
export {
  compileLexicon,
  createLexicon,
  LEXICON_FORMAT,
  type Lexicon,
  type LexiconEntry,
  type LexiconModel,
} from './lexicon/compiled.js';
export { type LexiconSource, readLexicon } from './lexicon/read.js';
export type { WrittenEntry } from './lexicon/written.js';
export { isSsml, mayBecomeSsml } from './ssml/read-ssml.js';
export { type LanguageChoice, type LanguageRun, splitByLanguage } from './ssml/split-by-language.js';
export { readConllu, type TaggedWord, type TreebankWord } from './syntax/conllu.js';
export { createParser, PARSER_FORMAT, type Parser, type ParserModel } from './syntax/parser.js';
export { type Phrases, phrasesOf } from './syntax/phrases.js';
export { createTagger, TAGGER_FORMAT, type Tagger, type TaggerModel } from './syntax/tagger.js';
export { trainParser } from './syntax/train-parser.js';
export { type TaggerOptions, trainTagger } from './syntax/train-tagger.js';
export { VARIANTS_FORMAT, type VariantsModel, variantChooser } from './variants/chooser.js';
