// CMU PocketSphinx with its US English model, as Debian packages them, and SoX to prepare the sound.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { HalfphoneError } from '@halfphone/io';
import { hashOf } from '../cache.js';
import { inScratchFolder, overCores, runProgram } from '../programs.js';
import type { Recogniser } from './recogniser.js';

export interface PocketsphinxOptions {
  /** The folder that holds `en-us`, `en-us.lm.bin` and `cmudict-en-us.dict`. */
  readonly model?: string;
  /** How many to run at once. The default is one for each core. */
  readonly jobs?: number;
}

const DEBIAN_MODEL = '/usr/share/pocketsphinx/model/en-us';
const RAW_FORMAT = '-t raw -r 16000 -c 1 -b 16 -e signed';
/**
 * The recogniser subtracts the mean cepstrum, so silence at the edges moves its score. Every file therefore gets the
 * same peak, the same 0.15 s at each end, and a faint noise floor in place of digital silence.
 */
const CUT_AND_TURN = 'silence 1 0.005 -50d reverse';
const EFFECTS = `gain -n -3 ${CUT_AND_TURN} ${CUT_AND_TURN} pad 0.15 0.15 dither -p 11`;
const SEARCH = '-maxhmmpf 2000 -maxwpf 10 -pl_window 10 -remove_silence no';

async function decode(files: readonly string[], model: string, folder: string): Promise<string[]> {
  for (const [index, file] of files.entries()) {
    // -R seeds the dither.
    const sox = ['sox', '-R', '-V1', resolve(file), ...RAW_FORMAT.split(' '), `${index}.raw`, ...EFFECTS.split(' ')];
    await runProgram(sox, folder);
  }
  writeFileSync(join(folder, 'list'), `${[...files.keys()].join('\n')}\n`);
  const paths = { hmm: 'en-us', lm: 'en-us.lm.bin', dict: 'cmudict-en-us.dict' };
  const models = Object.entries(paths).flatMap(([flag, name]) => [`-${flag}`, resolve(model, name)]);
  const flags = `-adcin yes -cepdir . -cepext .raw -ctl list -hyp heard ${SEARCH}`.split(' ');
  await runProgram(['pocketsphinx_batch', ...models, ...flags], folder);
  const heard = files.map(() => '');
  // Each line ends with the file's name and a score, in brackets.
  for (const line of readFileSync(join(folder, 'heard'), 'utf8').split('\n').filter(Boolean)) {
    const bracket = line.lastIndexOf('(');
    heard[Number.parseInt(line.slice(bracket + 1), 10)] = line.slice(0, bracket).trim();
  }
  return heard;
}

export function pocketsphinx({ model = DEBIAN_MODEL, jobs }: PocketsphinxOptions = {}): Recogniser {
  if (!existsSync(join(model, 'en-us.lm.bin'))) {
    throw new HalfphoneError(
      'not-found',
      `There is no PocketSphinx model in ${model}. Install sox, pocketsphinx and pocketsphinx-en-us.`,
    );
  }
  return {
    id: `pocketsphinx ${hashOf([model, RAW_FORMAT, EFFECTS, SEARCH]).slice(0, 8)}`,
    transcribe: (files) => overCores(files, (run) => inScratchFolder((folder) => decode(run, model, folder)), jobs),
  };
}
