// What a listening test needs of an experiment's results.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { HalfphoneError } from '@halfphone/io';
import { RESULTS_VERSION, type Results, type Take } from '../experiment/results.js';
import { aName, aText, having, is, isRecord, listOf, oneOf, recordOf, type Shape } from '../shape.js';

export interface Stimuli extends Pick<Results, 'language' | 'sets'> {
  readonly systems: readonly {
    readonly name: string;
    readonly takes: Readonly<Record<string, readonly Pick<Take, 'audio' | 'hash'>[]>>;
  }[];
}

/** Far above any real experiment's results or answers. */
const MOST_BYTES = 2 ** 28;
/** Only such paths are ever served, so a results file cannot name anything outside its folder. */
const AUDIO_PATH = /^audio\/\d[\w=.-]*\/\d+\.wav$/;

const audio = is('a file under audio/', (value) => typeof value === 'string' && AUDIO_PATH.test(value));
const SHAPE = having({
  version: oneOf([RESULTS_VERSION]),
  language: aName,
  sets: recordOf(listOf(having({ id: aName, text: aText }))),
  systems: listOf(having({ name: aText, takes: recordOf(listOf(having({ audio, hash: aName }))) })),
});

export function readStored(path: string, mend: string): Buffer {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status?.isFile()) throw new HalfphoneError('not-found', `There is no file ${path}. ${mend}`);
  if (status.size <= MOST_BYTES) return readFileSync(path);
  throw new HalfphoneError('limit-exceeded', `${path} is over ${MOST_BYTES} bytes. Split the experiment.`);
}

/** `place` names the file, or the line in it. */
export function parseStored<Value>(json: string, shape: Shape, version: number, place: string, mend: string): Value {
  let data: unknown;
  try {
    data = JSON.parse(json.trim());
  } catch (cause) {
    throw new HalfphoneError('corrupted', `${place} is not JSON. ${mend}`, { cause });
  }
  if (isRecord(data) && typeof data.version === 'number' && data.version > version) {
    throw new HalfphoneError('newer-version', `${place} has version ${data.version}. Upgrade Halfphone to read it.`);
  }
  const fault = shape(data, '');
  if (fault) throw new HalfphoneError('corrupted', `${place} is damaged: ${fault}. ${mend}`);
  return data as Value;
}

export function readStimuli(folder: string): Stimuli {
  const path = join(folder, 'results.json');
  const json = readStored(path, 'Give a folder that "halfphone experiment" wrote.').toString();
  const mend = 'Run the experiment again.';
  const stimuli = parseStored<Stimuli>(json, SHAPE, RESULTS_VERSION, path, mend);
  const { sets, systems } = stimuli;
  const fits = ({ takes }: Stimuli['systems'][number]): boolean =>
    Object.entries(takes).every(([set, { length }]) => Object.hasOwn(sets, set) && sets[set].length === length);
  if (systems.every(fits)) return stimuli;
  throw new HalfphoneError('corrupted', `${path} has audio that does not match its sentences. ${mend}`);
}
