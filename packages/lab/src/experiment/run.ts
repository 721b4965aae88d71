// Speaking is so fast that it is always done again, and its sound then is the key to all that is slow. So no result
// can go stale, whatever a user's function depends on.
import { join, resolve } from 'node:path';
import { cacheFolder } from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import { makeFolder, writeFileSafely } from '@halfphone/io/node';
import type { Notice } from '@halfphone/utterance';
import { openVoiceFile } from '@halfphone/voice/node';
import { openCache } from '../cache.js';
import { wordErrors } from '../measures/edits.js';
import { inScratchFolder } from '../programs.js';
import { pocketsphinx } from '../recognition/pocketsphinx.js';
import { cachedRecogniser, commandRecogniser, type Recogniser } from '../recognition/recogniser.js';
import { figuresCsv, takesCsv } from '../report/csv.js';
import { formatReport } from '../report/report.js';
import { checkExperiment } from './check.js';
import type { Experiment } from './experiment.js';
import { describeCode } from './host.js';
import { itemsOf, splitCorpus } from './material.js';
import { hashProgram } from './outside.js';
import { RESULTS_VERSION, type Results } from './results.js';
import type { RunOptions, Setting } from './setting.js';
import { type Performance, perform, readNatural } from './speak.js';
import { summarise } from './summarise.js';
import { findVoice } from './voices.js';

const DEFAULT_LANGUAGE = 'en-US';

function languageOf({ language, voice }: Experiment, { host }: RunOptions, folder: string): string {
  if (language || !voice) return language ?? DEFAULT_LANGUAGE;
  const opened = openVoiceFile(findVoice(host, folder, DEFAULT_LANGUAGE, voice));
  opened.close();
  return opened.info.language;
}

function recogniserOf({ recogniser }: Experiment, folder: string): Recogniser | undefined {
  if (recogniser === 'pocketsphinx') return pocketsphinx();
  if (!recogniser || 'id' in recogniser) return recogniser;
  const { id, transcribe } = commandRecogniser(recogniser, { cwd: folder });
  return { id: `${id} ${hashProgram({ command: recogniser }, folder).slice(0, 8)}`, transcribe };
}

async function recognised(system: Performance, setting: Setting, recogniser?: Recogniser): Promise<Performance> {
  if (!recogniser || system.takes.length === 0) return system;
  setting.onProgress?.({ step: `Recognising ${system.name}` });
  const files = system.takes.map(({ audio }) => join(setting.output, audio));
  const heard = await cachedRecogniser(recogniser, join(setting.cacheFolder, 'heard')).transcribe(files);
  const takes = system.takes.map((take, index) => {
    const { errors, outOf } = wordErrors(take.item.text, heard[index]);
    return { ...take, heard: heard[index], shares: { wordErrors: [errors, outOf] as const, ...take.shares } };
  });
  return { ...system, takes };
}

async function run(experiment: Experiment, options: RunOptions, cache?: string): Promise<Results> {
  const { host, output } = options;
  const { title = 'Experiment', seed = 1 } = experiment;
  const folder = resolve(options.folder ?? '');
  const { versions, hash } = describeCode(host.manifest);
  const recogniser = recogniserOf(experiment, folder);
  const notices = new Set<string>();
  const kept = cache ?? join(cacheFolder(), 'experiments');
  const setting: Setting = {
    ...options,
    experiment,
    folder,
    language: languageOf(experiment, options, folder),
    cache: openCache(join(kept, 'measures')),
    cacheFolder: kept,
    builds: cache && join(cache, 'builds'),
    code: hash,
    split: await splitCorpus(experiment, folder),
    onNotice: (notice: Notice) => notices.size < notices.add(notice.message).size && options.onNotice?.(notice),
  };
  const items = itemsOf(setting);
  makeFolder(output);
  const { natural: recorded, references } = await readNatural(setting, items);
  const natural = await recognised(recorded, setting, recogniser);
  const systems: Performance[] = [];
  for (const name of Object.keys(experiment.systems)) {
    const system = await perform(setting, { name, index: systems.length + 1, items }, references);
    systems.push(await recognised(system, setting, recogniser));
  }
  const all = natural.takes.length > 0 ? [...systems, natural] : systems;
  const sentencesIn = (set: string): Results['sets'][string] =>
    items.flatMap(({ id, text, ...item }) => (item.set === set ? { id, text } : []));
  const results: Results = {
    version: RESULTS_VERSION,
    title,
    language: setting.language,
    seed,
    versions: {
      node: process.versions.node,
      ...(recogniser && { recogniser: recogniser.id }),
      ...versions,
      code: hash,
    },
    sets: Object.fromEntries([...new Set(items.map(({ set }) => set))].map((set) => [set, sentencesIn(set)])),
    systems: all.map((system) => summarise(system, systems[0], natural, seed)),
    notices: [...notices],
  };
  const contours = all.map(({ takes }) => takes.flatMap(({ profile }) => (profile ? [profile.f0] : [])));
  writeFileSafely(join(output, 'figures.csv'), figuresCsv(results));
  writeFileSafely(join(output, 'sentences.csv'), takesCsv(results));
  writeFileSafely(join(output, 'report.html'), formatReport(results, contours));
  writeFileSafely(join(output, 'results.json'), `${JSON.stringify(results, null, 1)}\n`);
  return results;
}

/** Writes `report.html`, `results.json`, `figures.csv`, `sentences.csv` and `audio/` to `options.output`. */
export async function runExperiment(experiment: Experiment, options: RunOptions): Promise<Results> {
  const known = Object.keys(options.host.SYSTEMS);
  for (const { system, selection } of Object.values(checkExperiment(experiment).systems)) {
    const stray = [system, selection].find((name) => typeof name === 'string' && !known.includes(name));
    if (stray)
      throw new HalfphoneError('invalid-input', `No system is named "${stray}". Use one of ${known.join(', ')}.`);
  }
  const { cache } = options;
  return cache === false
    ? inScratchFolder((folder) => run(experiment, options, folder))
    : run(experiment, options, cache);
}
