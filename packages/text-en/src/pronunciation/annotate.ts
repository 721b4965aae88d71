import { type Parser, phrasesOf, type Tagger } from '@halfphone/text';
import { mapWords, type Sentence, type Stage, WORD_CLASSES, type WordText, wordsOf } from '@halfphone/utterance';

const CLITIC = /(?<=.)(?:n't|'(?:s|m|d|ll|re|ve)?|(?<=^can)not)$/i;

function isShouted(word: WordText | undefined): boolean {
  return word !== undefined && !word.reading && /^[A-Z']{2,}$/.test(word.text);
}

/** A word and the punctuation after it, split and spelled as in the Penn Treebank's tradition: `do`, `n't`, `.`. */
function treebankTokens(words: readonly WordText[], at: number): string[] {
  const { text, punctuation = '' } = words[at];
  // Capitals say nothing where everything is written in them.
  const shouted = isShouted(words[at]) && (isShouted(words[at - 1]) || isShouted(words[at + 1]));
  const plain = (shouted ? text.toLowerCase() : text).replaceAll('’', "'");
  const cut = plain.search(CLITIC);
  const marks = punctuation
    .replace(/[“”«»]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/…/g, '...')
    .replace(/[–—]/g, '--');
  return [...(cut < 0 ? [plain] : [plain.slice(0, cut), plain.slice(cut)]), ...(marks.match(/(\S)\1*/g) ?? [])];
}

function annotateSentence(sentence: Sentence<'words'>, tagger: Tagger, parser?: Parser): Sentence<'words'> {
  const words = wordsOf(sentence);
  if (words.length === 0) return sentence;
  const tokens: string[] = [];
  const positions = words.map((_, at) => {
    const position = tokens.length;
    for (const token of treebankTokens(words, at)) tokens.push(token);
    return position;
  });
  const tagged = tagger(tokens);
  const spoken = parser && new Set(positions);
  const phrases = spoken && phrasesOf(tagged, parser(tagged), (index) => spoken.has(index));
  return mapWords<'words', 'words'>(sentence, (word, at) => {
    const found = tagged[positions[at]];
    const wordClass = WORD_CLASSES.find((known) => known === found.wordClass) ?? 'X';
    // The normaliser knows better what it has expanded.
    const tags =
      word.wordClass === 'X' || word.wordClass === wordClass ? { wordClass, tag: word.tag ?? found.tag } : {};
    return phrases ? { ...word, ...tags, syntax: phrases[positions[at]] } : { ...word, ...tags };
  });
}

export function createAnnotator(tagger: Tagger, parser?: Parser): Stage<'words', 'words'> {
  return (utterance) => ({
    ...utterance,
    sentences: utterance.sentences.map((sentence) => annotateSentence(sentence, tagger, parser)),
  });
}
