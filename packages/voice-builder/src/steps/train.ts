// Trains a voice's models, each as a job of its own with its own place in the cache.
import { packModel, unpackModel } from '@halfphone/io';
import { mergeProsody, PROSODY_FORMAT, PROSODY_TASKS, type ProsodyModel } from '@halfphone/prosody';
import { VARIANTS_FORMAT } from '@halfphone/text';
import { SELECTION_TRAINERS } from '@halfphone/unit-selection/train';
import type { TrainingInput } from '../jobs/training.js';
import { codeVersion } from '../work/code-version.js';
import { keyOf } from '../work/store.js';
import type { Workshop } from '../work/workshop.js';
import type { InventoryFile } from './describe.js';
import type { JudgedTake } from './prepare.js';

interface TrainingMaterial {
  /** Every recording that cleaning kept. */
  readonly kept: readonly JudgedTake[];
  /** Those in the inventory, in its order. */
  readonly stored: readonly JudgedTake[];
  readonly inventory: InventoryFile;
  readonly prosody?: ProsodyModel;
}

/** Each trainer holds the corpus's utterances, so a large corpus trains fewer models at once: this many hours in all. */
const HOURS_IN_MEMORY = 24;
/** Prosody and the choice of variants learn from at most this much, which bounds their time and memory. */
const MOST_LEARNING_HOURS = 3;

const hoursOf = (takes: readonly JudgedTake[]): number => takes.reduce((sum, { seconds }) => sum + seconds, 0) / 3600;

/** Takes from all over the corpus, at even steps. */
function sampleOf(takes: readonly JudgedTake[]): readonly JudgedTake[] {
  const share = Math.min(1, MOST_LEARNING_HOURS / hoursOf(takes));
  return takes.filter((_, index) => Math.floor(index * share) > Math.floor((index - 1) * share));
}

export async function trainModels(workshop: Workshop, material: TrainingMaterial): Promise<Record<string, Uint8Array>> {
  const { kept, stored, inventory, prosody } = material;
  const { store, meter, run } = workshop;
  const jobs: (() => Promise<void>)[] = [];
  const plan = (
    inputs: readonly unknown[],
    takes: readonly JudgedTake[],
    start: (input: TrainingInput) => Promise<void>,
  ): (() => Uint8Array) => {
    const utterances = takes.map(({ utterance }) => utterance);
    const key = keyOf<Uint8Array>('model', inputs, utterances);
    jobs.push(() => start({ key, utterances }));
    return () => store.load(key);
  };

  const selection = SELECTION_TRAINERS.map(({ format }, trainer) => ({
    kind: format.kind,
    packed: plan([codeVersion('selection', 'train-selection'), format, inventory.id], stored, (input) =>
      run('trainSelection', { ...input, trainer, inventory: inventory.path }),
    ),
  }));
  const typical = kept.filter(({ verdict }) => verdict.trainsProsody);
  const prosodyParts = (prosody ? [] : PROSODY_TASKS).map((task) =>
    plan([codeVersion('prosody', 'train-prosody'), task], sampleOf(typical.length > 0 ? typical : kept), (input) =>
      run('trainProsody', { ...input, task }),
    ),
  );
  const variants = plan([codeVersion('variants', 'train-variants')], sampleOf(kept), (input) =>
    run('trainVariants', input),
  );

  meter.begin('Training models', jobs.length);
  await workshop.map(
    jobs,
    (job) => job(),
    Math.max(1, Math.min(jobs.length, Math.floor(HOURS_IN_MEMORY / hoursOf(kept)))),
  );
  const merged =
    prosody ?? mergeProsody(prosodyParts.map((packed) => unpackModel<ProsodyModel>(PROSODY_FORMAT, packed())));
  return {
    ...Object.fromEntries(selection.map(({ kind, packed }) => [kind, packed()])),
    [PROSODY_FORMAT.kind]: packModel(PROSODY_FORMAT, merged),
    [VARIANTS_FORMAT.kind]: variants(),
  };
}
