import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll } from 'vitest';
import { BIN } from './helpers.js';

/** `halfphone serve` on a free loopback port, until the test file ends. */
export async function startServer(env: NodeJS.ProcessEnv, ...flags: string[]) {
  const child = spawn(process.execPath, [BIN, 'serve', '--port', '0', ...flags], { env });
  afterAll(() => void child.kill());
  let log = '';
  child.stderr.on('data', (piece) => {
    log += piece;
  });
  const ended = once(child, 'close').then(() => undefined);
  const printed = await Promise.race([once(child.stdout, 'data'), ended]);
  if (!printed) throw new Error(`The server ended: ${log}`);
  return { url: String(printed[0]).trim(), log: () => log };
}

export function readWav(bytes: Buffer) {
  const data = bytes.subarray(44);
  const samples = Float32Array.from({ length: data.length / 2 }, (_, i) => data.readInt16LE(2 * i) / 32768);
  return {
    riff: bytes.toString('latin1', 0, 4),
    sampleRate: bytes.readUInt32LE(24),
    size: bytes.readUInt32LE(40),
    data,
    samples,
  };
}
