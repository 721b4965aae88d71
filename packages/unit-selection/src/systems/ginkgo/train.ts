// SHRC 3.2: trains the voice's HMMs, then notes each unit's state allocation and own model.
import { type ContextHmms, findLeaf, type Stream } from '@halfphone/hmm/synthesis';
import { alignStates, type ObservedSentence, trainHmms } from '@halfphone/hmm/synthesis/train';
import type { PhoneSet, Utterance } from '@halfphone/utterance';
import type { Inventory } from '@halfphone/voice';
import { SPECTRUM_ORDER, STATES_PER_HALF } from './frames.js';
import type { GinkgoModel } from './model.js';
import { type RecordedSentence, recordedSentences } from './observe.js';

/** By held-out likelihood. F0 hardly changes from frame to frame, so plain MDL overrates its evidence. */
const PENALTIES = { pitch: 4 } as const;
/** About five hours, whose statistics take 250 MB. A larger corpus is sampled evenly; all its units are still scored. */
const MOST_TRAINING_UNITS = 400_000;

function trainOn(sentences: readonly RecordedSentence[], phoneSet: PhoneSet): ContextHmms {
  const observed = {
    *[Symbol.iterator](): Iterator<ObservedSentence> {
      for (const { observe } of sentences) yield observe();
    },
  };
  return trainHmms(observed, { phoneSet, order: SPECTRUM_ORDER, statesPerHalf: STATES_PER_HALF, penalties: PENALTIES });
}

export function trainGinkgo(utterances: readonly Utterance<'prosody'>[], inventory: Inventory): GinkgoModel {
  const sentences = recordedSentences(utterances, inventory);
  const share = Math.min(1, MOST_TRAINING_UNITS / inventory.size);
  const sample = sentences.filter((_, index) => Math.floor(index * share) > Math.floor((index - 1) * share));
  const hmms = trainOn(sample, inventory.phoneSet);
  const size = inventory.size * STATES_PER_HALF;
  const columnFor = ({ weights }: Stream): Uint16Array | Uint32Array =>
    weights.length <= 0x10000 ? new Uint16Array(size) : new Uint32Array(size);
  const leaves = {
    spectrum: columnFor(hmms.spectrum),
    pitch: columnFor(hmms.pitch),
    duration: columnFor(hmms.duration),
  };
  const lengths = new Uint8Array(size);
  for (const { firstUnit, observe } of sentences) {
    const sentence = observe();
    let at = firstUnit * STATES_PER_HALF;
    lengths.set(alignStates(hmms, sentence), at);
    for (const context of sentence.contexts) {
      for (let state = 0; state < 2 * STATES_PER_HALF; state++, at++) {
        for (const name of ['spectrum', 'pitch', 'duration'] as const)
          leaves[name][at] = findLeaf(hmms.questions, hmms[name], state, context);
      }
    }
  }
  return { hmms, lengths, leaves };
}
