// A phone's row is its own attributes and then its syllable's. Articulation stands in where a symbol is unknown.
import type { Row } from '@halfphone/learn';
import { MANNERS, type PhoneContext, PLACES } from '@halfphone/utterance';
import type { Plan } from '../plan.js';
import { type Attributes, category, codeOf, count, flag, rowReader } from './attribute.js';
import { type Coding, SYLLABLE_ATTRIBUTES, syllableRows } from './syllables.js';

interface Place {
  readonly here: PhoneContext;
  readonly coding: Coding;
}

const PARTS = ['onset', 'nucleus', 'coda'];

const OWN_ATTRIBUTES: Attributes<Place> = {
  phone: category(1, ({ here, coding }) => codeOf(coding.phones, here.phone.symbol)),
  previous: category(1, ({ here, coding }) => codeOf(coding.phones, here.previous.symbol)),
  next: category(1, ({ here, coding }) => codeOf(coding.phones, here.next.symbol)),
  manner: category(MANNERS.length, ({ here }) => MANNERS.indexOf(here.phone.manner)),
  previousManner: category(MANNERS.length, ({ here }) => MANNERS.indexOf(here.previous.manner)),
  nextManner: category(MANNERS.length, ({ here }) => MANNERS.indexOf(here.next.manner)),
  beforePreviousManner: category(MANNERS.length, ({ here }) => MANNERS.indexOf(here.beforePrevious.manner)),
  afterNextManner: category(MANNERS.length, ({ here }) => MANNERS.indexOf(here.afterNext.manner)),
  place: category(PLACES.length, ({ here }) => PLACES.indexOf(here.phone.place)),
  voiced: flag(({ here }) => here.phone.voiced),
  previousVoiced: flag(({ here }) => here.previous.voiced),
  nextVoiced: flag(({ here }) => here.next.voiced),
  long: flag(({ here }) => here.phone.long),
  samePlaceAsPrevious: flag(({ here }) => here.phone.place !== 'none' && here.phone.place === here.previous.place),
  samePlaceAsNext: flag(({ here }) => here.phone.place !== 'none' && here.phone.place === here.next.place),
  part: category(PARTS.length, ({ here }) => PARTS.indexOf(here.part)),
  phonesBefore: count(3, ({ here }) => here.inSyllable.before),
  phonesAfter: count(3, ({ here }) => here.inSyllable.after),
  wordPhonesBefore: count(8, ({ here }) => here.inWord.before),
  wordPhonesAfter: count(8, ({ here }) => here.inWord.after),
};

export const PHONE_ATTRIBUTES: Attributes<never> = { ...OWN_ATTRIBUTES, ...SYLLABLE_ATTRIBUTES };

const readRow = rowReader(OWN_ATTRIBUTES);
const kept: WeakMap<Plan, { coding: Coding; rows: (Row | undefined)[] }> = new WeakMap();

function sameKeys(a: Uint32Array, b: Uint32Array): boolean {
  return a === b || (a.length === b.length && a.every((key, index) => key === b[index]));
}

/** One row for each of `plan.phones`, or none for a pause. Models that share a coding share the rows. */
export function phoneRows(plan: Plan, coding: Coding): readonly (Row | undefined)[] {
  const last = kept.get(plan);
  if (last && sameKeys(last.coding.phones, coding.phones) && sameKeys(last.coding.words, coding.words))
    return last.rows;
  const rows: (Row | undefined)[] = plan.phones.map(() => undefined);
  syllableRows(plan, coding).forEach((shared, index) => {
    const { first, end } = plan.syllables[index];
    for (let at = first; at < end; at++)
      rows[at] = new Uint8Array(readRow({ here: plan.phones[at], coding }).concat(shared));
  });
  kept.set(plan, { coding, rows });
  return rows;
}
