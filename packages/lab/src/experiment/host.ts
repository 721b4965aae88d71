// The lab lies below the composed synthesiser, so whoever runs an experiment hands that in.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { AnyUtterance, FrontEnd, StageName, Utterance } from '@halfphone/utterance';
import type { Voice } from '@halfphone/voice';
import type { Experiment, Steps, SystemSpec } from './experiment.js';

type SystemSteps = Omit<Steps, 'pronounce' | 'variants'>;
type Changes = Pick<SystemSpec, 'prosody' | 'fusion'> & { selection?: Exclude<SystemSpec['selection'], string> };

/** All of these but `manifest` are exports of `halfphone`. */
export interface Host {
  /** The path of its `package.json`, from which versions are recorded. */
  readonly manifest: string;
  readonly SYSTEMS: Readonly<Record<string, (voice: Voice, changes?: Changes) => SystemSteps | Promise<SystemSteps>>>;
  createSynthesizer(options: {
    voice: Voice;
    language: string;
    lexicon: Experiment['lexicon'];
    system: (voice: Voice) => SystemSteps | Promise<SystemSteps>;
    parts: (steps: Steps) => Promise<Partial<Steps>>;
  }): Promise<{ analyze<S extends StageName>(input: string | AnyUtterance, to: S): Promise<Utterance<S>> }>;
  loadFrontEnd(language: string, options: Pick<Experiment, 'lexicon'>): Promise<FrontEnd>;
  listVoices(): readonly { readonly name: string; readonly language?: string; readonly path: string }[];
}

interface Code {
  /** Of the package and of the Halfphone packages that it uses. */
  readonly versions: Readonly<Record<string, string>>;
  /** Of their compiled code and models, which in a checkout change while the versions stay. */
  readonly hash: string;
}

export function describeCode(manifest: string): Code {
  const versions: Record<string, string> = {};
  const hash = createHash('sha256');
  const manifests = new Set([manifest]);
  for (const path of manifests) {
    const { name, version, dependencies = {} } = JSON.parse(readFileSync(path, 'utf8'));
    versions[name] = version;
    const folders = ['dist', 'models'].map((folder) => join(dirname(path), folder)).filter(existsSync);
    const files = folders.flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((file) => join(folder, String(file))),
    );
    for (const file of files.filter((each) => /\.(js|bin)$/.test(each)).sort()) hash.update(readFileSync(file));
    for (const needed of Object.keys(dependencies).filter((each) => each.startsWith('@halfphone/'))) {
      manifests.add(createRequire(path).resolve(`${needed}/package.json`));
    }
  }
  return { versions: Object.fromEntries(Object.entries(versions).sort()), hash: hash.digest('hex').slice(0, 32) };
}
