// US pronunciations become British phone by phone. Rules do the regular part, and a classifier trained on Britfone
// corrects them where the spelling or the word decides: "bath", "father", "cloth", "new", "fertile".
import type { Classifier } from '@halfphone/text';
import { isVowel, type Phones, symbolOf } from '../phones.js';
import { byRule } from './rules.js';

/** The label for "the rules are right". */
export const BY_RULE = '=';
/** In a label, stands for the US phone's stress. */
export const SAME_STRESS = '*';

/** Letters that commonly spell each consonant, enough to keep a word's letters and phones in step. */
const LETTERS_OF: Readonly<Record<string, string>> = {
  CH: 'ct',
  DH: 't',
  F: 'fpg',
  HH: 'hw',
  JH: 'jgd',
  K: 'ckqx',
  NG: 'n',
  S: 'scxz',
  SH: 'stcx',
  T: 'td',
  TH: 't',
  V: 'vf',
  W: 'wu',
  Y: 'yi',
  Z: 'zsx',
  ZH: 'szg',
};

/** For each phone, where in the spelling it starts: the cheapest match of phones to letters in order. */
function letterPositions(spelling: string, phones: Phones): number[] {
  const mismatch = (phone: string, letter: string): number =>
    (isVowel(phone) ? 'aeiouy' : (LETTERS_OF[phone] ?? phone.toLowerCase())).includes(letter) ? 0 : 2;
  let best = Array.from(spelling, (_, at) => ({ cost: at, positions: [] as number[] }));
  for (const [index, phone] of phones.entries()) {
    const reach = best;
    // Sharing a letter with the phone before costs as much as skipping one.
    let from = { cost: Infinity, positions: [] as number[] };
    best = reach.map((here, at) => {
      const shared = here.cost + (index === 0 ? 0 : 1);
      const { cost, positions } = from.cost <= shared && index > 0 ? from : { ...here, cost: shared };
      // The small extra makes a phone take the first letter of "ea" or "ll".
      from = here.cost <= from.cost + 1 ? here : { ...from, cost: from.cost + 1 };
      return { cost: cost + mismatch(phone, spelling[at]) + at * 1e-3, positions: [...positions, at] };
    });
  }
  return best
    .map(({ cost, positions }, at) => ({ cost: cost - at, positions }))
    .reduce((a, b) => (b.cost < a.cost ? b : a)).positions;
}

/** The other consonants all but never differ between the accents. */
const CHANGING_CONSONANTS: readonly string[] = ['R', 'Y', 'HH', 'CH', 'JH', 'SH', 'ZH', 'S', 'Z'];

/** The features of each phone: none for a phone that is left to the rules. */
export function accentFeatures(spelling: string, phones: Phones): string[][] {
  const positions = letterPositions(spelling, phones);
  const padded = `####${spelling}#####`;
  return phones.map((phone, at) => {
    if (!isVowel(phone) && !CHANGING_CONSONANTS.includes(phone)) return [];
    const near = (step: number): string => phones[at + step] ?? '#';
    const letters = (from: number, to: number): string =>
      padded.slice(positions[at] + 4 + from, positions[at] + 5 + to);
    const stresses = (part: Phones): string => part.map((other) => other[2] ?? '').join('');
    const [before, after] = [stresses(phones.slice(0, at)), stresses(phones.slice(at + 1))];
    const symbol = symbolOf(phone);
    const contexts = [
      '',
      letters(0, 0),
      letters(0, 1),
      letters(0, 2),
      letters(0, 3),
      letters(-1, 0),
      letters(-1, 1),
      letters(-2, 0),
      letters(-2, 2),
      near(1),
      near(-1),
      near(1) + near(2),
      near(-1) + near(1),
      letters(0, 0) + near(1) + isVowel(near(2)),
      `${before}.${after}`,
      `${letters(0, 0)}${before.slice(-1)}.${after.slice(0, 1)}`,
    ];
    return [
      ...contexts.map((context, index) => `${index}${phone} ${context}`),
      `a${symbol} ${letters(0, 0)}`,
      `b${symbol} ${letters(0, 2)}`,
      `c${symbol} ${letters(-3, 3)}`,
      `d${symbol} ${spelling.slice(0, positions[at] + 3)}`,
      `e${phone} ${spelling.slice(Math.max(0, positions[at] - 1))}`,
      // The word itself counts thrice, so that one entry in the lexicon can overrule a pattern.
      ...['f', 'g', 'h'].map((copy) => `${copy}${phone} ${spelling.replace(/'?s$/, '')} ${at}`),
    ];
  });
}

/** Keeps exactly one main stress if the corrections have lost or doubled it. */
function withMainStress(british: string[], ruled: Phones): Phones {
  const mains = (phones: Phones): number => phones.filter((phone) => phone[2] === '1').length;
  if (!british.some(isVowel) || (mains(british) === 0 && mains(ruled) > 0)) return ruled;
  const main = british.findIndex((phone) => phone[2] === '1');
  return mains(ruled) > 1
    ? british
    : british.map((phone, at) => (phone[2] === '1' && at > main ? `${symbolOf(phone)}2` : phone));
}

export function toBritish(spelling: string, phones: Phones, classify?: Classifier): Phones {
  const split = (outputs: string[]): string[] => outputs.flatMap((output) => (output ? output.split(' ') : []));
  const ruled = byRule(phones);
  if (!classify || phones.length === 0) return split(ruled);
  const corrected = accentFeatures(spelling, phones).map((features, at) => {
    const label = features.length > 0 ? classify(features) : BY_RULE;
    return label === BY_RULE ? ruled[at] : label.replaceAll(SAME_STRESS, phones[at][2] ?? '0');
  });
  return withMainStress(split(corrected), split(ruled));
}
