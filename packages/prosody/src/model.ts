// A set of trained models. Each is packed on its own, so speaking unpacks only those that it uses.
import { HalfphoneError, type ModelFormat, openAssets, packModel, unpackModel } from '@halfphone/io';
import { type ModelName, PROSODY_CHOICES, PROSODY_MODELS, type ProsodyTrainable } from './models.js';
import type { Parts, ProsodyTask } from './parts.js';

/** The version covers the attributes too: a model's numbers mean nothing once one is added, dropped or moved. */
export const PROSODY_FORMAT: ModelFormat = { kind: 'prosody', version: 1 };
const PART_FORMAT: ModelFormat = { kind: 'prosody part', version: PROSODY_FORMAT.version };

export interface ProsodyModel {
  /** The BCP 47 tag of what it was trained on. */
  readonly language: string;
  /** By `task/name`. */
  readonly parts: Readonly<Record<string, Uint8Array>>;
}

/** For each task, the name of a built-in model, or a function of your own. */
export type ProsodyOptions = { readonly [Task in ProsodyTask]?: ModelName<Task> | Parts[Task] };

export function trainableOf<Task extends ProsodyTask>(task: Task, name: string): ProsodyTrainable<Task> {
  const models: Readonly<Record<string, ProsodyTrainable<Task>>> = PROSODY_MODELS[task];
  if (Object.hasOwn(models, name)) return models[name];
  throw new HalfphoneError(
    'usage',
    `No ${task} model is named "${name}". Use one of ${Object.keys(models).join(', ')}.`,
  );
}

export function packPart(part: unknown): Uint8Array {
  return packModel(PART_FORMAT, part);
}

export function unpackPart(model: ProsodyModel, task: ProsodyTask, name: string): unknown {
  const bytes = model.parts?.[`${task}/${name}`];
  return bytes && unpackModel(PART_FORMAT, bytes);
}

/** Stored models are used in place, unchecked, so damage shows only as a failure on the way. */
function guarded<Part extends Parts[ProsodyTask]>(label: string, create: () => Part): Part {
  const attempt = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (cause) {
      throw new HalfphoneError(
        'corrupted',
        `The ${label} failed (${cause}). If it is damaged, get or train it again.`,
        { cause },
      );
    }
  };
  const part = attempt(create) as (...input: unknown[]) => unknown;
  return ((...input: unknown[]) => attempt(() => part(...input))) as Part;
}

export function partOf<Task extends ProsodyTask>(
  model: ProsodyModel,
  task: Task,
  choice?: string | Parts[Task],
): Parts[Task] {
  if (typeof choice === 'function') return choice;
  const name: string = choice ?? PROSODY_CHOICES[task][0];
  const trainable = trainableOf(task, name);
  const trained = unpackPart(model, task, name);
  if (trained !== undefined) return guarded(`${task} model "${name}"`, () => trainable.create(trained));
  throw new HalfphoneError(
    'not-found',
    `This prosody model has no ${task} model "${name}". Train it again with that task.`,
  );
}

/** Joins models that were trained on different tasks. Where two have the same part, the later wins. */
export function mergeProsody(models: readonly ProsodyModel[]): ProsodyModel {
  if (models.length === 0)
    throw new HalfphoneError('usage', 'There are no prosody models to merge. Give at least one.');
  const entries = models
    .flatMap(({ parts }) => Object.entries(parts))
    .sort(([a], [b]) => Number(a > b) - Number(a < b));
  return { language: models[0].language, parts: Object.fromEntries(entries) };
}

/** The bundled English models, learned from CMU ARCTIC and the Helsinki Prosody Corpus. */
export async function loadProsody(): Promise<ProsodyModel> {
  const { english } = await openAssets({ english: new URL('../models/en.bin', import.meta.url) });
  return unpackModel(PROSODY_FORMAT, english());
}
