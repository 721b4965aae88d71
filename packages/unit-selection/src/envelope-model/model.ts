// A network that predicts each phone's envelope from its context and prosody. The distance from its prediction is a
// learned target cost, and fusion steers toward it where the corpus lacks the context.
import type { ModelFormat } from '@halfphone/io';
import { createPredictor, type Network } from '@halfphone/learn';
import type { PhoneSet } from '@halfphone/utterance';
import { ENVELOPE_ORDER, ENVELOPE_SIZE } from '@halfphone/voice';
import type { Target } from '../design.js';
import { inputCount, type Register, writeInputs } from './inputs.js';

export const ENVELOPE_FORMAT: ModelFormat = { kind: 'selection-envelopes', version: 1 };

export interface EnvelopeModel {
  /** Gives both halves' envelopes, less `means` and over `scales`. */
  readonly network: Network;
  /** One for each coefficient. */
  readonly means: Float32Array;
  readonly scales: Float32Array;
  readonly register: Register;
}

/** Gives a sentence's targets their expected envelopes. */
export function predictEnvelopes(
  { network, means, scales, register }: EnvelopeModel,
  phoneSet: PhoneSet,
): (targets: readonly Target[]) => Target[] {
  const predict = createPredictor(network);
  const input = new Float32Array(inputCount(phoneSet));
  return (targets) => {
    const envelopes = new Float32Array(targets.length * ENVELOPE_SIZE);
    for (let index = 0; index < targets.length; index += 2) {
      writeInputs(targets, index, phoneSet, register, input.fill(0));
      const output = predict(input);
      for (let i = 0; i < output.length; i++)
        envelopes[index * ENVELOPE_SIZE + i] = means[i % ENVELOPE_ORDER] + scales[i % ENVELOPE_ORDER] * output[i];
    }
    return targets.map((target, index) => ({
      ...target,
      envelope: envelopes.subarray(index * ENVELOPE_SIZE, (index + 1) * ENVELOPE_SIZE),
    }));
  };
}
