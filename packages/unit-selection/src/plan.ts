import {
  type Notice,
  type PhoneSet,
  type ProsodyStage,
  phoneContexts,
  type SentenceBase,
  segmentsOf,
} from '@halfphone/utterance';
import type { Inventory } from '@halfphone/voice';
import type { SelectionDesign, Target } from './design.js';
import { inPhoneSet, standIn } from './substitution.js';
import { targetsOf } from './targets.js';

export function allowedBy({ barred }: SelectionDesign): (unit: number) => boolean {
  return barred ? (unit) => !barred(unit) : () => true;
}

/** A sentence's targets as the search sees them, each in a phone that the voice has units of. */
export function planTargets<S extends ProsodyStage>(
  sentence: SentenceBase<S>,
  phoneSet: PhoneSet,
  inventory: Inventory,
  design: SelectionDesign,
): { targets: Target[]; notices: Notice[] } {
  const asked = phoneContexts(sentence, phoneSet);
  const plain = targetsOf(sentence, inPhoneSet(asked, phoneSet, inventory.phoneSet), inventory.phoneSet);
  const isAllowed = allowedBy(design);
  const targets = (design.prepare?.(plain) ?? plain).map((target) => {
    const phone = standIn(target.context.phone, target.half, inventory, isAllowed);
    return phone === target.features.phone ? target : { ...target, features: { ...target.features, phone } };
  });
  const notices = segmentsOf(sentence).flatMap(({ word, syllable }, index): Notice[] => {
    const { phone } = asked[index];
    const used = [0, 1].map((half) => inventory.phoneSet.phones[targets[2 * index + half].features.phone]);
    if (!word || !syllable || used.every(({ ipa }) => ipa === phone.ipa)) return [];
    const names = [...new Set(used.map(({ symbol }) => symbol))].join(' and ');
    return [
      {
        code: 'phone-substituted',
        message: `The voice has no ${phone.symbol}, so "${word.text}" is spoken with ${names}.`,
        start: word.start,
        end: word.end,
      },
    ];
  });
  return { targets, notices };
}
