import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { HalfphoneError } from '@halfphone/io';
import { openVoiceFile } from '@halfphone/voice/node';
import { voice as allison } from '@halfphone/voice-en-us-allison';
import { voice as gcin } from '@halfphone/voice-zh-cn-gcin';

export interface InstalledVoice {
  readonly name: string;
  /** Absent if the file cannot be read. */
  readonly language?: string;
  readonly path: string;
}

/** The default voice of each language. In a checkout, a file may have yet to be built. */
export function packagedVoices(): Required<InstalledVoice>[] {
  return [allison, gcin].map(({ name, language, url }) => ({ name, language, path: fileURLToPath(url) }));
}

/** Where `voice get` puts voices. Any NAME.hpv in it can be asked for as NAME. */
export function voicesFolder(): string {
  const { HALFPHONE_VOICES, XDG_DATA_HOME, APPDATA } = process.env;
  return (
    HALFPHONE_VOICES || join(XDG_DATA_HOME || APPDATA || join(homedir(), '.local', 'share'), 'halfphone', 'voices')
  );
}

function languageOf(path: string): string | undefined {
  try {
    const voice = openVoiceFile(path);
    voice.close();
    return voice.info.language;
  } catch (error) {
    if (error instanceof HalfphoneError) return undefined;
    throw error;
  }
}

export function userVoices(): InstalledVoice[] {
  const folder = voicesFolder();
  const files = existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith('.hpv')) : [];
  return files.sort().map((file) => {
    const path = join(folder, file);
    return { name: basename(file, '.hpv'), language: languageOf(path), path };
  });
}

/** The voices that can be asked for by name: the default ones, then those in the user's folder. */
export function listVoices(): InstalledVoice[] {
  return [...packagedVoices(), ...userVoices()];
}
