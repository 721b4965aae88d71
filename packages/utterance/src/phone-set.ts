export const MANNERS = ['pause', 'vowel', 'stop', 'affricate', 'fricative', 'nasal', 'liquid', 'glide'] as const;
export type Manner = (typeof MANNERS)[number];

export const PLACES = [
  'none',
  'labial',
  'labiodental',
  'dental',
  'alveolar',
  'postalveolar',
  'retroflex',
  'palatal',
  'velar',
  'glottal',
] as const;
export type Place = (typeof PLACES)[number];

/** A vowel's place: height from 0 (open) to 1 (close), backness from 0 (front) to 1 (back). */
export interface VowelQuality {
  readonly height: number;
  readonly backness: number;
  readonly rounded: boolean;
}

/** A phone, described so that no stage has to know the language. */
export interface PhoneInfo {
  readonly symbol: string;
  /** Unique within a phone set, because the XML form writes it. */
  readonly sampa: string;
  readonly ipa: string;
  readonly manner: Manner;
  /** For a vowel, the place of the consonant that colours or closes it (an r, a Mandarin final's nasal), if any. */
  readonly place: Place;
  readonly voiced: boolean;
  readonly aspirated?: boolean;
  /** For vowels and glides: where the tongue starts and where it ends. */
  readonly quality?: { readonly start: VowelQuality; readonly end: VowelQuality };
  /** Long or tense, as opposed to short or lax. */
  readonly long?: boolean;
}

export interface PhoneSet {
  readonly name: string;
  /** At most 255 phones. The first is the pause. */
  readonly phones: readonly PhoneInfo[];
}

export const PAUSE: PhoneInfo = { symbol: 'pau', sampa: '_', ipa: '‖', manner: 'pause', place: 'none', voiced: false };

const indexes: WeakMap<PhoneSet, ReadonlyMap<string, number>> = new WeakMap();

/** A symbol's position in `phones`, or -1. */
export function phoneIndex(phoneSet: PhoneSet, symbol: string): number {
  let index = indexes.get(phoneSet);
  if (!index) {
    index = new Map(phoneSet.phones.map((phone, position) => [phone.symbol, position]));
    indexes.set(phoneSet, index);
  }
  return index.get(symbol) ?? -1;
}

function qualityDistance(a: VowelQuality, b: VowelQuality): number {
  return Math.abs(a.height - b.height) + Math.abs(a.backness - b.backness) + (a.rounded === b.rounded ? 0 : 0.3);
}

/** How unlike two phones are by articulation, also across phone sets: 0 for the same, about 1 for a near miss. */
export function phoneDistance(a: PhoneInfo, b: PhoneInfo): number {
  if (a === b) return 0;
  const manners = Math.abs(MANNERS.indexOf(a.manner) - MANNERS.indexOf(b.manner));
  const places = Math.abs(PLACES.indexOf(a.place) - PLACES.indexOf(b.place));
  const tongue =
    a.quality && b.quality
      ? qualityDistance(a.quality.start, b.quality.start) + qualityDistance(a.quality.end, b.quality.end)
      : 0;
  return (
    (a.ipa === b.ipa ? 0 : 0.1) +
    (manners === 0 ? 0 : 1.5 + 0.2 * manners) +
    (a.manner === 'pause' || b.manner === 'pause' ? 2 * Math.min(manners, 1) : 0) +
    (Boolean(a.quality) === Boolean(b.quality) ? tongue : 1.5) +
    (places === 0 ? 0 : 0.7 + 0.1 * places) +
    (a.voiced === b.voiced ? 0 : 0.7) +
    (Boolean(a.aspirated) === Boolean(b.aspirated) ? 0 : 0.6) +
    (Boolean(a.long) === Boolean(b.long) ? 0 : 0.2)
  );
}
