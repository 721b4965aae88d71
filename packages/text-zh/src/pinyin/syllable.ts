// From a syllable's pinyin spelling to its initial and final, and back.
import { lazy } from '@halfphone/io';
import { type Phone, phoneSetOf, type Syllable } from '@halfphone/utterance';

export const PHONE_SET = 'zh-CN';
export const NEUTRAL = 5;

/** A syllable spelled as in `nü` or `wan`, with a tone from 1 to 5. */
export interface Pinyin {
  readonly spelling: string;
  readonly tone: number;
  /** Erhua: the syllable ends in an r. */
  readonly rhotic?: boolean;
}

const INITIAL = /^(?:[zcs]h|[bpmfdtnlgkhjqxrzcs])/;
const SHORTCUTS: Readonly<Record<string, string>> = { iu: 'iou', ui: 'uei', un: 'uen' };

/** Erhua drops a final's closing i or n, and puts a schwa after a front or apical vowel. */
const BEFORE_R: Readonly<Record<string, string>> = {
  ai: 'a',
  an: 'a',
  ian: 'ia',
  uai: 'ua',
  uan: 'ua',
  van: 've',
  ei: 'e',
  en: 'e',
  ii: 'e',
  iii: 'e',
  in: 'i',
  uei: 'u',
  uen: 'u',
  vn: 'v',
};

const finals = lazy(() => {
  const { phones } = phoneSetOf({ phoneSet: PHONE_SET });
  return new Set(phones.filter(({ manner }) => manner === 'vowel').map(({ symbol }) => symbol));
});

export function isFinal(symbol: string): boolean {
  return finals().has(symbol);
}

function finalOf(initial: string, written: string): string {
  const rest = written.replace('ü', 'v');
  if (initial === '') return rest.replace(/^yu/, 'v').replace(/^yi?/, 'i').replace(/^wu?/, 'u');
  if ('jqx'.includes(initial) && rest[0] === 'u') return `v${rest.slice(1)}`;
  if (rest === 'i' && /^[zcsr]/.test(initial)) return initial.length === 2 || initial === 'r' ? 'iii' : 'ii';
  if (rest === 'ue') return 've';
  return Object.hasOwn(SHORTCUTS, rest) ? SHORTCUTS[rest] : rest;
}

/** The initial, if there is one, and the final. Undefined if the spelling has no such parts. */
function splitSpelling(spelling: string): string[] | undefined {
  const initial = INITIAL.exec(spelling)?.[0] ?? '';
  const final = finalOf(initial, spelling.slice(initial.length));
  if (!isFinal(final)) return undefined;
  return initial ? [initial, final] : [final];
}

/** The inverse of `splitSpelling`. */
export function spell(initial: string, final: string): string {
  if (initial === '') {
    if (/^(?:in?|ing)$/.test(final)) return `y${final}`;
    return final === 'u' ? 'wu' : final.replace(/^u/, 'w').replace(/^i+/, 'y').replace(/^v/, 'yu');
  }
  const short = Object.keys(SHORTCUTS).find((key) => SHORTCUTS[key] === final) ?? final.replace(/^ii+$/, 'i');
  return initial + short.replace('v', 'jqx'.includes(initial) ? 'u' : 'ü');
}

/** Reads the package's own notation, such as `hao3`. */
export function fromNumbered(numbered: string): Pinyin {
  return { spelling: numbered.slice(0, -1), tone: Number(numbered.slice(-1)) };
}

function toNumbered({ spelling, tone, rhotic }: Pinyin): string {
  return `${spelling}${rhotic ? 'r' : ''}${tone}`;
}

export function toSyllable(pinyin: Pinyin): Syllable<Phone> {
  const symbols = splitSpelling(pinyin.spelling) ?? [];
  if (pinyin.rhotic) {
    const final = symbols[symbols.length - 1];
    symbols.splice(-1, 1, BEFORE_R[final] ?? final, 'er');
  }
  return {
    stress: pinyin.tone === NEUTRAL ? 0 : 1,
    tone: pinyin.tone,
    text: toNumbered(pinyin),
    phones: symbols.map((symbol) => ({ symbol })),
  };
}
