import type { PhoneInfo, Place } from '@halfphone/utterance';

/** The 15 mouth shapes of MPEG-4 face animation, under the names that lip-sync rigs commonly give them. */
export type Viseme =
  'sil' | 'PP' | 'FF' | 'TH' | 'DD' | 'kk' | 'CH' | 'SS' | 'nn' | 'RR' | 'aa' | 'E' | 'I' | 'O' | 'U';

const BY_PLACE: Readonly<Record<Place, Viseme>> = {
  none: 'aa',
  labial: 'PP',
  labiodental: 'FF',
  dental: 'TH',
  alveolar: 'DD',
  postalveolar: 'CH',
  retroflex: 'CH',
  palatal: 'CH',
  velar: 'kk',
  glottal: 'kk',
};

/** Worked out from articulation, so it holds for any phone set. */
export function visemeOf({ manner, place, quality }: PhoneInfo): Viseme {
  if (manner === 'pause') return 'sil';
  if (place === 'retroflex' && (manner === 'vowel' || manner === 'liquid')) return 'RR';
  if (quality) {
    const { height, backness, rounded } = quality.start;
    if (rounded) return height > 0.6 ? 'U' : 'O';
    if (height > 0.7) return 'I';
    return height >= 0.4 && backness < 0.6 ? 'E' : 'aa';
  }
  if (place !== 'alveolar' || manner === 'stop') return BY_PLACE[place];
  return manner === 'nasal' || manner === 'liquid' ? 'nn' : 'SS';
}
