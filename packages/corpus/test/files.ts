import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder with these files, which lasts until the test ends. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const root = mkdtempSync(join(tmpdir(), 'halfphone-corpus-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

export const installed = (tool: string) => spawnSync('sh', ['-c', `command -v ${tool}`]).status === 0;

function chunk(tag: string, body: Uint8Array, size = body.length) {
  const head = Buffer.from(`${tag}    `);
  head.writeUInt32LE(size, 4);
  return Buffer.concat([head, body, Buffer.alloc(body.length % 2)]);
}

/** A WAV file of integer or float samples. */
export function wav(
  channels: ArrayLike<number>[],
  { bits = 16, float = false, extensible = false, rate = 16000, size = undefined as number | undefined } = {},
) {
  const width = bits / 8;
  const data = Buffer.alloc(channels[0].length * channels.length * width);
  for (let at = 0; at * width < data.length; at++) {
    const value = channels[at % channels.length][Math.floor(at / channels.length)];
    if (float) data[bits === 32 ? 'writeFloatLE' : 'writeDoubleLE'](value, at * width);
    else if (bits === 8) data[at] = 128 + Math.round(value * 128);
    else data.writeIntLE(Math.round(value * 2 ** (bits - 1)), at * width, width);
  }
  const format = Buffer.alloc(extensible ? 40 : 16);
  const coding = float ? 3 : 1;
  format.writeUInt16LE(extensible ? 0xfffe : coding);
  format.writeUInt16LE(channels.length, 2);
  format.writeUInt32LE(rate, 4);
  format.writeUInt32LE(rate * width * channels.length, 8);
  format.writeUInt16LE(width * channels.length, 12);
  format.writeUInt16LE(bits, 14);
  if (extensible) format.writeUInt16LE(coding, 24);
  const chunks = [chunk('JUNK', Buffer.from('odd')), chunk('fmt ', format), chunk('data', data, size)];
  return chunk('RIFF', Buffer.concat([Buffer.from('WAVE'), ...chunks]));
}

/** A rising tone, exact in 16 bits. */
export const sweep = (length: number) =>
  Float32Array.from({ length }, (_, n) => Math.round(12000 * Math.sin(0.05 * n + 0.00002 * n * n)) / 32768 + 0);
