import { decodeText, HalfphoneError } from '@halfphone/io';

export interface TaggedWord {
  readonly text: string;
  /** One of Universal Dependencies' classes, `PUNCT` included. */
  readonly wordClass: string;
  /** The language's own tag. */
  readonly tag: string;
}

export interface TreebankWord extends TaggedWord {
  /** The index in the sentence of the word that this one depends on, or -1 for the root. */
  readonly head: number;
}

const LONGEST_SENTENCE = 10_000;

/** Reads a Universal Dependencies treebank. A sentence may have up to 10,000 words. */
export function readConllu(source: string | Uint8Array): TreebankWord[][] {
  const lines = (typeof source === 'string' ? source : decodeText(source)).replace(/^\ufeff/, '').split(/\r\n?|\n/);
  const sentences: TreebankWord[][] = [];
  let words: TreebankWord[] = [];
  for (const [index, line] of [...lines, ''].entries()) {
    const fault = (what: string): Error =>
      new HalfphoneError('invalid-input', `Line ${index + 1} of the treebank ${what}`);
    if (line.trim() === '') {
      if (words.some(({ head }) => head >= words.length))
        throw fault('ends a sentence with a head outside it. Correct the head.');
      if (words.length > 0) sentences.push(words);
      words = [];
    } else if (!line.startsWith('#') && !/^\d+[-.]\d+\t/.test(line)) {
      const [id, text, , wordClass, tag, , head] = line.split('\t');
      if (Number(id) !== words.length + 1 || !/^(\d+|_)$/.test(head ?? '')) {
        throw fault(`is not word ${words.length + 1} of its sentence. Give CoNLL-U, with tabs between the columns.`);
      }
      if (words.length === LONGEST_SENTENCE)
        throw fault(`is past the ${LONGEST_SENTENCE} words that a sentence may have. Split it.`);
      words.push({ text, wordClass, tag, head: head === '_' ? -1 : Number(head) - 1 });
    }
  }
  return sentences;
}
