// What a user does in a project that has installed a package.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { transformSync } from 'esbuild';
import { run } from './shell.js';

const WAV_HEADER_BYTES = 44;

/** Runs it with plain Node, so that no loader of the checkout's can find a module for it. */
export async function runExample(path: string, project: string): Promise<void> {
  const script = join(project, `${basename(path, '.ts')}.js`);
  writeFileSync(script, transformSync(readFileSync(path, 'utf8'), { loader: 'ts' }).code);
  await run(process.execPath, [script], { cwd: project });
}

export function assertSound(path: string): void {
  const wav = readFileSync(path);
  assert.equal(wav.toString('latin1', 8, 12), 'WAVE', `${path} is not a WAV file`);
  let loud = 0;
  for (let at = WAV_HEADER_BYTES; at + 1 < wav.length; at += 2) if (Math.abs(wav.readInt16LE(at)) > 1000) loud++;
  assert(loud > wav.readUInt32LE(24) / 10, `${path} holds less than a tenth of a second of sound`);
}

/** The command speaks with each default voice, from its start-up bundle and from its plain modules. */
export async function assertCommandSpeaks(project: string): Promise<void> {
  const command = join(project, 'node_modules/.bin/halfphone');
  const calls = [
    { text: 'Hello world.', language: 'en-US', plain: '' },
    { text: 'Hello world.', language: 'en-US', plain: '1' },
    { text: '你好，世界。', language: 'zh-CN', plain: '' },
  ];
  for (const [index, { text, language, plain }] of calls.entries()) {
    const env = { ...process.env, HALFPHONE_CACHE: join(project, 'cache'), HALFPHONE_NO_BUNDLE: plain };
    await run(command, ['say', text, '--language', language, '-o', `${index}.wav`], { cwd: project, env });
    assertSound(join(project, `${index}.wav`));
  }
}
