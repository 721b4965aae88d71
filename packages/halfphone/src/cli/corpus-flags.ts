// The flags of every command that works through a corpus.
import { type Recording, readCorpus, readIdList } from '@halfphone/corpus';
import { decodeText } from '@halfphone/io';
import {
  type AlignCorpusOptions,
  type AlignedCorpus,
  type BuildOptions,
  CLEANING_STEPS,
} from '@halfphone/voice-builder';
import { guessLanguage, loadFrontEnd } from '../languages.js';
import type { Values } from './command.js';
import { INPUT_FLAGS } from './input.js';
import { readWhole } from './read-text.js';
import { interruption, progress, tell } from './terminal.js';

export const CORPUS_FLAGS = {
  language: { short: 'l', value: 'TAG', help: "en-US, en-GB or zh-CN; the default follows the transcripts' script" },
  exclude: { value: 'IDS_FILE', help: 'Recordings to pass over, one id a line' },
  lexicon: { value: 'FILE', multiple: true, help: 'How the speaker says words that the dictionary lacks' },
  labels: { value: 'DIR', help: 'Use these TextGrid or .lab files instead of aligning' },
  'no-labels': { help: 'Align even where the corpus comes with labels' },
  'text-encoding': INPUT_FLAGS['text-encoding'],
  jobs: {
    short: 'j',
    value: 'N',
    range: [0, 256],
    integer: true,
    help: 'Threads to use; the default, 0, is all cores',
  },
  cache: { value: 'DIR', help: 'Where finished work is kept, so that another run redoes only what changed' },
  'no-cache': { help: 'Keep no work' },
  quiet: { short: 'q', help: 'Show no progress' },
} as const;

export const BUILD_FLAGS = {
  'sample-rate': {
    value: 'HZ',
    range: [8000, 48_000],
    integer: true,
    help: 'The default follows the recordings, up to 24000',
  },
  compact: { help: 'Make a much smaller voice' },
  'skip-cleaning': { value: 'STEP', choices: CLEANING_STEPS, multiple: true, help: 'Turn a cleaning step off' },
  'drop-dialogue': { help: 'In an audiobook, leave out what stands in quotation marks' },
  report: { value: 'FILE', help: 'Write an HTML report: coverage, faults, and what to record next' },
  prompts: { value: 'FILE', help: 'Sentences, one a line, from which the report chooses what to record next' },
} as const;

export async function corpusOptions(
  corpus: string | readonly Recording[],
  values: Values<typeof CORPUS_FLAGS>,
): Promise<Omit<AlignCorpusOptions, 'output'>> {
  const encoding = values['text-encoding'];
  const guess = async (): Promise<string> => {
    const recordings = typeof corpus === 'string' ? (await readCorpus(corpus, { encoding })).recordings : corpus;
    return guessLanguage(recordings.map(({ text }) => text).join(' '));
  };
  return {
    corpus,
    frontEnd: await loadFrontEnd(values.language ?? (await guess()), { lexicon: values.lexicon.map(readWhole) }),
    exclude: values.exclude ? readIdList(values.exclude) : undefined,
    labels: values['no-labels'] ? false : values.labels,
    encoding,
    signal: interruption(),
    workers: values.jobs || undefined,
    cache: values['no-cache'] ? false : values.cache,
    onProgress: values.quiet ? undefined : progress.update,
    onNotice: ({ message }) => tell(message),
  };
}

export function buildOptions(values: Values<typeof BUILD_FLAGS>): Partial<BuildOptions> {
  const prompts = values.prompts ? decodeText(readWhole(values.prompts)).split('\n') : undefined;
  return {
    sampleRate: values['sample-rate'],
    compact: values.compact,
    cleaning: Object.fromEntries(values['skip-cleaning'].map((step) => [step, false])),
    dropDialogue: values['drop-dialogue'],
    report: values.report,
    prompts: prompts?.map((line) => line.trim()).filter(Boolean),
  };
}

export function tellLeftOut({ leftOut }: AlignedCorpus): void {
  for (const { id, message } of leftOut) tell(`Left out ${id}: ${message}`);
}
