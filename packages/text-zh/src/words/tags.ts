import type { WordClass } from '@halfphone/utterance';

/** By the start of an ICTCLAS tag: two letters where they matter, else one. */
const CLASSES: Readonly<Record<string, WordClass>> = {
  nr: 'PROPN',
  ns: 'PROPN',
  nt: 'PROPN',
  nz: 'PROPN',
  a: 'ADJ',
  b: 'ADJ',
  c: 'CCONJ',
  d: 'ADV',
  e: 'INTJ',
  h: 'PART',
  i: 'VERB',
  k: 'PART',
  l: 'VERB',
  m: 'NUM',
  o: 'INTJ',
  p: 'ADP',
  r: 'PRON',
  u: 'PART',
  v: 'VERB',
  x: 'X',
  y: 'PART',
  z: 'ADJ',
};

export function tagged(tag: string): { tag: string; wordClass: WordClass } {
  return { tag, wordClass: CLASSES[tag.slice(0, 2)] ?? CLASSES[tag[0]] ?? 'NOUN' };
}
