import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type ModelFormat, packModel, unpackModel } from '@halfphone/io';
import { writeFileSafely } from '@halfphone/io/node';

function modelPath(name: string): string {
  return fileURLToPath(new URL(`../models/${name}.bin`, import.meta.url));
}

export function saveModel(name: string, format: ModelFormat, model: unknown): void {
  const bytes = packModel(format, model);
  writeFileSafely(modelPath(name), bytes);
  console.error(`Wrote models/${name}.bin, ${(bytes.length / 1e6).toFixed(2)} MB.`);
}

export function readModel<Model>(name: string, format: ModelFormat): Model {
  return unpackModel(format, readFileSync(modelPath(name)));
}

/** The script's arguments that are no flags, or an exit with its usage if there are not that many. */
export function paths(...names: string[]): string[] {
  const given = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
  if (given.length === names.length) return given;
  console.error(`Usage: npx tsx ${process.argv[1]} ${names.join(' ')} [--train]`);
  process.exit(2);
}

/** Without `--train`, a script only scores the model that is there. */
export const shouldTrain: boolean = process.argv.includes('--train');

export function percent(share: number): string {
  return `${(100 * share).toFixed(2)}%`;
}
