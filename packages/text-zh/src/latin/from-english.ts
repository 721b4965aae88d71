// English sounds as Mandarin syllables, the way loanwords are adapted: a consonant with no vowel after it gets a weak
// one of its own, only n and ng close a syllable, and stress becomes a high or falling tone.
import { standardSyllables } from '../pinyin/inventory.js';
import { NEUTRAL, type Pinyin, spell } from '../pinyin/syllable.js';

/** Initials to try, in order, then the syllable that the consonant becomes when it stands alone. */
const CONSONANTS: Readonly<Record<string, string>> = {
  B: 'b bu',
  P: 'p pu',
  M: 'm mu',
  F: 'f fu',
  V: 'w fu',
  D: 'd de',
  T: 't te',
  N: 'n en',
  NG: 'n en',
  L: 'l ou',
  R: 'r l er',
  G: 'g j ge',
  K: 'k q ke',
  HH: 'h x he',
  S: 's x si',
  Z: 'z j zi',
  TH: 's x si',
  DH: 'z d zi',
  SH: 'sh x shi',
  ZH: 'r j ri',
  CH: 'ch q chi',
  JH: 'zh j zhi',
  W: 'w wu',
  Y: 'y yi',
};

/** Finals to try, in order: for an open syllable, before n, and before ng. */
const VOWELS: Readonly<Record<string, string>> = {
  AA: 'a ia,an ang ian,ang iang',
  AE: 'ai a ia,an ian,ang iang',
  AH: 'a e ia,en an un in,ang iang',
  AX: 'e o a ie,en un in,eng ing',
  AO: 'ao o uo iao,ang iang,ang iang',
  AW: 'ao iao a,ang iang,ang iang',
  AY: 'ai a ia,an ian,ang iang',
  EH: 'ai ei e ie,en an ian,eng ing',
  ER: 'e o ie,en un in,eng ing',
  EY: 'ei ai ie,en un in,eng ing',
  IH: 'i ei,in ing en un,ing eng',
  IY: 'i ei,in ing en un,ing eng',
  OW: 'ou o uo iu,ong eng iong,ong eng iong',
  OY: 'ao o uo iao,ong eng iong,ong eng iong',
  UH: 'u ou iu,un en in,ong eng iong',
  UW: 'u ou iu,un en in,ong eng iong',
};

function nearestSyllable(consonant: string | undefined, finals: readonly string[]): string {
  const initials = consonant ? CONSONANTS[consonant].split(' ').slice(0, -1) : [''];
  for (const final of finals) {
    for (const initial of initials) {
      const spelling = initial ? initial + final : spell('', final);
      // In si, shi and ri the letter i is another vowel.
      if (standardSyllables().has(spelling) && !/^(?:[zcs]h?|r)i$/.test(spelling)) return spelling;
    }
  }
  return finals.map((final) => spell('', final)).find((spelling) => standardSyllables().has(spelling)) ?? 'e';
}

/** `phones` are ARPAbet with optional stress digits. Undefined if one is not. */
export function fromEnglish(phones: readonly string[]): Pinyin[] | undefined {
  const symbols = phones.map((phone) => (phone === 'AH0' ? 'AX' : phone.replace(/\d$/, '')));
  const isVowel = (at: number): boolean => Object.hasOwn(VOWELS, symbols[at] ?? '');
  if (!symbols.every((symbol, at) => isVowel(at) || Object.hasOwn(CONSONANTS, symbol))) return undefined;
  const syllables: Pinyin[] = [];
  for (let at = 0; at < symbols.length; at++) {
    const symbol = symbols[at];
    if (!isVowel(at)) {
      const isSilent = symbol === 'R' && isVowel(at - 1);
      const spelling = CONSONANTS[symbol].split(' ').at(-1) as string;
      if (!isVowel(at + 1) && !isSilent) syllables.push({ spelling, tone: NEUTRAL });
      continue;
    }
    const next = symbols[at + 1];
    const closes =
      !isVowel(at + 2) && (next === 'N' || next === 'NG' || (next === 'M' && /^[PBF]$/.test(symbols[at + 2] ?? '')));
    const finals = VOWELS[symbol].split(',')[closes ? (next === 'NG' ? 2 : 1) : 0].split(' ');
    const isLast = !symbols.some((_, later) => later > at && isVowel(later));
    const stressedTone = isLast ? 4 : 1;
    const spelling = nearestSyllable(at > 0 && !isVowel(at - 1) ? symbols[at - 1] : undefined, finals);
    syllables.push({ spelling, tone: /[12]$/.test(phones[at]) ? stressedTone : NEUTRAL });
    if (closes) at++;
    else if (symbol === 'OY') syllables.push({ spelling: 'yi', tone: NEUTRAL });
  }
  return syllables;
}
