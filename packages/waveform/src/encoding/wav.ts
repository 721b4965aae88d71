import { HalfphoneError } from '@halfphone/io';
import type { Audio } from '@halfphone/utterance';
import { checkSampleRate } from '../check.js';
import { codecOf, type Encoding } from './pcm.js';
import { waveFileOf } from './wave-file.js';

/** Writes a WAV piece by piece: `header`, then each piece's bytes. */
export interface WavEncoder {
  /** Leaves the length open, so that a reader of a pipe goes on to the end. */
  readonly header: Uint8Array;
  /** Refuses the piece that would take the file past WAV's 4 GB. */
  encode(samples: Float32Array): Uint8Array;
  /** For a file, not a pipe: append `tail`, and write this `header`, which has the true length, over the first. */
  finish(): { readonly tail: Uint8Array; readonly header: Uint8Array };
}

const UNKNOWN_SIZE = 0xffffffff;
/** The RIFF size does not count its own field and the four letters before it. */
const RIFF_PREFIX = 8;

function emptyHeader(sampleRate: number, encoding: Encoding, count: number): Uint8Array {
  const file = waveFileOf(sampleRate, codecOf(encoding).depth, []);
  if (encoding !== 'pcm16' && encoding !== 'pcm24') {
    // The format asks for an empty extension and a sample count with everything but integers.
    Object.assign(file.fmt, { chunkSize: 18, cbSize: 0 });
    file.fact = { chunkId: 'fact', chunkSize: 4, dwSampleLength: count };
  }
  return file.toBuffer();
}

/** Without a count of samples the length is left open. */
function headerFor(sampleRate: number, encoding: Encoding, count?: number): Uint8Array {
  const header = emptyHeader(sampleRate, encoding, count ?? UNKNOWN_SIZE);
  const size = count === undefined ? UNKNOWN_SIZE : count * codecOf(encoding).bytes;
  const view = new DataView(header.buffer, header.byteOffset);
  view.setUint32(4, Math.min(UNKNOWN_SIZE, header.length - RIFF_PREFIX + size + (size % 2)), true);
  view.setUint32(header.length - 4, size, true);
  return header;
}

/** Room is left for the longest header and a byte of padding. */
const MOST_BYTES = UNKNOWN_SIZE - 64;

function checkSize(count: number, sampleRate: number, encoding: Encoding): void {
  const { bytes } = codecOf(encoding);
  if (count * bytes <= MOST_BYTES) return;
  const hours = (MOST_BYTES / bytes / sampleRate / 3600).toFixed(1);
  throw new HalfphoneError(
    'limit-exceeded',
    `A WAV file holds at most 4 GB, which is ${hours} hours of ${encoding} at ${sampleRate} Hz. Split the text, lower the sample rate or write raw PCM.`,
  );
}

export function createWavEncoder(sampleRate: number, encoding: Encoding = 'pcm16'): WavEncoder {
  checkSampleRate(sampleRate);
  const codec = codecOf(encoding);
  let count = 0;
  return {
    header: headerFor(sampleRate, encoding),
    encode(samples): Uint8Array {
      checkSize(count + samples.length, sampleRate, encoding);
      count += samples.length;
      return codec.encode(samples);
    },
    finish: () => ({ tail: new Uint8Array((count * codec.bytes) % 2), header: headerFor(sampleRate, encoding, count) }),
  };
}

/** A whole mono WAV file. */
export function encodeWav({ sampleRate, samples }: Audio, encoding: Encoding = 'pcm16'): Uint8Array {
  checkSampleRate(sampleRate);
  checkSize(samples.length, sampleRate, encoding);
  const header = headerFor(sampleRate, encoding, samples.length);
  const data = codecOf(encoding).encode(samples);
  const file = new Uint8Array(header.length + data.length + (data.length % 2));
  file.set(header);
  file.set(data, header.length);
  return file;
}
