import type { SentenceType, Token } from '@halfphone/utterance';

/**
 * A Latin full stop ends a sentence after a Chinese character, or after a word and before a capital or a Chinese
 * character. No mark ends one inside an address or a title in 《》.
 */
const END =
  /(?:[。｡！？!?]|(?<=[\u4e00-\u9fff])[.．](?![\w.．])|(?<=[a-z]{4}|[a-z][1-5])\.(?=\s+[A-Z\u4e00-\u9fff]))(?<!\w[!?](?=[\w=]))[。！？!?…]*[”’」』）)】"']*(?<!《[^》]{0,20})/g;
const QUESTION_WORD =
  /什么|什麼|甚麼|谁|誰|哪|怎|为何|為何|如何|何时|何時|多少|多久|几|幾|啥|咋|还是|還是|(.)[不没沒]\1/;

export function* findSentenceEnds(text: string): Iterable<number> {
  for (const match of text.matchAll(END)) yield match.index + match[0].length;
}

/** Questions with a question word, or of the form 是不是, do not rise as those with 吗 do. */
export function sentenceType(tokens: readonly Token<'words'>[]): SentenceType {
  const words = tokens.flatMap((token) => token.words);
  const text = words.map((word) => word.text).join('');
  const ending = words.at(-1)?.punctuation ?? '';
  const asksWithParticle = /[吗嗎]$/.test(text);
  if (/[?？]/.test(ending) || (asksWithParticle && ending === '')) {
    return !asksWithParticle && QUESTION_WORD.test(text) ? 'wh-question' : 'yes-no-question';
  }
  if (/[!！]/.test(ending)) return 'exclamation';
  return /[,，、:：;；…—]$/.test(ending) ? 'unfinished' : 'statement';
}
