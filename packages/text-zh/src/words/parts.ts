// The structure inside a word: 演讲稿 is 演讲 + 稿, and 小老虎 is 小 + 老虎.
import { isOneOf, MAGNITUDES } from '../lexicon/classes.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import { type Piece, segment } from './segment.js';

/** What a stretch that is no word costs, for each of its characters. */
const NON_WORD_COST = 12;
/** Two syllables and a suffix are commoner than a prefix and two syllables. */
const PREFIX_COST = 1;
const LONGEST_PROSODIC_PART = 3;

function isPersonalName(characters: readonly string[], tag: string, lexicon: Lexicon): boolean {
  return /^nr(?:g|fg)?$/.test(tag) && characters.length === 3 && lexicon.surnameReading(characters[0]) !== undefined;
}

/** Where a word of two or more characters divides most readily, and whether its parts are words. */
export function mainDivision({ characters, tag }: Piece, lexicon: Lexicon): { at: number; isCompound: boolean } {
  const { length } = characters;
  if (isPersonalName(characters, tag, lexicon)) return { at: 1, isCompound: false };
  let best = { at: 1, isCompound: false, cost: Number.POSITIVE_INFINITY };
  for (let at = length - 1; at >= 1; at--) {
    const entries = [characters.slice(0, at), characters.slice(at)].map((part) => lexicon.entry(part));
    const [left, right] = entries.map((entry, side) => entry?.cost ?? NON_WORD_COST * (side ? length - at : at));
    const lopsided = length > 3 && (at === 1 || at === length - 1);
    const cost = left + right + (at === 1 ? PREFIX_COST : 0) + (lopsided ? NON_WORD_COST / 2 : 0);
    if (cost < best.cost) best = { at, isCompound: entries.every(Boolean) && !lopsided, cost };
  }
  return best;
}

/** 三百 五十 六万: a long number divides after its hundreds, thousands and so on, or else in twos. */
function numberParts(characters: readonly string[]): Piece[] {
  const parts: string[][] = [[]];
  const hasMagnitude = characters.some((character) => isOneOf(MAGNITUDES, character));
  characters.forEach((character, at) => {
    const endsGroup = hasMagnitude ? isOneOf('百千万亿', characters[at - 1]) : at % 2 === 0;
    const isLast = at === characters.length - 1;
    if (at > 1 && endsGroup && !isLast && !isOneOf(`${MAGNITUDES}多余`, character)) parts.push([]);
    parts[parts.length - 1].push(character);
  });
  return parts.map((part) => ({ characters: part, tag: 'm' }));
}

/** A long compound as the words that a speaker groups it into: 中华 人民 共和国. */
export function prosodicParts(piece: Piece, lexicon: Lexicon): Piece[] {
  const { characters, tag } = piece;
  if (characters.length <= LONGEST_PROSODIC_PART) return [piece];
  if (tag === 'm' && !lexicon.entry(characters)) return numberParts(characters);
  if (characters.length === 4) {
    const { at, isCompound } = mainDivision(piece, lexicon);
    if (!isCompound || tag.startsWith('nr')) return [piece];
    const halves = [characters.slice(0, at), characters.slice(at)];
    return halves.map((half) => ({ characters: half, tag: lexicon.entry(half)?.tag ?? tag }));
  }
  const parts = segment(characters, {
    ...lexicon,
    entriesAt: (text, start) => lexicon.entriesAt(text, start).filter(({ length }) => length < characters.length),
  });
  // A foreign name falls apart into single characters, or is found again whole.
  const singles = parts.filter((part) => part.characters.length === 1).length;
  const staysWhole = parts.length === 1 || (/^n[rs]/.test(tag) && singles > 1);
  return staysWhole ? [piece] : parts.flatMap((part) => prosodicParts(part, lexicon));
}
