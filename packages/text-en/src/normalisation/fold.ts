// Text has many spellings of one thing: composed and decomposed accents, ligatures, full-width letters, curly
// apostrophes, invisible characters. Folding them first lets each rule know only one.
import { lazy } from '@halfphone/io';

interface Folded {
  readonly text: string;
  /** For each code unit of `text`, the stretch of the original that it came from. Absent where nothing changed. */
  readonly starts?: readonly number[];
  readonly ends?: readonly number[];
}

const INVISIBLE = /^[\u00ad\u200c\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/;
const SPACE = /^[\u0085\u00a0\u1680\u2000-\u200b\u202f\u205f\u3000]/;
/** Superscripts, fractions, Roman numerals and signs that compatibility folding would change the meaning of. */
const KEPT = /^[ªº²³¹¼-¾…‼⁉™ℹ⁰-₟⅐-ↂ´¨¯¸]/;
const cluster = lazy(() => /\P{M}\p{M}*|\p{M}+/gu);
const decimalDigit = lazy(() => /^\p{Nd}$/u);

/** Unicode keeps each script's digits in a run of ten from zero; a few runs follow one another. */
function digitValue(code: number): number {
  let first = code;
  while (decimalDigit().test(String.fromCodePoint(first - 1))) first--;
  return (code - first) % 10;
}

function foldCluster(text: string): string {
  if (text.length === 1 && text < '\x80') return text;
  if (INVISIBLE.test(text)) return '';
  if (SPACE.test(text)) return ' ';
  if (/^[’ʼʻ´]$/.test(text)) return "'";
  if (/^[‐‑]$/.test(text)) return '-';
  if (text === '‒') return '–';
  if (text === '⁄') return '/';
  if (KEPT.test(text) || /[\ufe0f\u20e3]/.test(text)) return text;
  const folded = text.normalize('NFKC');
  if (decimalDigit().test(folded)) return String(digitValue(folded.codePointAt(0) ?? 0));
  // A sign that folds to nothing but spaces and marks would vanish unreported.
  if (/^\s*[\u0300-\u036f]*$/.test(folded)) return text;
  return /^[A-Za-zÀ-ɏḀ-ỿ]/.test(folded) ? folded.replace(/[\u0300-\u036f]/g, '') : folded;
}

export function fold(typed: string): Folded {
  const original = typed.replace(/(?<=[A-Za-z])`(?=(?:[stdm]|re|ve|ll)\b)/g, "'");
  // The usual typography needs no table of offsets.
  if (!/[^\s -~’‘“”–—…£€°À-ÿ]|[\u00a0\u2000-\u200a\u202f\ufeff]/.test(original)) {
    return { text: original.replaceAll('’', "'") };
  }
  let text = '';
  const starts: number[] = [];
  const ends: number[] = [];
  for (const match of original.matchAll(cluster())) {
    const { index } = match;
    // Typesetters group digits with a thin space.
    const groupsDigits = /^\d[\u00a0\u2009\u202f]\d{3}(?!\d)/.test(original.slice(Math.max(0, index - 1), index + 5));
    const folded = groupsDigits && index > 0 ? ',' : foldCluster(match[0]);
    text += folded;
    for (let unit = 0; unit < folded.length; unit++) {
      starts.push(index);
      ends.push(index + match[0].length);
    }
  }
  return { text, starts, ends };
}
