import { HalfphoneError } from '@halfphone/io';
import { kernels } from '../kernels/fastest.js';
import { quantise } from '../kernels/plain.js';
import { waveFileOf } from './wave-file.js';

export const ENCODINGS = ['pcm16', 'pcm24', 'float32', 'mulaw', 'alaw'] as const;
export type Encoding = (typeof ENCODINGS)[number];

interface Codec {
  readonly bytes: number;
  /** wavefile's name for it. */
  readonly depth: string;
  readonly encode: (samples: Float32Array) => Uint8Array;
}

function encode24(samples: Float32Array): Uint8Array {
  const bytes = new Uint8Array(3 * samples.length);
  for (let i = 0; i < samples.length; i++) {
    const value = quantise(samples[i], 0x800000);
    bytes[3 * i] = value;
    bytes[3 * i + 1] = value >> 8;
    bytes[3 * i + 2] = value >> 16;
  }
  return bytes;
}

function encodeFloat(samples: Float32Array): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 * samples.length));
  for (let i = 0; i < samples.length; i++) view.setFloat32(4 * i, samples[i], true);
  return new Uint8Array(view.buffer);
}

/** G.711 has at most 14 bits, so wavefile codes each of those values once and samples are looked up. */
function companded(method: 'toMuLaw' | 'toALaw'): Codec['encode'] {
  const scale = 0x2000;
  let codes: Uint8Array | undefined;
  return (samples) => {
    if (!codes) {
      const values = Int16Array.from({ length: 2 * scale }, (_, index) => Math.max(-0x7fff, 4 * (index - scale)));
      const file = waveFileOf(8000, '16', values);
      file[method]();
      codes = (file.data as { samples: Uint8Array }).samples;
    }
    const bytes = new Uint8Array(samples.length);
    for (let i = 0; i < samples.length; i++) bytes[i] = codes[quantise(samples[i], scale) + scale];
    return bytes;
  };
}

const CODECS: Readonly<Record<Encoding, Codec>> = {
  pcm16: { bytes: 2, depth: '16', encode: (samples) => kernels().toPcm16(samples) },
  pcm24: { bytes: 3, depth: '24', encode: encode24 },
  float32: { bytes: 4, depth: '32f', encode: encodeFloat },
  mulaw: { bytes: 1, depth: '8m', encode: companded('toMuLaw') },
  alaw: { bytes: 1, depth: '8a', encode: companded('toALaw') },
};

export function codecOf(encoding: Encoding): Codec {
  if (ENCODINGS.includes(encoding)) return CODECS[encoding];
  throw new HalfphoneError('usage', `There is no encoding "${encoding}". Use one of ${ENCODINGS.join(', ')}.`);
}

/** Raw little-endian samples with no header. */
export function encodePcm(samples: Float32Array, encoding: Encoding = 'pcm16'): Uint8Array {
  return codecOf(encoding).encode(samples);
}
