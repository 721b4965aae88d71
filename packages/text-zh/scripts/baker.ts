// The Baker (CSMSC) transcripts: a line of text with #1 to #4 at its boundaries, then a line of pinyin as spoken.
import { readFileSync } from 'node:fs';
import { type BreakLevel, type FrontEnd, mapWords, type Utterance } from '@halfphone/utterance';

export interface BakerSentence {
  readonly text: string;
  /** By the offset in `text` just after a character: the level of the boundary there. */
  readonly breaks: ReadonlyMap<number, number>;
  readonly pinyin: readonly string[];
}

export const TEST_SENTENCES = 1000;

export function readBaker(path: string): BakerSentence[] {
  const lines = readFileSync(path, 'utf8').split(/\r?\n/).filter(Boolean);
  const sentences: BakerSentence[] = [];
  for (let line = 0; line + 1 < lines.length; line += 2) {
    const breaks = new Map<number, number>();
    let text = '';
    for (const [part] of lines[line].split('\t')[1].matchAll(/#\d|[^#]+/g)) {
      if (part[0] === '#') breaks.set(text.replace(/\P{L}+$/u, '').length, Number(part[1]));
      else text += part;
    }
    const pinyin = lines[line + 1].trim().replaceAll('v', 'ü').split(/\s+/);
    sentences.push({ text, breaks, pinyin });
  }
  return sentences;
}

/** The sentence with its boundaries on the words. The text models take it as they would a recording. */
export function labelled({ text, breaks }: BakerSentence, frontEnd: FrontEnd): Utterance<'prosody'> {
  const utterance = frontEnd.pronounce(frontEnd.analyze(text, { markup: 'text' }));
  const sentences = utterance.sentences.map((sentence) =>
    mapWords<'phones', 'phones'>(sentence, (word) => ({ ...word, break: (breaks.get(word.end) ?? 0) as BreakLevel })),
  );
  return { ...utterance, sentences } as unknown as Utterance<'prosody'>;
}
