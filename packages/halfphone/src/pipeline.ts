// The whole synthesiser is one short table of named steps, as in Flite. Any of them can be replaced.
import { type AnyUtterance, STAGES, type Stage, type StageName, type Utterance, wordsOf } from '@halfphone/utterance';

export interface Steps {
  /** Syllables and phones, as a dictionary has them. */
  readonly pronounce: Stage<'words', 'phones'>;
  /** The weak forms and other variants that the voice's speaker uses. */
  readonly variants: Stage<'phones', 'phones'>;
  readonly prosody: Stage<'phones', 'prosody'>;
  readonly selection: Stage<'prosody', 'units'>;
  /** Joins units as they were recorded, in place of the next two steps, unless a rate or pitch is asked for. */
  readonly concatenation?: Stage<'units', 'audio'>;
  readonly fusion: Stage<'units', 'cycles'>;
  readonly waveform: Stage<'cycles', 'audio'>;
  /** Filters on the finished sound. */
  readonly effects?: Stage<'audio', 'audio'>;
}

/** Each step, and the stage that it starts from. */
const PIPELINE: readonly (readonly [keyof Steps, StageName])[] = [
  ['pronounce', 'words'],
  ['variants', 'phones'],
  ['prosody', 'phones'],
  ['selection', 'prosody'],
  ['concatenation', 'units'],
  ['fusion', 'units'],
  ['waveform', 'cycles'],
  ['effects', 'audio'],
];

export function isBefore(stage: StageName, other: StageName): boolean {
  return STAGES.indexOf(stage) < STAGES.indexOf(other);
}

/** Whoever replaces fusion or the waveform wants it heard, so concatenation then steps aside. */
export function replaceSteps(steps: Steps, parts: Partial<Steps>): Steps {
  const given = Object.fromEntries(Object.entries(parts).filter(([, part]) => part !== undefined));
  return { ...steps, ...(parts.fusion || parts.waveform ? { concatenation: undefined } : {}), ...given };
}

export function stepNames(): string[] {
  return PIPELINE.map(([name]) => name);
}

function asksForModification({ sentences }: Utterance<'units'>): boolean {
  return sentences.some((sentence) =>
    wordsOf(sentence).some(
      ({ controls: { rate = 1, pitch = 1, range = 1 } = {} }) => rate !== 1 || pitch !== 1 || range !== 1,
    ),
  );
}

/** Takes an utterance from the stage that it is at to the stage `to`. */
export function runSteps<S extends StageName>(steps: Steps, start: AnyUtterance, to: S): Utterance<S> {
  let utterance = start;
  for (const [name, from] of PIPELINE) {
    const step = steps[name] as ((utterance: AnyUtterance) => AnyUtterance) | undefined;
    if (!step || utterance.stage !== from) continue;
    // Variants and effects stay within a stage, so they are part of arriving at it.
    if (from === to && (start.stage === to || (name !== 'variants' && name !== 'effects'))) break;
    if (name === 'concatenation' && (to !== 'audio' || asksForModification(utterance as Utterance<'units'>))) continue;
    utterance = step(utterance);
  }
  return utterance as Utterance<S>;
}
