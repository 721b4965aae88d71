import { type Examples, type NetworkOptions, trainNetwork } from '@halfphone/learn';
import type { Utterance } from '@halfphone/utterance';
import { ENVELOPE_ORDER, ENVELOPE_SIZE, type Inventory } from '@halfphone/voice';
import { visitRecordedTargets } from '../train/recorded-targets.js';
import { inputCount, type Register, writeInputs } from './inputs.js';
import type { EnvelopeModel } from './model.js';
import { loadSeed } from './seed.js';

const OUTPUTS: number = 2 * ENVELOPE_SIZE;
/** Inputs lie within ±4, and are kept as bytes so that ten hours of speech fit in 120 MB. */
const INPUT_STEPS = 32;
/** Examples seen in all. Past this a large corpus gains little. */
const MOST_PRESENTATIONS = 900_000;
const LEAST_EPOCHS = 3;
const FROM_NOTHING = { rate: 0.002, epochs: 30 };
/** Gentler, so that what the seed knows of contexts that the corpus lacks is not forgotten. */
const FROM_SEED = { rate: 0.001, epochs: 8 };

export const NETWORK: NetworkOptions = { hidden: [256, 256], dropout: 0.1, errorLimit: 1 };

function registerOf(inventory: Inventory): Register {
  const pitches = Array.from(
    inventory.units.f0Middle.filter((f0) => f0 > 0),
    Math.log2,
  );
  const mean = pitches.reduce((sum, pitch) => sum + pitch, 0) / Math.max(1, pitches.length);
  const variance = pitches.reduce((sum, pitch) => sum + (pitch - mean) ** 2, 0) / Math.max(1, pitches.length);
  return { mean, deviation: Math.max(0.05, Math.sqrt(variance)) };
}

function normalisersOf(inventory: Inventory): Pick<EnvelopeModel, 'means' | 'scales'> {
  const envelope = new Float32Array(ENVELOPE_SIZE);
  const [sums, squares] = [new Float64Array(ENVELOPE_ORDER), new Float64Array(ENVELOPE_ORDER)];
  for (let unit = 0; unit < inventory.size; unit++) {
    inventory.envelope(unit, envelope);
    for (let k = 0; k < ENVELOPE_ORDER; k++) {
      sums[k] += envelope[ENVELOPE_ORDER + k] / inventory.size;
      squares[k] += envelope[ENVELOPE_ORDER + k] ** 2 / inventory.size;
    }
  }
  // Between plain dB, where level and tilt would take all the learning, and equal spread, where noise would.
  return {
    means: Float32Array.from(sums),
    scales: Float32Array.from(sums, (mean, k) => 1.3 * Math.max(0.01, squares[k] - mean * mean) ** 0.33),
  };
}

export function envelopeExamples(
  utterances: readonly Utterance<'prosody'>[],
  inventory: Inventory,
): Omit<EnvelopeModel, 'network'> & { examples: Examples } {
  const register = registerOf(inventory);
  const { means, scales } = normalisersOf(inventory);
  const inputs = inputCount(inventory.phoneSet);
  const stored = new Int8Array((inventory.size / 2) * inputs);
  const firstUnits: number[] = [];
  const row = new Float32Array(inputs);
  visitRecordedTargets(utterances, inventory, (targets, firstUnit) => {
    for (let index = 0; index < targets.length; index += 2) {
      if (!inventory.units.usable[firstUnit + index]) continue;
      writeInputs(targets, index, inventory.phoneSet, register, row.fill(0));
      for (let i = 0; i < inputs; i++) stored[firstUnits.length * inputs + i] = Math.round(row[i] * INPUT_STEPS);
      firstUnits.push(firstUnit + index);
    }
  });
  const read = (index: number, input: Float32Array, target: Float32Array): void => {
    for (let i = 0, from = index * inputs; i < inputs; i++) input[i] = stored[from + i] * (1 / INPUT_STEPS);
    inventory.envelope(firstUnits[index], target);
    inventory.envelope(firstUnits[index] + 1, target, ENVELOPE_SIZE);
    for (let from = 0; from < OUTPUTS; from += ENVELOPE_ORDER) {
      for (let k = 0; k < ENVELOPE_ORDER; k++) target[from + k] = (target[from + k] - means[k]) / scales[k];
    }
  };
  return { register, means, scales, examples: { count: firstUnits.length, inputs, outputs: OUTPUTS, read } };
}

export async function trainEnvelopeModel(
  utterances: readonly Utterance<'prosody'>[],
  inventory: Inventory,
): Promise<EnvelopeModel> {
  const { examples, ...normalisers } = envelopeExamples(utterances, inventory);
  const start = await loadSeed(inventory.phoneSet);
  const { rate, epochs: most } = start ? FROM_SEED : FROM_NOTHING;
  const epochs = Math.max(LEAST_EPOCHS, Math.min(most, MOST_PRESENTATIONS / examples.count));
  return { ...normalisers, network: trainNetwork(examples, { ...NETWORK, start, rate, epochs }) };
}
