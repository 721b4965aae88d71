// Pronounces a word that the dictionary lacks from parts that it has.
import { demote, isVowel, type Phones } from './phones.js';

/** The usual pronunciation of a known word. */
type Known = (spelling: string) => Phones | undefined;

const SIBILANTS: readonly string[] = ['S', 'Z', 'SH', 'ZH', 'CH', 'JH'];
const VOICELESS: readonly string[] = ['P', 'T', 'K', 'F', 'TH', 'S', 'SH', 'CH'];
/** Shorter parts match by chance too often: CMUdict is full of short names and abbreviations. */
const SHORTEST_STEM = 3;
const SHORTEST_COMPOUND_PART = 4;

function last(phones: Phones): string {
  return phones.at(-1) ?? '';
}

/** Adds the plural or possessive ending. */
export function withS(stem: Phones): Phones {
  if (SIBILANTS.includes(last(stem))) return [...stem, 'IH0', 'Z'];
  return [...stem, VOICELESS.includes(last(stem)) ? 'S' : 'Z'];
}

function withEd(stem: Phones): Phones {
  if (last(stem) === 'T' || last(stem) === 'D') return [...stem, 'IH0', 'D'];
  return [...stem, VOICELESS.includes(last(stem)) ? 'T' : 'D'];
}

type Ending = readonly [spelling: string, attach: (stem: Phones) => Phones];

function plain(spelling: string, phones: string): Ending {
  const added = phones.split(' ');
  return [spelling, (stem) => [...stem, ...(last(stem) === 'L' && added[0] === 'L' ? added.slice(1) : added)]];
}

function contracted(spelling: string, consonant: string): Ending {
  return [spelling, (stem) => (isVowel(last(stem)) ? [...stem, consonant] : [...stem, 'AX0', consonant])];
}

const CLITICS: readonly Ending[] = [
  ["'s", withS],
  contracted("'ll", 'L'),
  contracted("'d", 'D'),
  contracted("'ve", 'V'),
  plain("'re", 'ER0'),
  plain("n't", 'AX0 N T'),
  ["'", (stem) => stem],
];

/** Only endings that leave the stem's stress and vowels alone. */
const SUFFIXES: readonly Ending[] = [
  plain('ness', 'N AX0 S'),
  plain('less', 'L AX0 S'),
  plain('ment', 'M AX0 N T'),
  plain('ship', 'SH IH2 P'),
  plain('hood', 'HH UH2 D'),
  plain('like', 'L AY2 K'),
  plain('able', 'AX0 B AX0 L'),
  plain('ful', 'F AX0 L'),
  plain('ing', 'IH0 NG'),
  plain('ish', 'IH0 SH'),
  plain('est', 'AX0 S T'),
  plain('ly', 'L IY0'),
  plain('er', 'ER0'),
  ['ed', withEd],
  ['es', withS],
  ['s', withS],
];

const PREFIXES: readonly (readonly [spelling: string, phones: string])[] = [
  ['under', 'AH2 N D ER0'],
  ['over', 'OW2 V ER0'],
  ['anti', 'AE2 N T IY0'],
  ['multi', 'M AH2 L T IY0'],
  ['semi', 'S EH2 M IY0'],
  ['non', 'N AA2 N'],
  ['mis', 'M IH0 S'],
  ['out', 'AW2 T'],
  ['pre', 'P R IY0'],
  ['sub', 'S AH2 B'],
  ['un', 'AX0 N'],
  ['re', 'R IY0'],
];

/** How the stem may be spelled on its own, the likeliest first: "hop(e)d", "hop(p)ed", "carr(y)ied". */
function stemSpellings(rest: string, suffix: string): string[] {
  if (suffix === 's') return rest.endsWith('s') ? [] : [rest];
  if (rest.endsWith('i') && suffix[0] !== 'i') return [`${rest.slice(0, -1)}y`];
  if (suffix === 'es') return /(s|x|z|ch|sh)$/.test(rest) ? [`${rest}e`, rest] : [];
  if (!/^[aei]/.test(suffix)) return [rest];
  if (/([bdgmnprtv])\1$/.test(rest)) return [rest.slice(0, -1), rest];
  return /[^aeiou][aeiou][^aeiouwxy]$|[cgsuvz]$|[^aeiourl]l$/.test(rest) && !/(ng|ss)$/.test(rest)
    ? [`${rest}e`, rest]
    : [rest, `${rest}e`];
}

/** Splits off a possessive or a contracted verb. The host may be any word, even a guessed one. */
export function splitClitic(spelling: string): { host: string; attach: (host: Phones) => Phones } | undefined {
  const clitic = CLITICS.find(([ending]) => spelling.length > ending.length && spelling.endsWith(ending));
  return clitic && { host: spelling.slice(0, -clitic[0].length), attach: clitic[1] };
}

/** A known stem with one ending, or with `depth` 2 with two, as in "blog-er-s". */
export function inflected(spelling: string, known: Known, depth = 2): Phones | undefined {
  for (const [suffix, attach] of SUFFIXES) {
    if (!spelling.endsWith(suffix)) continue;
    for (const stem of stemSpellings(spelling.slice(0, -suffix.length), suffix)) {
      if (stem.length < SHORTEST_STEM) continue;
      const phones = known(stem) ?? (depth > 1 ? inflected(stem, known, depth - 1) : undefined);
      if (phones) return attach(phones);
    }
  }
  return undefined;
}

function prefixed(spelling: string, known: Known): Phones | undefined {
  for (const [prefix, phones] of PREFIXES) {
    if (!spelling.startsWith(prefix) || spelling.length - prefix.length < SHORTEST_COMPOUND_PART) continue;
    const stem = known(spelling.slice(prefix.length));
    if (stem) return [...phones.split(' '), ...stem];
  }
  return undefined;
}

/** Two known words run together, split as evenly as can be, with the stress on the first. */
function compound(spelling: string, known: Known): Phones | undefined {
  let best: Phones | undefined;
  let shorterPart = SHORTEST_COMPOUND_PART - 1;
  for (let cut = SHORTEST_COMPOUND_PART; spelling.length - cut > shorterPart; cut++) {
    const first = known(spelling.slice(0, cut));
    const second = first && known(spelling.slice(cut));
    if (!first || !second) continue;
    best = [...first, ...demote(second)];
    shorterPart = Math.min(cut, spelling.length - cut);
  }
  return best;
}

export function derive(spelling: string, known: Known): Phones | undefined {
  return inflected(spelling, known) ?? prefixed(spelling, known) ?? compound(spelling, known);
}
