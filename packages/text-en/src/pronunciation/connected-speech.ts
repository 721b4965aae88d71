// How words change in running speech (UPC 2.1.1). Each rule offers a variant; the aligner finds which one a speaker
// said, and `variantChooser` learns to ask for the same.
import { type Accent, isVowel, type Phones, stressOf, symbolOf } from './phones.js';
import { lookUp } from './table.js';

interface Variant {
  readonly name: string;
  readonly phones: Phones;
}

interface WordInContext {
  readonly spelling: string;
  readonly phones: Phones;
  /** The dictionary's other ways to say the word. */
  readonly alternatives: readonly Phones[];
  /** The next word's first phone, unless punctuation comes between. */
  readonly next?: string;
  readonly accent: Accent;
}

/** Each variant is one more path for the aligner to search, and one more chance to pick a wrong one. */
const MOST_VARIANTS = 4;

const WEAK_FORMS = `
a AX0\nam AX0 M\nan AX0 N\nand AX0 N D,AX0 N\nare ER0\nas AX0 Z\nat AX0 T\nbut B AX0 T\ncan K AX0 N\ncould K AX0 D
do D AX0\ndoes D AX0 Z\nfor F ER0\nfrom F R AX0 M\nhad HH AX0 D,AX0 D\nhas HH AX0 Z,AX0 Z\nhave HH AX0 V,AX0 V
he IY0\nher ER0\nhim IH0 M\nhis IH0 Z\ninto IH1 N T AX0\njust JH AX0 S T\nmust M AX0 S T\nof AX0 V\nor ER0
shall SH AX0 L\nshould SH AX0 D\nsome S AX0 M\nthan DH AX0 N\nthat DH AX0 T\nthe DH AX0,DH IY0\nthem DH AX0 M\nto T AX0
us AX0 S\nwas W AX0 Z\nwill W AX0 L\nwould W AX0 D\nyou Y AX0\nyour Y ER0\nyou're Y ER0
`;
/** For the words whose usual form is already weak. */
const STRONG_FORMS = '\na EY1\nand AE1 N D\n';

const PALATALISED: Readonly<Record<string, string>> = { T: 'CH', D: 'JH', S: 'SH', Z: 'ZH' };
const DEVOICED: Readonly<Record<string, string>> = { V: 'F', Z: 'S' };

function listed(table: string, { spelling, accent }: WordInContext): Phones[] {
  const forms = lookUp(table, spelling);
  if (!forms) return [];
  return (accent === 'en-GB' ? forms.replaceAll('ER0', 'AX0') : forms).split(',').map((form) => form.split(' '));
}

function withLast(phones: Phones, phone: string | undefined): Phones[] {
  return phone ? [[...phones.slice(0, -1), phone]] : [];
}

/** "last night", "old man": t or d is lost between consonants. */
function stopElision({ phones, next }: WordInContext): Phones[] {
  const before = phones.at(-2) ?? '';
  const afterConsonant =
    (phones.at(-1) === 'T' && ['S', 'F', 'K', 'P', 'SH', 'CH'].includes(before)) ||
    (phones.at(-1) === 'D' && ['N', 'L', 'Z', 'V', 'M', 'JH'].includes(before));
  const beforeConsonant = next !== undefined && !isVowel(next) && next !== 'HH' && next !== 'Y';
  return afterConsonant && beforeConsonant ? [phones.slice(0, -1)] : [];
}

/** "family", "camera": a schwa is lost between the stress and a weak syllable that starts with l, n or r. */
function schwaElision({ phones }: WordInContext): Phones[] {
  for (let at = 2; at < phones.length - 1; at++) {
    if (stressOf(phones[at - 2]) !== 1 || isVowel(phones[at - 1]) || phones[at - 1] === 'R') continue;
    const weak = (index: number): boolean => isVowel(phones[index]) && stressOf(phones[index]) === 0;
    if (phones[at] === 'ER0' && weak(at + 1)) return [phones.with(at, 'R')];
    const sonorant = ['L', 'N', 'R'].includes(phones[at + 1]) && phones[at + 1] !== phones[at - 1];
    if (phones[at] === 'AX0' && sonorant && weak(at + 2)) return [phones.toSpliced(at, 1)];
  }
  return [];
}

/** "ten past", "in case": n takes the place of the stop after it. */
function nasalAssimilation({ phones, next }: WordInContext): Phones[] {
  if (phones.at(-1) !== 'N' || !isVowel(phones.at(-2))) return [];
  return withLast(phones, next === 'P' || next === 'B' ? 'M' : next === 'K' || next === 'G' ? 'NG' : undefined);
}

/** "did you", "this year". */
function palatalisation({ phones, next }: WordInContext): Phones[] {
  return next === 'Y' ? withLast(phones, PALATALISED[phones.at(-1) ?? '']) : [];
}

/** "have to", "has to", "of course". */
function devoicing({ spelling, phones, next }: WordInContext): Phones[] {
  const applies = next === 'T' ? spelling === 'have' || spelling === 'has' : next === 'K' && spelling === 'of';
  return applies ? withLast(phones, DEVOICED[phones.at(-1) ?? '']) : [];
}

const RULES: readonly (readonly [name: string, rule: (word: WordInContext) => readonly Phones[]])[] = [
  ['weak', (word) => listed(WEAK_FORMS, word)],
  ['strong', (word) => listed(STRONG_FORMS, word)],
  ['devoicing', devoicing],
  ['dictionary', (word) => word.alternatives],
  ['stop-elision', stopElision],
  ['schwa-elision', schwaElision],
  ['nasal-assimilation', nasalAssimilation],
  ['palatalisation', palatalisation],
];

/** In British English a written final r is sounded only before a vowel: "far away". */
function linksR({ spelling, phones, next, accent }: WordInContext): boolean {
  return accent === 'en-GB' && isVowel(next) && isVowel(phones.at(-1)) && /r(e|h)?$/.test(spelling);
}

/** The ways to say a word here, the citation form first. No two differ in stress alone, which an aligner cannot hear. */
export function variantsOf(word: WordInContext): Variant[] {
  const linked = linksR(word);
  const variants: Variant[] = [];
  const offer = (name: string, phones: Phones): void => {
    const same = (other: Variant): boolean =>
      other.phones.length === phones.length &&
      other.phones.every((phone, at) => symbolOf(phone) === symbolOf(phones[at]));
    if (variants.length < MOST_VARIANTS && !variants.some(same)) variants.push({ name, phones });
  };
  offer('citation', linked ? [...word.phones, 'R'] : word.phones);
  for (const [name, rule] of RULES) {
    for (const phones of rule(word)) offer(name, linked && isVowel(phones.at(-1)) ? [...phones, 'R'] : phones);
  }
  if (linked) offer('no-linking-r', word.phones);
  return variants;
}
