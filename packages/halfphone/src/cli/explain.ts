// --explain: where each half-phone came from, and what it cost.
import { createSelection, explainUnits, type SelectionName, type UnitExplanation } from '@halfphone/unit-selection';
import type { Utterance } from '@halfphone/utterance';
import type { Voice } from '@halfphone/voice';
import { askedVoice, type Engine } from '../engine.js';
import { usageError } from './command.js';
import { isSystemName, type SpeakerValues } from './speaker.js';

type Selected = Utterance<'units'> | Utterance<'audio'>;

/** The total, then each part that counts, largest first. */
function describeCosts(kind: string, costs: Readonly<Record<string, number>>): string {
  const parts = Object.entries(costs).sort(([, a], [, b]) => b - a);
  const total = parts.reduce((sum, [, cost]) => sum + cost, 0);
  const named = parts.filter(([, cost]) => Math.abs(cost) >= 0.005).map(([name, cost]) => `${name} ${cost.toFixed(2)}`);
  return `${kind} ${total.toFixed(2)}${named.length > 0 ? ` (${named.join(', ')})` : ''}`;
}

function describe({ word, phone, half, unit, secondary, source, continues, ...costs }: UnitExplanation): string {
  return [
    word || '-',
    `${phone}/${half + 1}`,
    `unit ${unit}${secondary.length > 0 ? ` fused with ${secondary.length}` : ''}`,
    `${source.recording} ${source.start.toFixed(3)}-${source.end.toFixed(3)} s, in ${source.phones.join(' ')}`,
    describeCosts('target', costs.targetCosts),
    continues ? 'no join' : describeCosts('join', costs.joinCosts),
  ].join('\t');
}

async function voiceOf(engine: Engine, utterance: Selected): Promise<Voice> {
  const name = askedVoice(utterance);
  for (const entry of [
    name === undefined ? undefined : engine.voices.named(name),
    engine.voiceFor(utterance.language),
  ]) {
    const voice = await entry?.open();
    if (voice && (utterance.inventory ?? voice.inventory.id) === voice.inventory.id) return voice;
  }
  throw usageError('These units are from another voice. Give it with --voice.');
}

export function explainer(
  engine: Engine,
  { system = 'default' }: SpeakerValues,
): (utterance: Selected) => Promise<string> {
  if (!isSystemName(system)) throw usageError('--explain knows the costs of built-in systems only. Give one by name.');
  return async (utterance) => {
    const voice = await voiceOf(engine, utterance);
    const design = await createSelection(voice, system as SelectionName);
    return explainUnits(voice.inventory, design, utterance as Utterance<'units'>)
      .map(describe)
      .join('\n');
  };
}
