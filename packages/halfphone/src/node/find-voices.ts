import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { HalfphoneError, lazy } from '@halfphone/io';
import type { Voice } from '@halfphone/voice';
import { openVoiceFile } from '@halfphone/voice/node';
import type { SynthesizerOptions } from '../options.js';
import { entryOf, type VoiceEntry, type Voices, voicesAmong } from '../voices.js';
import { type InstalledVoice, listVoices, packagedVoices, userVoices } from './installed-voices.js';

/** An installed voice's name, a path, a voice file's bytes or an open voice. */
export type VoiceSource = string | Uint8Array | Voice;

/** A checkout holds a default voice's recipe, not the voice. The recipe shows its own progress on standard error. */
async function buildIfMissing({ name, path }: InstalledVoice): Promise<void> {
  const recipe = join(path, '..', '..', 'dist', 'recipe', 'main.js');
  if (existsSync(path) || !existsSync(recipe)) return;
  const { spawn } = await import('node:child_process');
  process.stderr.write(`Building the voice ${name}. This is done once.\n`);
  const child = spawn(process.execPath, [recipe], { stdio: ['ignore', 2, 2] });
  const status = await new Promise((resolve) => child.on('exit', resolve).on('error', resolve));
  if (status !== 0)
    throw new HalfphoneError('tool-failed', `The voice ${name} was not built. Mend what is named above.`);
}

/** The file that a name or a path means. Names win, so that a stray file cannot stand in for a voice. */
export async function voicePath(nameOrPath: string): Promise<string> {
  if (/[/\\]|\.hpv$/i.test(nameOrPath)) return nameOrPath;
  const isNamed = ({ name }: InstalledVoice): boolean => name.toLowerCase() === nameOrPath.toLowerCase();
  const installed = packagedVoices().find(isNamed) ?? userVoices().find(isNamed);
  if (installed) await buildIfMissing(installed);
  if (installed || existsSync(nameOrPath)) return installed?.path ?? nameOrPath;
  const names = listVoices().map(({ name }) => name);
  throw new HalfphoneError('not-found', `No voice is named "${nameOrPath}". Use ${names.join(', ')} or a .hpv file.`);
}

export async function findVoices({ voice, voices = [] }: SynthesizerOptions<VoiceSource>): Promise<Voices> {
  const opened: Voice[] = [];
  const open = (path: string): Voice => opened[opened.push(openVoiceFile(path)) - 1];
  const close = (): void => {
    for (const each of opened.splice(0)) each.close();
  };
  const given = async (source: VoiceSource): Promise<VoiceEntry> =>
    entryOf(typeof source === 'string' ? open(await voicePath(source)) : source);
  const installed = (each: InstalledVoice): VoiceEntry[] => {
    const { name, language, path } = each;
    const opening = lazy(() => buildIfMissing(each).then(() => open(path)));
    return language === undefined ? [] : [{ name, language, isReady: () => existsSync(path), open: opening }];
  };
  try {
    const main = voice === undefined ? undefined : await given(voice);
    const others: VoiceEntry[] = [];
    for (const source of voices) others.push(await given(source));
    const first = voicesAmong([...others, ...packagedVoices().flatMap(installed)], main);
    // The user's folder is read only when nothing else fits.
    const rest = lazy(() => voicesAmong(userVoices().flatMap(installed)));
    return {
      main,
      named: (name) => first.named(name) ?? rest().named(name),
      speaking: (language) => first.speaking(language) ?? rest().speaking(language),
      close,
    };
  } catch (error) {
    close();
    throw error;
  }
}
