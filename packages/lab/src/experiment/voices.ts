// Finding or building each system's voice, and aligning recordings.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { matchIds, type Recording } from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import { hashFile, makeFolder } from '@halfphone/io/node';
import type { Utterance } from '@halfphone/utterance';
import type { Voice } from '@halfphone/voice';
import { openVoiceFile } from '@halfphone/voice/node';
import { type AlignCorpusOptions, alignCorpus, buildVoice } from '@halfphone/voice-builder';
import { hashOf } from '../cache.js';
import type { Build, SystemSpec } from './experiment.js';
import type { Host } from './host.js';
import type { Setting } from './setting.js';

function contentsOf(recordings: readonly Recording[]): unknown {
  return recordings.map((each) => ({
    ...each,
    audio: hashFile(each.audio),
    labels: each.labels && hashFile(each.labels),
  }));
}

async function corpusOptions(
  setting: Setting,
  corpus: readonly Recording[],
  doing: string,
): Promise<AlignCorpusOptions> {
  const { host, language, experiment, builds, signal, onNotice, onProgress } = setting;
  return {
    corpus,
    frontEnd: await host.loadFrontEnd(language, { lexicon: experiment.lexicon }),
    cache: builds,
    signal,
    onNotice,
    onProgress: ({ fraction }) => onProgress?.({ step: doing, fraction }),
  };
}

export function trainingSet({ split }: Setting, build?: Build): readonly Recording[] {
  const recordings = split.train.slice(0, build?.size);
  if (recordings.length > 0) return recordings;
  throw new HalfphoneError('invalid-input', 'No recordings are left to train on. Give a corpus, or test on fewer.');
}

/** By id. A recording that its text does not fit is left out. */
export function aligned(
  setting: Setting,
  recordings: readonly Recording[],
): Promise<Map<string, Utterance<'prosody'>>> {
  const { cache, code, language, experiment } = setting;
  return cache.remember(['aligned', code, language, experiment.lexicon, contentsOf(recordings)], async () => {
    const result = await alignCorpus(await corpusOptions(setting, recordings, 'Aligning recordings'));
    return new Map(result.recordings.map(({ id, utterance }) => [id, utterance]));
  });
}

async function built(setting: Setting, build: Build = {}): Promise<string> {
  const { cache, cacheFolder, code, language, experiment } = setting;
  const recordings = trainingSet(setting, build);
  // A voice is large, so one that newer code or recordings make takes the old one's place.
  const place = hashOf([build, language, experiment.lexicon, recordings.map(({ audio }) => audio)]);
  const output = join(makeFolder(join(cacheFolder, 'voices')), `${place}.hpv`);
  const inputs = hashOf([code, contentsOf(recordings)]);
  if (existsSync(output) && cache.get(place) === hashOf([inputs, hashFile(output)])) return output;
  const { size: _size, ...options } = build;
  const doing = `Building a voice from ${recordings.length} recordings`;
  await buildVoice({ ...(await corpusOptions(setting, recordings, doing)), ...options, output, name: 'built' });
  cache.set(place, hashOf([inputs, hashFile(output)]));
  return output;
}

/** Without a name, the first installed voice of the language. */
export function findVoice(host: Host, folder: string, language: string, name?: string): string {
  if (name !== undefined && /[/\\]|\.hpv$/i.test(name)) return resolve(folder, name);
  const voices = host.listVoices();
  const primary = (tag?: string): string | undefined => tag?.toLowerCase().split(/[-_]/)[0];
  const found = voices.find((voice) => (name ? voice.name === name : primary(voice.language) === primary(language)));
  if (found) return found.path;
  const names = voices.map((voice) => voice.name).join(', ');
  throw new HalfphoneError(
    'not-found',
    `No voice ${name ? `is named "${name}"` : `speaks ${language}`}. Use ${names} or a .hpv file.`,
  );
}

export async function openVoiceOf(setting: Setting, spec: SystemSpec): Promise<{ voice: Voice; hash: string }> {
  const { host, folder, language, experiment, split } = setting;
  const name = spec.voice ?? experiment.voice;
  const builds = spec.build || (name === undefined && experiment.corpus);
  const path = builds ? await built(setting, spec.build) : findVoice(host, folder, language, name);
  const voice = openVoiceFile(path);
  const [heard] = matchIds(split.test, voice.inventory.recordings).matched;
  if (heard) {
    const message = `The voice ${name} holds a recording ${heard.id}, which is also tested on. If it is the same one, the figures flatter it.`;
    setting.onNotice?.({ code: 'test-in-voice', message });
  }
  return { voice, hash: hashFile(path) };
}
