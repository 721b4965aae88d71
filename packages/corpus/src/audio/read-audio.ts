import { HalfphoneError } from '@halfphone/io';
import { LIMITS } from '../limits.js';
import { readBytes } from '../read-file.js';
import { decodeFlac, decodeMp3, decodeOgg } from './compressed.js';
import type { DecodedAudio } from './decoded.js';
import { decodeG722 } from './g722.js';
import { decodeWav, tagAt } from './wav.js';

/** Taggers put an ID3 block before MP3 and sometimes FLAC. Its size is written in four bytes of seven bits. */
function afterId3(bytes: Uint8Array): Uint8Array {
  if (!tagAt(bytes, 0).startsWith('ID3')) return bytes;
  return bytes.subarray(10 + bytes.subarray(6, 10).reduce((size, byte) => size * 128 + (byte & 127), 0));
}

function decode(bytes: Uint8Array, name: string): DecodedAudio | Promise<DecodedAudio> {
  if (bytes.length === 0) throw new HalfphoneError('invalid-input', 'it is empty. Record it again.');
  if (/^(RIFF|RIFX|RF64|BW64)$/.test(tagAt(bytes, 0)) && (bytes.length < 12 || tagAt(bytes, 8) === 'WAVE')) {
    return decodeWav(bytes);
  }
  // Raw G.722 has no header, so only its name can tell.
  if (/\.g722$/i.test(name)) return decodeG722(bytes);
  const body = afterId3(bytes);
  if (tagAt(body, 0) === 'fLaC') return decodeFlac(body);
  if (tagAt(body, 0) === 'OggS') return decodeOgg(body);
  const start = body.findIndex((byte) => byte !== 0);
  const startsMpegFrame = body[start] === 0xff && body[start + 1] >= 0xe0 && (body[start + 1] & 6) !== 0;
  if (startsMpegFrame) return decodeMp3(body.subarray(start), bytes.length);
  throw new HalfphoneError('invalid-input', 'it is not WAV, FLAC, MP3 or Ogg Vorbis audio. Export it as one of those.');
}

/** Decodes a recording by its content. `name` is for messages, and marks raw G.722 by ending in `.g722`. */
export async function decodeAudio(bytes: Uint8Array, name = 'the recording'): Promise<DecodedAudio> {
  try {
    const audio = await decode(bytes, name);
    if (audio.samples.length > 0) return audio;
    throw new HalfphoneError('invalid-input', 'it has a header but no sound. Record it again.');
  } catch (cause) {
    if (!(cause instanceof HalfphoneError)) throw cause;
    throw new HalfphoneError(cause.code, `Cannot use ${name}: ${cause.message}`, { cause });
  }
}

export async function readAudio(path: string): Promise<DecodedAudio> {
  return decodeAudio(readBytes(path, LIMITS.audioBytes), path);
}
