export {
  compileLexicon,
  createLexicon,
  LEXICON_FORMAT,
  type Lexicon,
  type LexiconEntry,
  type LexiconModel,
} from './lexicon/compiled.js';
