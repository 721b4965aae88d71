// RIFF, RIFX and RF64. Read here because a general library neither notices a cut-off file nor reads a streamed one,
// and holds a chapter as 8 bytes a sample.
import { HalfphoneError } from '@halfphone/io';
import { checkShape, type DecodedAudio, mixDown } from './decoded.js';
import { decodeAdpcm, isAdpcm } from './wav-adpcm.js';
import { sampleReader } from './wav-samples.js';

const EXTENSIBLE = 0xfffe;
/** Programs that write to a pipe cannot go back to fill in the size, and leave 0 or a number from about here up. */
const UNKNOWN_SIZE = 0x7fff0000;

interface Chunk {
  readonly start: number;
  readonly size: number;
}

export function tagAt(bytes: Uint8Array, offset: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + 4));
}

function findChunks(bytes: Uint8Array, view: DataView, little: boolean): { format: Chunk; data: Chunk } {
  let format: Chunk | undefined;
  let data: Chunk | undefined;
  let longSize: number | undefined;
  for (let offset = 12; offset + 8 <= bytes.length && !(format && data); ) {
    const tag = tagAt(bytes, offset);
    const start = offset + 8;
    const left = bytes.length - start;
    let size = view.getUint32(offset + 4, little);
    if (tag === 'ds64' && left >= 16) longSize = Number(view.getBigUint64(start + 8, true));
    if (tag === 'fmt ' && size >= 16 && size <= left) format = { start, size };
    if (tag === 'data') {
      if (size === 0 || size >= UNKNOWN_SIZE) size = longSize || left;
      if (size > left) {
        throw new HalfphoneError('truncated', `it is cut off after ${left} of ${size} bytes. Copy or record it again.`);
      }
      data = { start, size };
    }
    offset = start + size + (size % 2);
  }
  if (format && data) return { format, data };
  throw new HalfphoneError('truncated', 'its WAV header is cut off or damaged. Copy or record it again.');
}

function readChannels(bytes: Uint8Array, view: DataView, little: boolean): { rate: number; channels: Float32Array[] } {
  const { format, data } = findChunks(bytes, view, little);
  const field = (offset: number): number => view.getUint16(format.start + offset, little);
  const coding = field(0) === EXTENSIBLE && format.size >= 26 ? field(24) : field(0);
  const count = field(2);
  const rate = view.getUint32(format.start + 4, little);
  checkShape(rate, count, 0);
  if (isAdpcm(coding, field(14))) {
    checkShape(rate, count, (2 * data.size) / count);
    return {
      rate,
      channels: decodeAdpcm(bytes.subarray(data.start, data.start + data.size), coding, field(12), count),
    };
  }
  // The block size, not the bit depth, says how far apart samples are: 20 bits sit in 3 or 4 bytes.
  const width = Math.max(Math.ceil(field(14) / 8), Math.floor(field(12) / count));
  const read = sampleReader(view, coding, width, little);
  if (!read) {
    throw new HalfphoneError(
      'invalid-input',
      `it is a WAV with compression ${coding} at ${field(14)} bits. Export it as PCM WAV or FLAC.`,
    );
  }
  const length = Math.floor(data.size / (width * count));
  checkShape(rate, count, length);
  const channels = Array.from({ length: count }, (_, channel) => {
    const samples = new Float32Array(length);
    for (let index = 0; index < length; index++) samples[index] = read(data.start + (index * count + channel) * width);
    if (samples.every(Number.isFinite)) return samples;
    throw new HalfphoneError('corrupted', 'some of its samples are not numbers. Export it again.');
  });
  return { rate, channels };
}

export function decodeWav(bytes: Uint8Array): DecodedAudio {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { rate, channels } = readChannels(bytes, view, tagAt(bytes, 0) !== 'RIFX');
  return { sampleRate: rate, samples: mixDown(channels), channels: channels.length };
}
