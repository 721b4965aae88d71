// Going on from an utterance that was saved, and perhaps edited.
import { HalfphoneError } from '@halfphone/io';
import {
  type AnyUtterance,
  mapWords,
  type Phone,
  type Syllable,
  segmentsOf,
  type Utterance,
  validateUtterance,
} from '@halfphone/utterance';
import type { Voice } from '@halfphone/voice';

function spell(syllables: readonly Syllable<Phone>[] = []): string {
  return syllables.map(({ stress, tone, phones }) => `${stress}${tone}${phones.map(({ symbol }) => symbol)}`).join();
}

/** A word whose phones were edited loses its variants, or the voice would choose one of them over the edit. */
function keepEdits(utterance: Utterance<'phones'>): Utterance<'phones'> {
  const sentences = utterance.sentences.map((sentence) => ({
    ...sentence,
    ...mapWords<'phones', 'phones'>(sentence, (word) => {
      const { variants, variant = 0, ...alone } = word;
      return spell(variants?.[variant]?.syllables) === spell(word.syllables) ? word : alone;
    }),
  }));
  return { ...utterance, sentences };
}

export function resume(data: unknown): AnyUtterance {
  const utterance = validateUtterance(data);
  return utterance.stage === 'phones' ? keepEdits(utterance) : utterance;
}

export function checkUnits(utterance: Utterance<'units'>, { info, inventory }: Voice): void {
  const mend = 'Give the voice that chose them, or set "stage" to "prosody" to choose again.';
  if (utterance.inventory !== undefined && utterance.inventory !== inventory.id) {
    throw new HalfphoneError('invalid-input', `The utterance's units are not those of the voice ${info.name}. ${mend}`);
  }
  const stray = utterance.sentences
    .flatMap((sentence) => segmentsOf(sentence))
    .flatMap(({ phone }) => phone.halves.flatMap(({ primary, secondary }) => [primary, ...secondary]))
    .find((unit) => unit >= inventory.size);
  if (stray !== undefined) {
    throw new HalfphoneError('invalid-input', `The voice ${info.name} has no unit ${stray}. ${mend}`);
  }
}
