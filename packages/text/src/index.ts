export { createAnalyzer } from './document/analyzer.js';
export type { LanguageRules, Reading, ReadingContext, ReadingWord, SayAs } from './document/rules.js';
export { type StreamedSentence, streamSentences } from './document/stream.js';
export {
  compileLexicon,
  createLexicon,
  LEXICON_FORMAT,
  type Lexicon,
  type LexiconEntry,
  type LexiconModel,
} from './lexicon/compiled.js';
