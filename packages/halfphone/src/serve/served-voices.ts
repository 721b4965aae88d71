import { findVoices, voicePath } from '../node/find-voices.js';
import { listVoices } from '../node/installed-voices.js';
import { type VoiceEntry, voicesAmong } from '../voices.js';

export interface ServedVoice extends VoiceEntry {
  readonly path: string;
}

async function served(path: string): Promise<ServedVoice[]> {
  const { main } = await findVoices({ voice: path });
  return main ? [{ ...main, path }] : [];
}

/** The voices that the user named, then the installed ones. The list is fixed at the start: requests only pick from it. */
export async function servedVoices(given: readonly string[]): Promise<ServedVoice[]> {
  const all: ServedVoice[] = [];
  for (const source of given) all.push(...(await served(await voicePath(source))));
  const installed = await findVoices({});
  for (const { name, path } of listVoices()) {
    const entry = installed.named(name);
    if (entry) all.push({ ...entry, path });
  }
  // MaryTTS's list of voices has spaces between its fields.
  const renamed = all.map((voice) => ({ ...voice, name: voice.name.replace(/[\s/\\]+/g, '-') }));
  return renamed.filter((voice) => voicesAmong(renamed).named(voice.name) === voice);
}
