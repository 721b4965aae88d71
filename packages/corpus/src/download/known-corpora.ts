import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { HalfphoneError } from '@halfphone/io';
import { cacheFolder, fillFolder } from './cache-folder.js';
import { type DownloadOptions, fetchFile } from './fetch-file.js';
import { unpack } from './unpack.js';

export interface KnownCorpus {
  readonly name: string;
  readonly language: string;
  readonly description: string;
  readonly credit: string;
  readonly licence: string;
  /** The download's rough size. */
  readonly megabytes: number;
  readonly url: string;
  readonly sha256: string;
}

function arctic(speaker: string, who: string, sha256: string): KnownCorpus {
  return {
    name: `arctic-${speaker}`,
    language: 'en-US',
    description: `${who}, about an hour`,
    credit: `CMU ARCTIC, speaker ${speaker}, © 2003 Carnegie Mellon University`,
    licence: 'CMU ARCTIC licence: free for any use, with its copyright notice',
    megabytes: 100,
    url: `http://festvox.org/cmu_arctic/packed/cmu_us_${speaker}_arctic.tar.bz2`,
    sha256,
  };
}

/** The checksums are those that torchaudio publishes for the same addresses. */
export const KNOWN_CORPORA: readonly KnownCorpus[] = [
  arctic('slt', 'US English, female', '7c173297916acf3cc7fcab2713be4c60b27312316765a90934651d367226b4ea'),
  arctic('clb', 'US English, female', '3f16dc3f3b97955ea22623efb33b444341013fc660677b2e170efdcc959fa7c6'),
  arctic('bdl', 'US English, male', '26b91aaf48b2799b2956792b4632c2f926cd0542f402b5452d5adecb60942904'),
  arctic('rms', 'US English, male', 'c6dc11235629c58441c071a7ba8a2d067903dfefbaabc4056d87da35b72ecda4'),
  arctic('jmk', 'Canadian English, male', '3a37c0e1dfc91e734fdbc88b562d9e2ebca621772402cdc693bbc9b09b211d73'),
  arctic('awb', 'Scottish English, male', 'd74a950c9739a65f7bfc4dfa6187f2730fa03de5b8eb3f2da97a51b74df64d3c'),
  arctic('ksp', 'Indian English, male', '8029cafce8296f9bed3022c44ef1e7953332b6bf6943c14b929f468122532717'),
  {
    name: 'ljspeech',
    language: 'en-US',
    description: 'US English, female, 24 hours',
    credit: 'LJ Speech 1.1, read by Linda Johnson and prepared by Keith Ito',
    licence: 'Public domain',
    megabytes: 2700,
    url: 'https://data.keithito.com/data/speech/LJSpeech-1.1.tar.bz2',
    sha256: 'be1a30453f28eb8dd26af4101ae40cbf2c50413b1bb21936cbcdc6fae3de8aa5',
  },
];

export interface DownloadCorpusOptions extends DownloadOptions {
  /** An archive of your own choosing to use instead. It is checked only if you give its `sha256`. */
  readonly url?: string;
  readonly sha256?: string;
}

/** Recordings, prompts and terms. Labels and pitch marks from other tools are of no use to a build. */
const WANTED = /(^|\/)(wavs?|audio|etc)\/|(^|\/)(metadata\.csv|README|COPYING)[^/]*$/;

/** Downloads, checks and unpacks one of `KNOWN_CORPORA`, unless that is already done, and gives its folder. */
export async function downloadCorpus(name: string, options: DownloadCorpusOptions = {}): Promise<string> {
  const known = KNOWN_CORPORA.find((corpus) => corpus.name === name);
  if (!known) {
    const names = KNOWN_CORPORA.map((corpus) => corpus.name).join(', ');
    throw new HalfphoneError('usage', `No known corpus is named "${name}". Choose one of ${names}.`);
  }
  const url = options.url ?? known.url;
  const sha256 = options.sha256?.toLowerCase() ?? (options.url === undefined ? known.sha256 : undefined);
  const version = createHash('sha256')
    .update(sha256 ?? url)
    .digest('hex')
    .slice(0, 12);
  const folder = join(options.cache ?? join(cacheFolder(), 'corpora'), `${name}-${version}`);
  if (existsSync(folder)) return folder;
  await fillFolder(folder, async (contents, scratch) => {
    const archive = join(scratch, 'archive');
    const found = await fetchFile(url, archive, options);
    if (sha256 !== undefined && found !== sha256) {
      throw new HalfphoneError(
        'corrupted',
        `${url} has the checksum ${found}, not ${sha256}. Try again, or get the corpus by hand.`,
      );
    }
    await unpack(archive, contents, { ...options, name: url, keep: (path) => WANTED.test(path) });
  });
  return folder;
}
