import { describeContexts } from '@halfphone/hmm/synthesis';
import type { ObservedSentence } from '@halfphone/hmm/synthesis/train';
import type { Utterance } from '@halfphone/utterance';
import type { Inventory } from '@halfphone/voice';
import { createCandidatePool } from '../../candidates.js';
import { visitRecordedTargets } from '../../train/recorded-targets.js';
import { frameCount, SPECTRUM_ORDER, writeFrames, writePitch, writeSpectrum } from './frames.js';

export interface RecordedSentence {
  readonly firstUnit: number;
  /** Makes the frames anew, so that those of a whole corpus are never held at once. */
  observe(): ObservedSentence;
}

export function recordedSentences(
  utterances: readonly Utterance<'prosody'>[],
  inventory: Inventory,
): RecordedSentence[] {
  const pool = createCandidatePool(inventory);
  const observe = (contexts: readonly Uint8Array[], firstUnit: number): ObservedSentence => {
    pool.recycle();
    const units = Array.from({ length: 2 * contexts.length }, (_, index) => pool.candidate(firstUnit + index));
    const bounds = [0];
    for (const [index, unit] of units.entries()) bounds.push(bounds[index] + frameCount(unit));
    const pitch = new Float32Array(bounds[units.length]);
    const spectrum = new Float32Array(pitch.length * SPECTRUM_ORDER);
    for (const [index, unit] of units.entries()) {
      writeFrames(writeSpectrum, unit, spectrum, bounds[index]);
      writeFrames(writePitch, unit, pitch, bounds[index]);
    }
    return {
      contexts,
      spectrum,
      pitch,
      bounds,
      usable: inventory.units.usable.subarray(firstUnit, firstUnit + units.length),
    };
  };
  const sentences: RecordedSentence[] = [];
  visitRecordedTargets(utterances, inventory, (targets, firstUnit) => {
    const phones = targets.filter(({ half }) => half === 0).map(({ context }) => context);
    sentences.push({
      firstUnit,
      observe: observe.bind(undefined, describeContexts(phones, inventory.phoneSet), firstUnit),
    });
  });
  return sentences;
}
