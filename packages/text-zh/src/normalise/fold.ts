import type { Lexicon } from '../lexicon/lexicon.js';
import { simplify } from '../lexicon/simplify.js';

/** The text as rules see it, and for each of its code units and its end the offset in the original. */
export interface Folded {
  readonly text: string;
  readonly origins: readonly number[];
}

/** Full-width and small forms, squared units (㎏), ℃ and the like, and styled mathematical letters. */
const COMPATIBLE =
  /[\u00a0\u00b5\u2100-\u2115\u2117-\u2121\u2123-\u214f\u2f00-\u2fd5\u3000\u3380-\u33df\ufe50-\ufe6b\uff01-\uff5e\uffe0-\uffe6\u{1d400}-\u{1d7ff}]/u;
/** Soft hyphens, zero-width characters and variation selectors. */
const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]|[\ufe00-\ufe0f]|[\u{e0100}-\u{e01ef}]/u;
const WRAP = /^[\u3000-\u9fff]\n[\u3000-\u9fff]$/;

function foldCharacter(character: string, previous: string, next: string): string {
  // A full-width comma is never a thousands separator, so it keeps its form.
  if (character === '，') return character;
  if (character === '−') return '-';
  if ((character === '²' || character === '³') && previous === 'm') return character.normalize('NFKC');
  if (INVISIBLE.test(character) || (character === '\n' && WRAP.test(previous + character + next))) return '';
  return COMPATIBLE.test(character) ? character.normalize('NFKC') : character;
}

/** Makes full-width forms ASCII and traditional characters simplified, and joins wrapped lines. */
export function fold(original: string, lexicon: Lexicon): Folded {
  const characters = [...original];
  const origins: number[] = [];
  let text = '';
  let offset = 0;
  simplify(characters, lexicon).forEach((character, at) => {
    const folded = foldCharacter(character, characters[at - 1] ?? '', characters[at + 1] ?? '');
    for (let unit = 0; unit < folded.length; unit++) origins.push(offset);
    text += folded;
    offset += characters[at].length;
  });
  origins.push(offset);
  return { text, origins };
}
