// What to do about phones that a voice does not have.
import { HalfphoneError } from '@halfphone/io';
import { type PhoneContext, type PhoneInfo, type PhoneSet, phoneDistance, phoneIndex } from '@halfphone/utterance';
import type { Inventory } from '@halfphone/voice';

function nearest(wanted: PhoneInfo, phones: readonly PhoneInfo[]): PhoneInfo {
  return phones.reduce((best, phone) => (phoneDistance(wanted, phone) < phoneDistance(wanted, best) ? phone : best));
}

/** The contexts with each phone replaced by its counterpart in another phone set. */
export function inPhoneSet(contexts: readonly PhoneContext[], from: PhoneSet, to: PhoneSet): readonly PhoneContext[] {
  const isSame =
    from.phones.length === to.phones.length &&
    from.phones.every(({ symbol, ipa }, index) => symbol === to.phones[index].symbol && ipa === to.phones[index].ipa);
  if (isSame) return contexts;
  const map = (phone: PhoneInfo): PhoneInfo =>
    to.phones.find(({ ipa }) => ipa === phone.ipa) ?? nearest(phone, to.phones);
  return contexts.map((context) => ({
    ...context,
    phone: map(context.phone),
    previous: map(context.previous),
    next: map(context.next),
    beforePrevious: map(context.beforePrevious),
    afterNext: map(context.afterNext),
  }));
}

/** The position of the phone whose units will speak one half of `wanted`: itself, if the voice has any. */
export function standIn(
  wanted: PhoneInfo,
  half: 0 | 1,
  inventory: Inventory,
  isAllowed: (unit: number) => boolean,
): number {
  const { phoneSet } = inventory;
  const hasUnits = (phone: number): boolean => inventory.unitsOf(phone, half).some(isAllowed);
  const own = phoneIndex(phoneSet, wanted.symbol);
  if (hasUnits(own)) return own;
  const available = phoneSet.phones.filter((_, phone) => hasUnits(phone));
  if (available.length === 0)
    throw new HalfphoneError('invalid-input', 'The voice has no usable units. Build it from more recordings.');
  // A diphthong is best made of two vowels: one like its start, and one like its end.
  const edge = half === 0 ? wanted.quality?.start : wanted.quality?.end;
  return phoneIndex(
    phoneSet,
    nearest(edge ? { ...wanted, quality: { start: edge, end: edge } } : wanted, available).symbol,
  );
}
