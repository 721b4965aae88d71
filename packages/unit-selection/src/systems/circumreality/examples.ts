// The recorded phones from which costs are measured, and the acoustic models that score them. A model is the mean
// envelope of its examples, and a score is the RMS distance from it in dB.
import type { PhoneInfo, Utterance } from '@halfphone/utterance';
import { ENVELOPE_ORDER, ENVELOPE_SIZE, type Inventory } from '@halfphone/voice';
import { addEnvelope, type MeanEnvelope } from '../../train/mean-envelope.js';
import { visitRecordedTargets } from '../../train/recorded-targets.js';
import { categoryOf, narrowGroup } from './model.js';

export interface Example {
  /** The phone's place in the inventory. */
  readonly index: number;
  readonly phone: PhoneInfo;
  readonly category: number;
  readonly previous: PhoneInfo;
  readonly next: PhoneInfo;
  readonly isStressed: Readonly<Record<'previous' | 'next', boolean>>;
  /** The phone, and the narrow groups of its neighbours. */
  readonly triphone: string;
  readonly wordEdges: number;
  /** These three are in doublings. */
  readonly f0: number;
  readonly energy: number;
  readonly duration: number;
}

export function examplesOf(utterances: readonly Utterance<'prosody'>[], inventory: Inventory): Example[] {
  const examples: Example[] = [];
  visitRecordedTargets(utterances, inventory, (targets, firstUnit) => {
    targets.forEach(({ half, context: { phone, previous, next }, features, contour, energy, duration }, at) => {
      if (half === 1 || !inventory.units.usable[firstUnit + at]) return;
      examples.push({
        index: (firstUnit + at) >> 1,
        phone,
        category: categoryOf(phone),
        previous,
        next,
        isStressed: { previous: targets[at - 2]?.features.stress > 0, next: targets[at + 2]?.features.stress > 0 },
        triphone: `${narrowGroup(previous)} ${phone.symbol} ${narrowGroup(next)}`,
        wordEdges: features.wordEdges,
        f0: Math.log2(contour || 1),
        energy: energy / (10 * Math.log10(2)),
        duration: Math.log2(duration),
      });
    });
  });
  return examples;
}

export function groupedBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Item[][] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

/** Both halves' envelopes. The level is made relative, since a unit's gain is free to change. */
export function envelopeOf({ index }: Example, inventory: Inventory): Float32Array {
  const envelope = new Float32Array(2 * ENVELOPE_SIZE);
  inventory.envelope(2 * index, envelope);
  inventory.envelope(2 * index + 1, envelope, ENVELOPE_SIZE);
  let level = 0;
  for (let at = 0; at < envelope.length; at += ENVELOPE_ORDER)
    level += (envelope[at] * ENVELOPE_ORDER) / envelope.length;
  for (let at = 0; at < envelope.length; at += ENVELOPE_ORDER) envelope[at] -= level;
  return envelope;
}

export function modelsOf<Key>(keys: readonly Key[], envelopes: readonly Float32Array[]): Map<Key, MeanEnvelope> {
  const models = new Map<Key, MeanEnvelope>();
  for (let at = 0; at < keys.length; at++) addEnvelope(models, keys[at], envelopes[at]);
  return models;
}

/**
 * NaN if the model has too few other examples. A model's own example is left out of it, and the noise in a mean of few
 * examples is allowed for, or every cost would only measure how small the models are.
 */
export function score(envelope: Float32Array, model: MeanEnvelope | undefined, isMember: boolean): number {
  const own = isMember ? 1 : 0;
  const count = (model?.count ?? 0) - own;
  if (!model || count < 2) return Number.NaN;
  let sum = 0;
  for (let i = 0; i < envelope.length; i++) sum += (envelope[i] - (model.sums[i] - own * envelope[i]) / count) ** 2;
  return Math.sqrt((sum * ENVELOPE_ORDER) / envelope.length / (1 + 1 / count));
}
