// Reads other tools' names for phones: the phone set's own symbols in any case, SAMPA or IPA.
import { HalfphoneError } from '@halfphone/io';
import type { PhoneInfo, PhoneSet } from '@halfphone/utterance';

export interface NamedPhone {
  /** What the label can stand for, the likeliest first. */
  readonly candidates: readonly PhoneInfo[];
  /** A stress or tone digit. */
  readonly digit?: number;
}

/** Names of allophones and merged vowels in Festival, TIMIT and the Montreal Forced Aligner, with the IPA they may mean. */
const ALIASES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    ah0: 'ə ʌ',
    ax: 'ə',
    ix: 'ɪ',
    ux: 'u',
    axr: 'ɝ',
    dx: 't d',
    el: 'l',
    em: 'm',
    en: 'n',
    nx: 'n',
    hv: 'h',
    aj: 'aɪ',
    aw: 'aʊ',
    ej: 'eɪ',
    ow: 'oʊ',
    əw: 'əʊ',
    ɔj: 'ɔɪ',
    ɚ: 'ɝ',
    ɐ: 'ʌ ə',
    ɒ: 'ɔ ɑ',
    ʉ: 'u',
    ɾ: 't d',
    ʔ: 't',
    ɫ: 'l',
    ʎ: 'l',
    c: 'k',
    ɟ: 'ɡ',
    g: 'ɡ',
    ɲ: 'n',
    ɱ: 'm',
    ç: 'h',
    r: 'ɹ',
    t̪: 'θ',
    d̪: 'ð',
  }).map(([name, sounds]) => [name.normalize('NFD'), sounds.split(' ')]),
);

const plainIpa = (ipa: string): string => ipa.normalize('NFD').replace(/[\p{M}\p{Lm}\p{Sk}]/gu, '');

type Notation = (name: string, digit: string) => PhoneInfo[];

function notationsOf({ phones: [, ...phones] }: PhoneSet): Notation[] {
  const where = (test: (phone: PhoneInfo) => boolean): PhoneInfo[] => phones.filter(test);
  const aliased = (name: string): PhoneInfo[] =>
    (ALIASES.get(name.normalize('NFD')) ?? []).flatMap((sound) => where(({ ipa }) => plainIpa(ipa) === sound));
  const first = (...choices: PhoneInfo[][]): PhoneInfo[] => choices.find(({ length }) => length > 0) ?? [];
  return [
    (name, digit) => {
      const lower = name.toLowerCase();
      return first(
        digit ? aliased(lower + digit) : [],
        where(({ symbol }) => symbol === name),
        where(({ symbol }) => symbol.toLowerCase() === lower),
        lower.length > 1 ? aliased(lower) : [],
      );
    },
    (name) =>
      first(
        where(({ ipa }) => ipa === name),
        aliased(name),
        where(({ ipa }) => plainIpa(ipa) === plainIpa(name)),
        aliased(plainIpa(name)),
      ),
    (name) => where(({ sampa }) => sampa.replace(':', '') === name.replace(/[:"%]/g, '')),
  ];
}

/** One notation must explain every label, because `D` and `j` mean different phones in different ones. */
export function namePhones(labels: readonly string[], phoneSet: PhoneSet): NamedPhone[] {
  // Kaldi marks a phone's place in its word with _B, _I, _E or _S.
  const parts = labels.map((label) => /^(.+?)(\d?)(_[BIES])?$/s.exec(label) ?? ['', label, '']);
  const readings = notationsOf(phoneSet).map((read) =>
    parts.map(
      ([, name, digit]): NamedPhone => ({ candidates: read(name, digit), ...(digit && { digit: Number(digit) }) }),
    ),
  );
  const unknownIn = (reading: readonly NamedPhone[]): string[] =>
    labels.filter((_, index) => reading[index].candidates.length === 0);
  const [best] = readings.sort((a, b) => unknownIn(a).length - unknownIn(b).length);
  const [unknown] = unknownIn(best);
  if (unknown === undefined) return best;
  throw new HalfphoneError(
    'invalid-input',
    `Its label "${unknown}" is no phone of ${phoneSet.name}. Use that set's symbols, SAMPA or IPA.`,
  );
}
