// FLAC, MP3 and Ogg Vorbis, through the reference decoders built as WebAssembly. Each is loaded when first needed.
import { HalfphoneError } from '@halfphone/io';
import { checkShape, type DecodedAudio, mixDown } from './decoded.js';
import { flacFrames } from './flac-frames.js';

interface Piece {
  readonly channelData: Float32Array[];
  readonly samplesDecoded: number;
  readonly sampleRate: number;
  readonly bitDepth?: number;
  readonly errors: readonly unknown[];
}

interface Decoder {
  readonly ready: Promise<void>;
  decode(bytes: Uint8Array): Piece | Promise<Piece>;
  flush?(): Promise<Piece>;
  free(): void;
}

/** Fed in pieces, a file that unpacks to a huge length is refused before it fills the memory. */
const PIECE_BYTES = 1 << 16;
const STREAMINFO_END = 42;

function* piecesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES);
}

function damaged(name: string, cause?: unknown): HalfphoneError {
  return new HalfphoneError('corrupted', `its ${name} data is damaged. Copy or export it again.`, { cause });
}

/** The FLAC decoder divides by the largest sample, not by a power of two. Undoing that makes FLAC and WAV the same. */
function rescale({ channelData, bitDepth = 16 }: Piece): void {
  const fullScale = 2 ** (bitDepth - 1);
  for (const samples of channelData) {
    for (let at = 0; at < samples.length; at++) samples[at] = Math.round(samples[at] * (fullScale - 1)) / fullScale;
  }
}

async function decodeWith(name: string, decoder: Decoder, input: Iterable<Uint8Array>): Promise<DecodedAudio> {
  const pieces: Piece[] = [];
  let length = 0;
  const keep = (piece: Piece): void => {
    if (piece.errors.length > 0) throw damaged(name);
    if (piece.samplesDecoded === 0) return;
    length += piece.samplesDecoded;
    checkShape(piece.sampleRate, piece.channelData.length, length);
    const first = pieces[0] ?? piece;
    if (piece.sampleRate !== first.sampleRate || piece.channelData.length !== first.channelData.length) {
      throw new HalfphoneError('invalid-input', 'its sample rate or channels change midway. Export it again.');
    }
    if (name === 'FLAC') rescale(piece);
    // The MP3 decoder gives mono as two equal channels.
    const [left, right] = piece.channelData;
    if (right?.every((value, index) => value === left[index])) piece.channelData[1] = left;
    pieces.push(piece);
  };
  await decoder.ready;
  try {
    for (const bytes of input) keep(await decoder.decode(bytes));
    if (decoder.flush) keep(await decoder.flush());
    decoder.free();
  } catch (cause) {
    throw cause instanceof HalfphoneError ? cause : damaged(name, cause);
  }
  if (length === 0) throw damaged(name);
  const doubled = pieces.every(({ channelData }) => channelData.length === 2 && channelData[0] === channelData[1]);
  const channels = Array.from({ length: doubled ? 1 : pieces[0].channelData.length }, (_, channel) => {
    const joined = new Float32Array(length);
    let offset = 0;
    for (const { channelData, samplesDecoded } of pieces) {
      joined.set(channelData[channel].subarray(0, samplesDecoded), offset);
      offset += samplesDecoded;
    }
    return joined;
  });
  return { sampleRate: pieces[0].sampleRate, samples: mixDown(channels), channels: channels.length };
}

function cutOff(): HalfphoneError {
  return new HalfphoneError('truncated', 'it is cut off or has a damaged stretch. Copy or export it again.');
}

export async function decodeFlac(bytes: Uint8Array): Promise<DecodedAudio> {
  const frames = flacFrames(bytes);
  if (frames.length === 0 || bytes.length < STREAMINFO_END) throw cutOff();
  const flac = new (await import('@wasm-audio-decoders/flac')).FLACDecoder();
  const decoder: Decoder = {
    ready: flac.ready,
    decode: (frame) => flac.decodeFrames([frame]),
    free: () => flac.free(),
  };
  const audio = await decodeWith('FLAC', decoder, frames);
  // STREAMINFO has the length, or 0 if the file was streamed.
  if (audio.samples.length < new DataView(bytes.buffer, bytes.byteOffset).getUint32(22)) throw cutOff();
  return audio;
}

/** MP3 has no end mark, but most encoders put the file's size in a first frame that is tagged Xing or Info. */
function statedMp3Bytes(bytes: Uint8Array): number {
  const head = Buffer.from(bytes.subarray(0, 64));
  const tag = head.toString('latin1').search(/Xing|Info/);
  const hasFramesAndBytes = tag >= 0 && tag + 16 <= head.length && (head[tag + 7] & 3) === 3;
  return hasFramesAndBytes ? head.readUInt32BE(tag + 12) : 0;
}

export async function decodeMp3(bytes: Uint8Array, fileBytes: number): Promise<DecodedAudio> {
  // Some encoders count the tags too, so only a real shortfall counts.
  if (fileBytes < 0.98 * statedMp3Bytes(bytes) - 128) throw cutOff();
  const { MPEGDecoder } = await import('mpg123-decoder');
  return decodeWith('MP3', new MPEGDecoder(), piecesOf(bytes));
}

/** Whether whole pages run up to one that is marked as the last. */
function isWholeOgg(bytes: Uint8Array): boolean {
  let ended = false;
  for (let page = 0; page + 27 <= bytes.length && bytes[page] === 0x4f; ) {
    const lengths = bytes.subarray(page + 27, page + 27 + bytes[page + 26]);
    const next = page + 27 + bytes[page + 26] + lengths.reduce((sum, length) => sum + length, 0);
    ended = next <= bytes.length && (bytes[page + 5] & 4) !== 0;
    page = next;
  }
  return ended;
}

export async function decodeOgg(bytes: Uint8Array): Promise<DecodedAudio> {
  if (!isWholeOgg(bytes)) throw cutOff();
  const firstPage = String.fromCharCode(...bytes.subarray(0, 64));
  if (!firstPage.includes('vorbis')) {
    throw new HalfphoneError(
      'invalid-input',
      'it is an Ogg file but not Vorbis (Opus or FLAC, perhaps). Export it as WAV.',
    );
  }
  const { OggVorbisDecoder } = await import('@wasm-audio-decoders/ogg-vorbis');
  return decodeWith('Vorbis', new OggVorbisDecoder(), piecesOf(bytes));
}
