import { execFileSync } from 'node:child_process';
import type { Audio } from '@halfphone/dsp';

/** Reads any mono file that sox knows. */
export function decode(path: string): Audio {
  const sampleRate = Number(execFileSync('sox', ['--info', '-r', path], { encoding: 'utf8' }));
  const bytes = execFileSync('sox', [path, '-t', 'f32', '-c', '1', '-'], { maxBuffer: 2 ** 30 });
  return { sampleRate, samples: new Float32Array(new Uint8Array(bytes).buffer) };
}
