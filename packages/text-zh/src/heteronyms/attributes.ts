import type { Lexicon } from '../lexicon/lexicon.js';
import { type Guess, readingIn } from './first-guess.js';
import { type Line, type LineWord, PUNCTUATION } from './line.js';

/** What a classifier knows of one use of a character. */
export interface Attributes {
  readonly guess: string;
  /** In a fixed order. Each holds the first guess too, so that what is learned of one guess never spoils another. */
  readonly values: readonly string[];
  /** The characters round about, which hint at the topic. */
  readonly nearby: readonly string[];
}

const TOPIC_REACH = 8;

export function attributesOf(line: Line, at: number, { reading, source, rule }: Guess, lexicon: Lexicon): Attributes {
  const { characters, wordAt } = line;
  const word = wordAt[at] as LineWord;
  const near = (step: number): string => characters[at + step] ?? PUNCTUATION;
  const tagAt = (position: number): string => wordAt[position]?.tag.slice(0, 2) ?? PUNCTUATION;
  const place =
    word.end - word.start === 1 ? 'alone' : at === word.start ? 'first' : at + 1 < word.end ? 'inside' : 'last';
  // A dictionary word is overruled only by what was seen of that word or its neighbours, never by a general trend.
  const isListed = source === 'word' || source === 'part';
  const listed = reading.endsWith('5') ? 'neutral' : word.text;
  const general = isListed ? listed : rule === undefined ? 'free' : `rule${rule}`;
  const overlapping = readingIn(line, at, at - 1, at + 1, lexicon) ?? readingIn(line, at, at, at + 2, lexicon);
  const values = [
    general,
    `${general} ${isListed ? word.text : place}`,
    `${general} ${word.tag}`,
    `${general} ${overlapping}`,
    `${general} ${tagAt(word.start - 1)}`,
    `${general} ${tagAt(word.end)}`,
    `${general} ${near(-1)}`,
    `${general} ${near(1)}`,
  ];
  const around = isListed ? [] : characters.slice(Math.max(0, at - TOPIC_REACH), at + 1 + TOPIC_REACH);
  return {
    guess: reading,
    values: values.map((value) => `${reading} ${value}`),
    nearby: [...new Set(around)].filter((character) => character !== characters[at]).map((one) => reading + one),
  };
}
