// A recogniser is a judge and nothing more: no voice and no search may use it.
import { resolve } from 'node:path';
import { hashFile } from '@halfphone/io/node';
import { hashOf, openCache } from '../cache.js';
import { type CommandLine, overCores, runProgram } from '../programs.js';

export interface Recogniser {
  /** Changes whenever its answers may. */
  readonly id: string;
  /** What it hears in each WAV file. */
  transcribe(files: readonly string[]): Promise<string[]>;
}

const PLACEHOLDER = '{wav}';
/** Answers are kept after so many files, so that an interrupted run loses little. */
const BATCH = 64;

/** Runs a command once for each file and takes what it prints. The file's path replaces `{wav}`, or comes last. */
export function commandRecogniser(command: CommandLine, { cwd }: { cwd?: string } = {}): Recogniser {
  const template = command.some((part) => part.includes(PLACEHOLDER)) ? command : [...command, PLACEHOLDER];
  return {
    id: command.join(' '),
    transcribe: (files) =>
      overCores(files, async (run) => {
        const heard: string[] = [];
        for (const file of run) {
          const filled = template.map((part) => part.replaceAll(PLACEHOLDER, () => resolve(file)));
          heard.push((await runProgram(filled, cwd)).trim());
        }
        return heard;
      }),
  };
}

/** Keeps answers in a folder by the files' contents, so that the same sound is never recognised twice. */
export function cachedRecogniser(recogniser: Recogniser, folder: string): Recogniser {
  const cache = openCache(folder);
  return {
    id: recogniser.id,
    async transcribe(files) {
      const keys = files.map((file) => hashOf([recogniser.id, hashFile(file)]));
      const heard = keys.map((key) => cache.get<string>(key));
      const missing = heard.flatMap((text, index) => (text === undefined ? index : []));
      while (missing.length > 0) {
        const batch = missing.splice(0, BATCH);
        const answers = await recogniser.transcribe(batch.map((index) => files[index]));
        batch.forEach((index, position) => {
          heard[index] = answers[position];
          cache.set(keys[index], answers[position]);
        });
      }
      return heard as string[];
    },
  };
}
