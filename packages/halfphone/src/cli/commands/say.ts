import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { makeFolder, removeAbandoned } from '@halfphone/io/node';
import type { Engine } from '../../engine.js';
import { type Renderer, type SpeechChunk, streamSpeech } from '../../stream.js';
import { defineCommand, usageError, type Values } from '../command.js';
import { type CommandInput, checkOneInput, forEachLine, INPUT_FLAGS, inputOfText, openInput } from '../input.js';
import { fileSink, type Sink, standardOutputSink } from '../output/audio-sink.js';
import { timingsSink } from '../output/timings.js';
import { openSoundEngine, SOUND_FLAGS } from '../sound-flags.js';
import { controlsOf, SPEAKER_FLAGS } from '../speaker.js';
import { cleanUpOnSignals, formatSeconds, isTerminal, progress, tell, tellNotices } from '../terminal.js';

const FLAGS = {
  output: {
    short: 'o',
    value: 'FILE',
    help: 'Where the sound goes; - is standard output. Without it a terminal plays the sound',
  },
  ...INPUT_FLAGS,
  'out-dir': { value: 'DIR', help: 'With --lines: line N becomes DIR/N.wav' },
  ...SPEAKER_FLAGS,
  ...SOUND_FLAGS,
  timings: {
    value: 'FILE',
    multiple: true,
    help: 'Also write a .vtt, .srt, .json or .TextGrid file; with --lines give only the extension',
  },
  jobs: { short: 'j', value: 'N', range: [0, 256], integer: true, help: 'Speak on N threads; 0 uses all cores' },
  quiet: { short: 'q', help: 'Show no progress and no notices' },
} as const;

type SayValues = Values<typeof FLAGS>;

interface Session {
  readonly values: SayValues;
  readonly engine: Engine;
  readonly renderer?: Renderer;
  /** Takes note of sound that was written, `share` of the way through the input. */
  report(chunk: SpeechChunk, share?: number): void;
}

/** Short runs end before progress would help. */
const PROGRESS_AFTER_SECONDS = 2;

function reporter({ quiet }: SayValues): Session['report'] {
  const started = Date.now();
  let spoken = 0;
  return ({ samples, sampleRate }, fraction) => {
    spoken += samples.length / sampleRate;
    const elapsed = (Date.now() - started) / 1000;
    if (quiet || elapsed < PROGRESS_AFTER_SECONDS) return;
    const secondsLeft = fraction ? (elapsed * (1 - fraction)) / fraction : undefined;
    progress.update({ step: 'Speaking', detail: formatSeconds(spoken), fraction, secondsLeft });
  };
}

async function speakInto(
  { values, engine, renderer, report }: Session,
  source: CommandInput,
  openers: readonly (() => Sink)[],
  line?: { readonly number: number; readonly share?: number },
): Promise<void> {
  const place = line ? `Line ${line.number}: ` : '';
  const from = values['prosody-from'];
  const input = from
    ? await (await import('../transplant.js')).withProsodyFrom(from, engine, source, values)
    : source.input;
  const how = { ...(from ? {} : controlsOf(values)), volume: values.volume, markup: source.markup };
  const explain = values.explain ? (await import('../explain.js')).explainer(engine, values) : undefined;
  const sinks: Sink[] = [];
  let hasWords = false;
  try {
    for (const open of openers) sinks.push(open());
    for await (const chunk of streamSpeech(engine, input, how, renderer)) {
      for (const sink of sinks) await sink.write(chunk);
      hasWords ||= chunk.events.some(({ type }) => type === 'word');
      if (!values.quiet) tellNotices(chunk.notices, place);
      if (explain && chunk.samples.length > 0) tell(await explain(chunk.utterance));
      report(chunk, line ? line.share : source.file?.shareBefore(chunk.utterance.sentences[0]?.end ?? chunk.offset));
    }
    for (const sink of sinks) await sink.end();
    for (const sink of sinks) sink.commit();
  } finally {
    for (const sink of sinks) sink.discard();
  }
  if (!hasWords && !values.quiet) tell(`${place}Nothing to say: the input has no words.`);
}

async function sayOne(session: Session, words: readonly string[]): Promise<void> {
  const { output, timings, encoding, raw } = session.values;
  const format = { encoding, raw: raw || /\.(raw|pcm)$/i.test(output ?? '') };
  const source = await openInput(session.values, words);
  const files = output === undefined || output === '-' ? timings : [output, ...timings];
  if (source.file) files.forEach(removeAbandoned);
  if (output !== '-' || timings.length > 0) cleanUpOnSignals();
  let openSound = (): Sink => (output === '-' ? standardOutputSink(format) : fileSink(output ?? '', format));
  if (output === undefined) {
    const { defaultSink } = await import('../output/player.js');
    openSound = () => defaultSink(format);
  }
  await speakInto(session, source, [...timings.map((path) => () => timingsSink(path)), openSound]);
}

async function sayLines(session: Session, folder: string): Promise<void> {
  const { values, renderer } = session;
  makeFolder(folder);
  cleanUpOnSignals();
  await forEachLine(values, renderer?.width ?? 1, async (line) => {
    const pathOf = (extension: string): string => join(folder, `${line.number}.${extension.split('.').at(-1)}`);
    const openers = values.timings.map((extension) => () => timingsSink(pathOf(extension)));
    const openSound = (): Sink => fileSink(pathOf(values.raw ? 'raw' : 'wav'), values);
    await speakInto(session, await inputOfText(line.text, values.markup), [...openers, openSound], line);
  });
}

function checkOutputs({ output, file, lines, timings, 'out-dir': folder, 'prosody-from': from }: SayValues): void {
  if ((lines === undefined) !== (folder === undefined)) throw usageError('Give --lines and --out-dir together.');
  if (lines && (output || from)) throw usageError('--lines goes with neither --output nor --prosody-from.');
  if (output === '-' && isTerminal('stdout'))
    throw usageError('Standard output is a terminal. Pipe it, or name a file.');
  if (/\.(mp3|ogg|opus|flac|m4a|aac)$/i.test(output ?? '')) {
    throw usageError(`Halfphone writes WAV or raw samples. For ${output}, use: -o - | ffmpeg -i - ${output}`);
  }
  const paths = [file, output, ...timings].flatMap((path) => (path === undefined || path === '-' ? [] : resolve(path)));
  const twice = paths.find((path, index) => paths.indexOf(path) < index);
  if (twice) throw usageError(`${twice} is named twice. Give each input and output its own file.`);
}

export const command = defineCommand({
  operands: ['[TEXT...]'],
  flags: FLAGS,
  examples: [
    '"Hello world." -o hello.wav',
    '-f book.txt -o book.wav --timings book.vtt --jobs 0',
    '--lines prompts.txt --out-dir prompts --telephone --sample-rate 8000 --encoding mulaw',
    `'<speak>Wait <break time="500ms"/> for it.</speak>' -o - | play -`,
  ],
  async run(values, words) {
    checkOneInput(values, words);
    checkOutputs(values);
    const engine = await openSoundEngine(values);
    const threads = values.jobs === 0 ? availableParallelism() : (values.jobs ?? 1);
    const renderer = threads > 1 ? (await import('../pool.js')).createPool(threads, values) : undefined;
    const session = { values, engine, renderer, report: reporter(values) };
    try {
      await (values['out-dir'] === undefined ? sayOne(session, words) : sayLines(session, values['out-dir']));
    } finally {
      progress.finish();
      renderer?.close();
    }
  },
});
