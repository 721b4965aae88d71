// What an experiment file says. Paths start from the file's own folder.
import type { Recording } from '@halfphone/corpus';
import type { ProsodyOptions } from '@halfphone/prosody';
import type { FusionOptions } from '@halfphone/unit-fusion';
import type { JoinCost, SelectionDesign, SelectionName, TargetCost } from '@halfphone/unit-selection';
import type { AnyUtterance, Audio, Stage, StageName, Utterance } from '@halfphone/utterance';
import type { Voice } from '@halfphone/voice';
import type { BuildOptions } from '@halfphone/voice-builder';
import type { CommandLine } from '../programs.js';
import type { Recogniser } from '../recognition/recogniser.js';

export const EXPERIMENT_VERSION = 1;

/** An outside program, started once for each sentence, that reads standard input and writes standard output. */
export interface Program {
  readonly command: CommandLine;
  /** The form in which it reads an utterance. The default is `json`. It may write either. */
  readonly format?: 'json' | 'xml';
  /** Its answers are kept until its input, a file named in `command` or one of these files changes. */
  readonly uses?: readonly string[];
}

/** The synthesiser's steps, as `halfphone` names them. */
export interface Steps {
  readonly pronounce: Stage<'words', 'phones'>;
  readonly variants: Stage<'phones', 'phones'>;
  readonly prosody: Stage<'phones', 'prosody'>;
  readonly selection: Stage<'prosody', 'units'>;
  readonly concatenation?: Stage<'units', 'audio'>;
  readonly fusion: Stage<'units', 'cycles'>;
  readonly waveform: Stage<'cycles', 'audio'>;
  readonly effects?: Stage<'audio', 'audio'>;
}

export type Replacements = { readonly [Name in keyof Steps]?: Steps[Name] | Program };

export interface StepContext {
  /** The system's own steps, to wrap. */
  readonly steps: Steps;
  readonly voice: Voice;
  /** The aligned recordings that the voice was built from, to train on. */
  training(): Promise<Utterance<'prosody'>[]>;
}

export interface Build extends Pick<BuildOptions, 'compact' | 'cleaning' | 'sampleRate'> {
  /** Uses only the first so many training recordings. */
  readonly size?: number;
}

export interface SystemSpec {
  /** The built-in system to start from. */
  readonly system?: SelectionName;
  /** An installed voice or a `.hpv` file, in place of the experiment's. */
  readonly voice?: string;
  /** Builds this system a voice of its own from the corpus. */
  readonly build?: Build;
  /** Turns text into an utterance at any stage. */
  readonly frontEnd?: Program | ((text: string) => AnyUtterance | Promise<AnyUtterance>);
  readonly prosody?: ProsodyOptions;
  readonly selection?: SelectionName | ((design: SelectionDesign, voice: Voice) => SelectionDesign);
  /** Added to the selection's own. */
  readonly targetCosts?: readonly TargetCost[];
  readonly joinCosts?: readonly JoinCost[];
  readonly fusion?: FusionOptions;
  /** Whole steps to replace. */
  readonly steps?: Replacements | ((context: StepContext) => Replacements | Promise<Replacements>);
  /** Changes the utterance once it has reached a stage. */
  readonly after?: { readonly [S in StageName]?: Program | Stage<S, S> };
  /** Another synthesiser altogether, in place of all of the above. A program reads text and writes a WAV file. */
  readonly speaker?: Program | ((text: string) => Audio | Promise<Audio>);
}

export interface Experiment {
  readonly version: typeof EXPERIMENT_VERSION;
  readonly title?: string;
  /** Of the generated sentences and of all resampling. The default is 1. */
  readonly seed?: number;
  /** The default is the voice's, or else `en-US`. */
  readonly language?: string;
  /** Recordings and transcripts. The voice is built from those that `test` does not name. */
  readonly corpus?: string | readonly Recording[];
  /** The recordings to test on: their ids, a file of ids, or every so many. */
  readonly test?: readonly string[] | string | { readonly every: number };
  /** An installed voice or a `.hpv` file, instead of building one. Without this or a corpus, the default voice. */
  readonly voice?: string;
  /** Pronunciations, by word, for building and for speaking. */
  readonly lexicon?: Readonly<Record<string, string>>;
  /** Named sets of sentences that have no recordings: a list, or a file with one a line. */
  readonly sentences?: Readonly<Record<string, readonly string[] | string>>;
  /** How many semantically unpredictable sentences to add. */
  readonly unpredictable?: number;
  /** Without one, there is no word error rate. */
  readonly recogniser?: 'pocketsphinx' | CommandLine | Recogniser;
  /** False skips the measuring of joins. */
  readonly joins?: boolean;
  /** Each is tested against the first. */
  readonly systems: Readonly<Record<string, SystemSpec>>;
}

/** Gives an experiment file its types. */
export function defineExperiment(experiment: Experiment): Experiment {
  return experiment;
}

type Point = readonly (readonly [name: string, value: unknown])[];

/** One system for each combination of values, named like `units=3 smoothing=0.5`. Spread it into `systems`. */
export function sweep<const Grid extends Readonly<Record<string, readonly (string | number | boolean)[]>>>(
  grid: Grid,
  systemAt: (point: { [Name in keyof Grid]: Grid[Name][number] }) => SystemSpec,
): Record<string, SystemSpec> {
  const points = Object.entries(grid).reduce<Point[]>(
    (sofar, [name, values]) => sofar.flatMap((point) => values.map((value): Point => [...point, [name, value]])),
    [[]],
  );
  return Object.fromEntries(
    points.map((point) => [
      point.map((pair) => pair.join('=')).join(' '),
      systemAt(Object.fromEntries(point) as Parameters<typeof systemAt>[0]),
    ]),
  );
}
