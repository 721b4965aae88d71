// Shorthands that keep a phone set's table to one line a phone.
import type { Manner, PhoneInfo, Place, VowelQuality } from '../phone-set.js';

/** The symbol, its SAMPA and its IPA. */
type Names = readonly [symbol: string, sampa: string, ipa: string];

export function tongue(height: number, backness: number, rounded = false): VowelQuality {
  return { height, backness, rounded };
}

export function consonant(
  [symbol, sampa, ipa]: Names,
  manner: Manner,
  place: Place,
  voiced: boolean,
  more: Partial<PhoneInfo> = {},
): PhoneInfo {
  return { symbol, sampa, ipa, manner, place, voiced, ...more };
}

export function vowel(
  names: Names,
  start: VowelQuality,
  end: VowelQuality = start,
  more: Partial<PhoneInfo> = {},
): PhoneInfo {
  return consonant(names, 'vowel', 'none', true, { quality: { start, end }, ...more });
}
