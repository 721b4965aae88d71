// The bundled model that small corpora start from, and its transfer to other phone sets.
import { openAssets, unpackModel } from '@halfphone/io';
import { type PhoneInfo, type PhoneSet, phoneDistance, phoneSetOf } from '@halfphone/utterance';
import { ALIGNER_FORMAT, type AlignerModel, ENTRY, EXIT, MIDDLE, mixtureOf, PARTS } from '../acoustics/model.js';
import type { Priors } from './update.js';

/** Context-free US English models of a woman and a man from CMU ARCTIC. They serve any phone set as a start. */
export async function loadSeedAligner(): Promise<AlignerModel> {
  const { seed } = await openAssets({ seed: new URL('../../models/seed.bin', import.meta.url) });
  return unpackModel<AlignerModel>(ALIGNER_FORMAT, seed());
}

function nearest(phone: PhoneInfo, candidates: readonly PhoneInfo[]): number {
  const distances = candidates.map((candidate) => phoneDistance(phone, candidate));
  return distances.indexOf(Math.min(...distances));
}

/** What a part of a phone sounds like: a diphthong starts as one vowel and ends as another, or as a nasal. */
function soundOf(phone: PhoneInfo, part: number): PhoneInfo {
  const { manner, place, quality } = phone;
  if (manner !== 'vowel' || !quality) return phone;
  const endsInNasal = place === 'alveolar' || place === 'velar' || place === 'labial';
  if (endsInNasal && part === EXIT) return { ...phone, manner: 'nasal', quality: undefined, long: false };
  const vowel: PhoneInfo = endsInNasal ? { ...phone, place: 'none' } : phone;
  if (part === MIDDLE) return vowel;
  const held = part === ENTRY ? quality.start : quality.end;
  return { ...vowel, quality: { start: held, end: held } };
}

/** For each context-free state of `phoneSet`, the seed's state of the same phone or of the nearest one. */
export function seedPriors(seed: AlignerModel, phoneSet: PhoneSet): Priors {
  const known = phoneSetOf(seed).phones;
  return phoneSet.phones.flatMap((phone) => {
    const same = known.findIndex(({ ipa, manner }) => ipa === phone.ipa && manner === phone.manner);
    return [ENTRY, MIDDLE, EXIT].map((part) =>
      mixtureOf(seed, (same >= 0 ? same : nearest(soundOf(phone, part), known)) * PARTS + part),
    );
  });
}
