// An experiment is checked before any work starts, since a file in JavaScript has no compiler to do it.
import { HalfphoneError } from '@halfphone/io';
import { PROSODY_CHOICES } from '@halfphone/prosody';
import { STAGES } from '@halfphone/utterance';
import { CLEANING_STEPS } from '@halfphone/voice-builder';
import { MOST_UNPREDICTABLE } from '../sentences/unpredictable.js';
import {
  aFunction,
  aName,
  anObject,
  aSwitch,
  aText,
  either,
  having,
  is,
  isRecord,
  listOf,
  oneOf,
  only,
  recordOf,
  type Shape,
  whole,
} from '../shape.js';
import { EXPERIMENT_VERSION, type Experiment } from './experiment.js';

const MOST_SYSTEMS = 1000;
const STEP_NAMES = ['pronounce', 'variants', 'prosody', 'selection', 'concatenation', 'fusion', 'waveform', 'effects'];

function each(names: readonly string[], shape: Shape): Shape {
  return only(Object.fromEntries(names.map((name) => [name, shape])));
}

const program = only({ format: oneOf(['json', 'xml']), uses: listOf(aName, 0) }, { command: listOf(aText) });
const part = either('a function or { command: [...] }', { function: aFunction, object: program });
const nameOrFunction = either('a name or a function', { string: aName, function: aFunction });
const weight = is('a number, 0 or more', (value) => Number.isFinite(value) && Number(value) >= 0);
const costs = listOf(having({ name: aName, weight, cost: aFunction }), 0);
const replacements = each(STEP_NAMES, part);

const system = only({
  system: aName,
  voice: aName,
  build: only({
    size: whole(1, 1e9),
    compact: aSwitch,
    cleaning: each(CLEANING_STEPS, aSwitch),
    sampleRate: whole(8000, 48_000),
  }),
  frontEnd: part,
  prosody: each(Object.keys(PROSODY_CHOICES), nameOrFunction),
  selection: nameOrFunction,
  targetCosts: costs,
  joinCosts: costs,
  // Fusion checks its own options.
  fusion: anObject,
  steps: either('an object or a function', { function: aFunction, object: replacements }),
  after: each(STAGES, part),
  speaker: part,
});

const experiment = only(
  {
    title: aName,
    seed: whole(0, 2 ** 32 - 1),
    language: aName,
    corpus: either('a path or a list of recordings', {
      string: aName,
      list: listOf(having({ id: aName, audio: aName, text: aText })),
    }),
    test: either('a list of ids, a file or { every: 10 }', {
      string: aName,
      list: listOf(aName),
      object: only({}, { every: whole(2, 1e9) }),
    }),
    voice: aName,
    lexicon: recordOf(aName),
    sentences: recordOf(either('a list of sentences or a file', { string: aName, list: listOf(aName) })),
    unpredictable: whole(0, MOST_UNPREDICTABLE),
    recogniser: either('"pocketsphinx" or a command as a list', {
      string: oneOf(['pocketsphinx']),
      list: listOf(aText),
      object: having({ id: aName, transcribe: aFunction }),
    }),
    joins: aSwitch,
  },
  { version: oneOf([EXPERIMENT_VERSION]), systems: recordOf(system) },
);

function relationFault({ systems, corpus, test, sentences = {}, unpredictable }: Experiment): string | undefined {
  const count = Object.keys(systems).length;
  if (count === 0 || count > MOST_SYSTEMS) return `it has ${count} systems. Give 1 to ${MOST_SYSTEMS}`;
  if (test && !corpus) return 'test names recordings, but there is no corpus. Give one';
  if (!test && !unpredictable && Object.keys(sentences).length === 0) {
    return 'it has nothing to say. Give test, sentences or unpredictable';
  }
  if ('test' in sentences || 'unpredictable' in sentences) {
    return 'the set names "test" and "unpredictable" are taken. Choose another under sentences';
  }
  for (const [name, spec] of Object.entries(systems)) {
    if (name === 'natural') return 'the name "natural" stands for the recordings. Give that system another';
    if (spec.speaker && Object.keys(spec).length > 1) return `systems.${name} has a speaker. Remove its other fields`;
    if (spec.build && (spec.voice || !corpus)) return `systems.${name}.build needs a corpus, and no voice of its own`;
  }
  return undefined;
}

function refuse(fault: string | undefined): void {
  if (fault) throw new HalfphoneError('invalid-input', `The experiment is invalid: ${fault}.`);
}

export function checkExperiment(data: unknown): Experiment {
  if (isRecord(data) && typeof data.version === 'number' && data.version > EXPERIMENT_VERSION) {
    throw new HalfphoneError(
      'newer-version',
      `The experiment has version ${data.version}, and this release reads ${EXPERIMENT_VERSION}. Upgrade Halfphone.`,
    );
  }
  refuse(experiment(data, '') ?? relationFault(data as Experiment));
  return data as Experiment;
}

export function checkReplacements(data: unknown): void {
  refuse(replacements(data, 'steps()'));
}
