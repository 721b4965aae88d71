import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Speech, SpeechEvent } from 'halfphone';
import { afterAll } from 'vitest';

export const BIN = fileURLToPath(new URL('../bin/halfphone.cjs', import.meta.url));

/** A folder that lasts for one test file, and the command run inside it with a cache and voices of its own. */
export function sandbox() {
  const folder = mkdtempSync(join(tmpdir(), 'halfphone-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name: string) => join(folder, name);
  const env = { ...process.env, HALFPHONE_CACHE: path('.cache'), HALFPHONE_VOICES: path('.voices') };
  const run = (args: string[], input: string | Uint8Array = '', more: object = {}) => {
    const result = spawnSync(process.execPath, [BIN, ...args], {
      cwd: folder,
      env: { ...env, ...more },
      input,
      maxBuffer: 2 ** 28,
    });
    return {
      status: result.status,
      bytes: result.stdout,
      stdout: String(result.stdout),
      stderr: String(result.stderr),
    };
  };
  /** Runs a call that must succeed. */
  const ok: typeof run = (...call) => {
    const result = run(...call);
    if (result.status !== 0) throw new Error(`halfphone ${call[0].join(' ')}: ${result.stderr}`);
    return result;
  };
  return { folder, path, env, run, ok };
}

export function has(tool: string) {
  return spawnSync('sh', ['-c', `command -v ${tool}`]).status === 0;
}

export function eventsOf<Type extends SpeechEvent['type']>({ events }: Pick<Speech, 'events'>, type: Type) {
  return events.filter((event): event is Extract<SpeechEvent, { type: Type }> => event.type === type);
}

export function seconds({ samples, sampleRate }: Speech) {
  return samples.length / sampleRate;
}

/** The RMS level in dB between two times. */
export function level({ samples, sampleRate }: Speech, from = 0, to = Number.POSITIVE_INFINITY) {
  const part = samples.slice(Math.round(from * sampleRate), Math.round(to * sampleRate));
  return 10 * Math.log10(part.reduce((sum, sample) => sum + sample * sample, 1e-12) / part.length);
}

export function sameSamples(a: Pick<Speech, 'samples'>, b: Pick<Speech, 'samples'>) {
  return a.samples.length === b.samples.length && a.samples.every((sample, index) => sample === b.samples[index]);
}
