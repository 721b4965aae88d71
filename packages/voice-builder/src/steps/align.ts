import { readLabels } from '@halfphone/corpus';
import { ALIGNER_SHARD_SIZE, type AlignerModel, alignerTraining, loadSeedAligner } from '@halfphone/hmm';
import { HalfphoneError } from '@halfphone/io';
import type { AlignerKeys, StoredAlignment } from '../jobs/align.js';
import { importLabels } from '../labels/import.js';
import type { CorpusOptions } from '../options.js';
import { byId, counted } from '../wording.js';
import { codeVersion } from '../work/code-version.js';
import { type Key, keyOf } from '../work/store.js';
import type { Workshop } from '../work/workshop.js';
import type { Take } from './analyse.js';
import { requireSome } from './recordings.js';

export interface AlignedTake extends Take, AlignerKeys {
  readonly alignment: Key<StoredAlignment>;
}

type Input = Take & AlignerKeys;

const keysOf = ({ sound, features, transcript }: AlignerKeys): AlignerKeys => ({ sound, features, transcript });

async function trainAligner(workshop: Workshop, takes: readonly Input[], code: string): Promise<Key<AlignerModel>> {
  const { store, meter } = workshop;
  const key = keyOf<AlignerModel>('aligner', code, takes.map(keysOf));
  await store.remember(key, async () => {
    const shards = Array.from({ length: Math.ceil(takes.length / ALIGNER_SHARD_SIZE) }, (_, index) =>
      takes.slice(index * ALIGNER_SHARD_SIZE, (index + 1) * ALIGNER_SHARD_SIZE).map(keysOf),
    );
    const training = alignerTraining({
      phoneSet: store.load(takes[0].transcript).phoneSet,
      seed: await loadSeedAligner(),
    });
    let step = training.next();
    while (!step.done) {
      const pass = step.value;
      if (pass.index === 0) meter.begin('Training the aligner', pass.count * shards.length);
      step = training.next(await workshop.map(shards, (shard) => workshop.run('gather', { pass, shard })));
    }
    return step.value;
  });
  return key;
}

/** The takes whose label files fit them. The others are named, and left to the aligner. */
async function importAll(workshop: Workshop, takes: readonly Input[], options: CorpusOptions): Promise<AlignedTake[]> {
  const imported: AlignedTake[] = [];
  for (const take of takes) {
    if (take.labels === undefined) continue;
    try {
      const utterance = importLabels(readLabels(take.labels, options), workshop.store.load(take.transcript), take);
      const alignment = keyOf<StoredAlignment>('imported', utterance);
      await workshop.store.remember(alignment, () => ({ utterance }));
      imported.push({ ...take, alignment });
    } catch (error) {
      if (!(error instanceof HalfphoneError) || error.code === 'write-failed') throw error;
      workshop.notify({
        code: 'labels-not-used',
        message: `${take.id} was aligned afresh, not from ${take.labels}. ${error.message}`,
      });
    }
  }
  if (imported.length > 0) {
    workshop.notify({
      code: 'labels-imported',
      message: `Alignments were taken from label files for ${counted(imported.length, 'recording')}.`,
    });
  } else if (typeof options.labels === 'string' && takes.every(({ labels }) => labels === undefined)) {
    throw new HalfphoneError(
      'not-found',
      `${options.labels} has no TextGrid or .lab file that is named as a recording is. Check the folder.`,
    );
  }
  return imported;
}

export async function alignTakes(
  workshop: Workshop,
  takes: readonly Take[],
  heldOut: ReadonlySet<string>,
  options: CorpusOptions,
): Promise<AlignedTake[]> {
  const code = codeVersion('align', 'align');
  const inputs = takes.map((take): Input => ({ ...take, features: keyOf('features', code, take.sound) }));
  const imported = await importAll(workshop, inputs, options);
  const done = new Set(imported.map(({ id }) => id));
  const rest = inputs.filter(({ id }) => !done.has(id));
  if (rest.length === 0) return imported;
  const training = inputs.filter(({ id }) => !heldOut.has(id));
  if (training.length === 0) throw new HalfphoneError('usage', 'Every recording is held out. Leave some to train on.');
  const model = await trainAligner(workshop, training, code);
  const aligned = await workshop.step('Aligning', rest, 'cannot-align', async (take) => {
    const key = keyOf<StoredAlignment>('alignment', model, keysOf(take));
    await workshop.run('align', { key, model, pitch: take.pitch, ...keysOf(take) });
    return { ...take, alignment: key };
  });
  const all = [...imported, ...aligned].sort(byId);
  requireSome(workshop, all);
  return all;
}
