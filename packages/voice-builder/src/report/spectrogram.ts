import { crc32, deflateSync } from 'node:zlib';
import { createFft, fftSizeFor, hannWindow } from '@halfphone/dsp';
import type { Audio } from '@halfphone/utterance';

/** A short window shows formants and bursts, by which boundaries are judged. */
const WINDOW_SECONDS = 0.008;
const TOP_HZ = 8000;
const RANGE_DB = 60;
const GREYS = 16;

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4);
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

/** Each row of `rows` starts with a zero, which says that it is not filtered. */
function greyPng(width: number, height: number, rows: Uint8Array): Uint8Array {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  header[8] = 8;
  const signature = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
  return Buffer.concat([
    signature,
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', new Uint8Array()),
  ]);
}

/** A PNG of the whole of `audio`, up to 8 kHz. */
export function drawSpectrogram({ sampleRate, samples }: Audio, width: number, height: number): Uint8Array {
  const window = hannWindow(Math.round(WINDOW_SECONDS * sampleRate));
  const size = fftSizeFor(2 * window.length);
  const fft = createFft(size);
  const [real, imaginary] = [new Float32Array(size / 2 + 1), new Float32Array(size / 2 + 1)];
  const levels = new Float32Array((width + 1) * height).fill(Number.NEGATIVE_INFINITY);
  for (let x = 0; x < width; x++) {
    const start = Math.round(((x + 0.5) * samples.length) / width - window.length / 2);
    // The difference lifts the high formants into view.
    fft.forward(
      window.map((weight, at) => weight * ((samples[start + at] ?? 0) - 0.9 * (samples[start + at - 1] ?? 0))),
      real,
      imaginary,
    );
    for (let y = 0; y < height; y++) {
      const bin = Math.round((1 - y / height) * size * Math.min(0.5, TOP_HZ / sampleRate));
      levels[y * (width + 1) + x + 1] = 10 * Math.log10(real[bin] ** 2 + imaginary[bin] ** 2 + 1e-12);
    }
  }
  const loudest = levels.reduce((a, b) => Math.max(a, b));
  const greyOf = (level: number): number =>
    (Math.round(Math.min(1, (loudest - level) / RANGE_DB) * (GREYS - 1)) * 255) / (GREYS - 1);
  return greyPng(
    width,
    height,
    Uint8Array.from(levels, (level, index) => (index % (width + 1) === 0 ? 0 : greyOf(level))),
  );
}
