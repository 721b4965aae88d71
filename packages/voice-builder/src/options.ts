import type { LabelFormat, Recording } from '@halfphone/corpus';
import type { ProsodyModel } from '@halfphone/prosody';
import type { FrontEnd, Notice } from '@halfphone/utterance';
import type { CleaningOptions } from './cleaning/index.js';
import type { Progress } from './work/progress.js';

export interface WorkOptions {
  /** How many threads to use. The result is the same for any number. The default is one for each core and GB of memory, up to 16. */
  readonly workers?: number;
  /** The folder that keeps finished work, or false to keep none. The default is `builds` in `cacheFolder()`. */
  readonly cache?: string | false;
  /** What the cache is pruned to, though the last build's work always stays. The default is 4,000. */
  readonly cacheMegabytes?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  readonly onNotice?: (notice: Notice) => void;
}

export interface CorpusOptions extends WorkOptions {
  /** A folder, a prompt list or one recording, in any layout that `readCorpus` knows; or the recordings themselves. */
  readonly corpus: string | readonly Recording[];
  readonly frontEnd: FrontEnd;
  /** Ids of recordings to pass over. */
  readonly exclude?: readonly string[];
  /** A folder of TextGrid or `.lab` files to use instead of aligning, or false to ignore those in the corpus. */
  readonly labels?: string | false;
  /** The code page of text files that are not Unicode, if it is neither Windows-1252 nor GB18030. */
  readonly encoding?: string;
  /** From 8,000 to 48,000 Hz. The default follows the recordings, up to 24,000. */
  readonly sampleRate?: number;
  /** Cleaning steps to turn off. */
  readonly cleaning?: CleaningOptions;
  /** In an audiobook, leaves out sentences in quotation marks, which readers tend to act. */
  readonly dropDialogue?: boolean;
}

export interface AlignCorpusOptions extends CorpusOptions {
  /** Ids of recordings to align without training on them. */
  readonly heldOut?: readonly string[];
  /** A folder to write one label file for each recording in. */
  readonly output?: string;
  /** The default is `textgrid`. */
  readonly format?: LabelFormat;
}

export interface BuildOptions extends CorpusOptions {
  /** The voice file to write. */
  readonly output: string;
  /** The default is the output's name without its extension. */
  readonly name?: string;
  /** The default is the front end's. */
  readonly language?: string;
  readonly credit?: string;
  readonly licence?: string;
  /** Makes a voice of at most about 15 MB, by coarser coding and by keeping only the most varied recordings. */
  readonly compact?: boolean;
  /** A prosody model to store instead of training one. */
  readonly prosody?: ProsodyModel;
  /** An HTML file to write the report to. */
  readonly report?: string;
  /** Sentences from which the report chooses what to record next. */
  readonly prompts?: readonly string[];
}
