import { statSync } from 'node:fs';
import { type DecodedAudio, type Recording, readAudio } from '@halfphone/corpus';
import { filterBand, type PitchTrack, removeHum, resample, trackPitch } from '@halfphone/dsp';
import { HalfphoneError } from '@halfphone/io';
import { hashFile } from '@halfphone/io/node';
import type { Audio } from '@halfphone/utterance';
import { type Key, keyOf, type Store } from '../work/store.js';
import { clippedShare, levelsOf, polarityVotes } from './inspect.js';
import { type Sound, toSound } from './sound.js';

interface AnalyseInput extends Pick<Recording, 'audio' | 'span'> {
  readonly code: string;
  /** Recordings above this rate are brought down to it. */
  readonly highestRate: number;
  /** A recording longer than this is a chapter, and is only measured. */
  readonly longestSeconds: number;
}

export interface Chapter {
  readonly isChapter: true;
  /** A hash of the file. */
  readonly content: string;
}

export interface Analysis {
  readonly isChapter: false;
  readonly sound: Key<Sound>;
  readonly pitch: Key<PitchTrack>;
  readonly seconds: number;
  /** The file's own. */
  readonly sampleRate: number;
  readonly channels: number;
  /** In dB, after conditioning. */
  readonly levels: { readonly speech: number; readonly noise: number; readonly removed: number };
  readonly clippedShare: number;
  readonly polarityVotes: readonly number[];
}

/** Under any voice's F0. Takes out rumble, and an offset that drifts. */
const RUMBLE_HZ = 40;
const SHORTEST_SECONDS = 0.05;
const FAINTEST_SPEECH_DB = -75;

/** The sentences of a chapter come one after another, so the thread keeps the last file. */
let last: { stamp: string; content: string; audio?: DecodedAudio } | undefined;

function openFile(path: string): NonNullable<typeof last> {
  try {
    const stats = statSync(path);
    const stamp = `${path} ${stats.size} ${stats.mtimeMs}`;
    if (last?.stamp !== stamp) last = { stamp, content: stats.isFile() ? hashFile(path) : '' };
    return last;
  } catch (cause) {
    throw new HalfphoneError(
      'not-found',
      `Cannot read ${path} (${(cause as NodeJS.ErrnoException).code}). Check the path.`,
      { cause },
    );
  }
}

function cut({ sampleRate, samples }: Audio, { audio: path, span }: AnalyseInput): Audio {
  const part = span
    ? samples.subarray(Math.round(span.start * sampleRate), Math.round(span.end * sampleRate))
    : samples;
  if (part.length >= SHORTEST_SECONDS * sampleRate) return { sampleRate, samples: part };
  throw new HalfphoneError(
    'invalid-input',
    `Cannot use ${path}: it has under ${SHORTEST_SECONDS} s of sound${span ? ` from ${span.start} s` : ''}. Record it again.`,
  );
}

function levelOfDifference(before: Float32Array, after: Float32Array): number {
  let sum = 0;
  for (let index = 0; index < before.length; index++) sum += (before[index] - after[index]) ** 2;
  return 10 * Math.log10(sum / before.length + 1e-12);
}

export async function analyse(store: Store, input: AnalyseInput): Promise<Analysis | Chapter> {
  const { audio: path, ...settings } = input;
  const file = openFile(path);
  // The name counts for raw G.722, which has no header.
  const key = keyOf<Analysis | Chapter>('analysis', file.content, /\.g722$/i.test(path), settings);
  const known = store.find(key);
  if (known && (known.isChapter || (store.find(known.sound) && store.find(known.pitch)))) return known;

  file.audio ??= await readAudio(path);
  const { channels } = file.audio;
  const take = cut(file.audio, input);
  if (!input.span) file.audio = undefined;
  if (take.samples.length / take.sampleRate > input.longestSeconds) {
    return store.remember(key, () => ({ isChapter: true, content: file.content }));
  }
  const sampleRate = Math.min(take.sampleRate, input.highestRate);
  const raw = { sampleRate, samples: resample(take.samples, take.sampleRate, sampleRate) };
  const steady = removeHum(raw);
  const audio = filterBand(steady, { low: RUMBLE_HZ, order: 4, zeroPhase: true });
  const levels = { ...levelsOf(audio), removed: levelOfDifference(raw.samples, steady.samples) };
  if (levels.speech < FAINTEST_SPEECH_DB) {
    throw new HalfphoneError(
      'invalid-input',
      `Cannot use ${path}: it is silent. Check the microphone and record it again.`,
    );
  }
  const pitch = trackPitch(audio);
  const analysis: Analysis = {
    isChapter: false,
    sound: keyOf('sound', key),
    pitch: keyOf('pitch', key),
    seconds: audio.samples.length / sampleRate,
    sampleRate: take.sampleRate,
    channels,
    levels,
    clippedShare: clippedShare(take),
    polarityVotes: polarityVotes(audio, pitch),
  };
  store.save(analysis.sound, toSound(audio));
  store.save(analysis.pitch, pitch);
  store.save(key, analysis);
  return analysis;
}
