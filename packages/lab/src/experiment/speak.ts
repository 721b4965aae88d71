// Has each system speak every sentence, saves the sound and measures it.
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { HalfphoneError } from '@halfphone/io';
import { hashFile, makeFolder, writeFileSafely } from '@halfphone/io/node';
import { type Audio, segmentsOf } from '@halfphone/utterance';
import type { Voice } from '@halfphone/voice';
import { encodeWav } from '@halfphone/waveform';
import { learnJoinLimits } from '../measures/joins.js';
import { profileSpeech, type SpeechProfile } from '../measures/profile.js';
import { composeSystem, outsideSpeaker, type Speak } from './compose.js';
import type { SystemSpec } from './experiment.js';
import { type Item, readRecording } from './material.js';
import { type JoinSetting, measureSpoken, type Reference } from './measure.js';
import { type Clock, secondsOn } from './outside.js';
import { NATURAL, type SystemResult, type Take } from './results.js';
import type { Setting } from './setting.js';
import { aligned, openVoiceOf } from './voices.js';

export interface Performance extends Pick<SystemResult, 'name' | 'definition' | 'voice'> {
  readonly takes: readonly (Take & { readonly item: Item; readonly profile?: SpeechProfile })[];
}

interface Stint {
  readonly name: string;
  /** The system's place in the experiment, which keeps apart names that make the same file name. */
  readonly index: number;
  readonly items: readonly Item[];
}

/** Loading models and compiling hot code are no part of the speed, and would count against whichever comes first. */
const WARM_UP_ROUNDS = 15;

function save(
  { output }: Setting,
  { name, index, items }: Stint,
  item: Item,
  audio: Audio,
): Pick<Take, 'audio' | 'hash'> {
  const folder = `audio/${index}-${name
    .replace(/[^\w=.-]+/g, '_')
    .slice(0, 60)
    .replace(/\.+$/, '')}`;
  const file = `${folder}/${items.indexOf(item) + 1}.wav`;
  makeFolder(join(output, folder));
  writeFileSafely(join(output, file), encodeWav(audio));
  return { audio: file, hash: hashFile(join(output, file)) };
}

/** Names the system and the sentence in an error, and lets an interrupt in between sentences. */
async function eachItem<Result>(
  setting: Setting,
  { name, items }: Stint,
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    await setImmediate();
    setting.signal?.throwIfAborted();
    setting.onProgress?.({ step: `Measuring ${name}`, fraction: results.length / items.length });
    try {
      results.push(await work(item));
    } catch (cause) {
      const { name: kind, code, message } = cause as HalfphoneError;
      if (kind !== 'HalfphoneError') throw cause;
      throw new HalfphoneError(code, `System ${name}, sentence ${item.id} of ${item.set}: ${message}`, { cause });
    }
  }
  return results;
}

export async function readNatural(
  setting: Setting,
  all: readonly Item[],
): Promise<{ natural: Performance; references: Map<Item, Reference> }> {
  const recordings = all.flatMap(({ recording }) => recording ?? []);
  const hasPhones = recordings.length > 0 && Object.values(setting.experiment.systems).some(({ speaker }) => !speaker);
  const alignments = hasPhones ? await aligned(setting, recordings) : undefined;
  const stint = { name: NATURAL, index: 0, items: all.slice(0, recordings.length) };
  const references = new Map<Item, Reference>();
  const takes = await eachItem(setting, stint, async (item) => {
    const audio = await readRecording(recordings[references.size]);
    const saved = save(setting, stint, item, audio);
    const profile = await setting.cache.remember(['profile', setting.code, saved.hash], () => profileSpeech(audio));
    references.set(item, { hash: saved.hash, profile, utterance: alignments?.get(item.id) });
    return { ...saved, item, profile, shares: {} };
  });
  return { natural: { name: NATURAL, definition: null, takes }, references };
}

async function joinSettingOf(setting: Setting, { inventory }: Voice, hash: string): Promise<JoinSetting | undefined> {
  if (setting.experiment.joins === false) return undefined;
  const limits = await setting.cache.remember(['limits', setting.code, hash], () => {
    setting.onProgress?.({ step: "Measuring steps in the voice's recordings" });
    return learnJoinLimits(inventory);
  });
  return { inventory, limits };
}

export async function perform(
  setting: Setting,
  stint: Stint,
  references: ReadonlyMap<Item, Reference>,
): Promise<Performance> {
  const spec: SystemSpec = setting.experiment.systems[stint.name];
  const clock: Clock = { outside: 0 };
  const opened = spec.speaker ? undefined : await openVoiceOf(setting, spec);
  try {
    let speak: Speak | undefined = spec.speaker && outsideSpeaker(spec.speaker, setting, clock);
    const joins = opened && (await joinSettingOf(setting, opened.voice, opened.hash));
    const takes = await eachItem(setting, stint, async (item) => {
      if (!speak) {
        speak = await composeSystem(spec, opened?.voice as Voice, setting, clock);
        for (let round = 0; round < Math.min(WARM_UP_ROUNDS, stint.items.length); round++) await speak(item.text);
      }
      const start = secondsOn(clock);
      const spoken = await speak(item.text);
      const speed = [spoken.audio.samples.length / spoken.audio.sampleRate, secondsOn(clock) - start] as const;
      for (const notice of spoken.utterance?.notices ?? []) setting.onNotice?.(notice);
      const saved = save(setting, stint, item, spoken.audio);
      const reference = references.get(item);
      const phones = spoken.utterance?.sentences.flatMap((each) => segmentsOf<'audio'>(each).map(({ phone }) => phone));
      const { profile, shares } = await setting.cache.remember(
        ['measured', setting.code, saved.hash, phones, reference?.hash, reference?.utterance, joins && opened?.hash],
        () => measureSpoken(spoken, reference, joins),
      );
      return { ...saved, item, profile, shares: { ...shares, speed } };
    });
    const source = JSON.stringify(spec, (_, value) => (typeof value === 'function' ? String(value) : value));
    const voice = opened && {
      name: opened.voice.info.name,
      recordings: opened.voice.inventory.recordings.length,
      hash: opened.hash,
    };
    return { name: stint.name, definition: JSON.parse(source), voice, takes };
  } finally {
    opened?.voice.close();
  }
}
