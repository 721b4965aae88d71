import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { type DebianFilesRequest, type DownloadOptions, findDebianFiles } from '@halfphone/corpus';
import { readTranscripts } from './transcripts.js';

/** It holds both the sounds and their transcripts, as Debian's two packages do. */
const ARCHIVE = {
  url: 'https://downloads.asterisk.org/pub/telephony/sounds/releases/asterisk-core-sounds-en-g722-1.6.1.tar.gz',
};

const SOUNDS: DebianFilesRequest = {
  package: 'asterisk-core-sounds-en-g722',
  folder: '/usr/share/asterisk/sounds/en_US_f_Allison',
  files: /\.g722$/,
  sha256: '1398caaf18868b36770205db12797357a533aa54f81cdad914682c74a72465ab',
  archive: ARCHIVE,
};

const TRANSCRIPTS: DebianFilesRequest = {
  package: 'asterisk-core-sounds-en',
  folder: '/usr/share/doc/asterisk-core-sounds-en',
  files: /^core-sounds-en\.txt(\.gz)?$/,
  sha256: 'd9b8e99a46c115729b0fdbeb934c1f3de7f5375cd0d611efffb4680807ce0020',
  archive: ARCHIVE,
};

interface Prompt {
  readonly id: string;
  readonly audio: string;
  readonly text: string;
}

/** Allison's spoken prompts: from `path` if it is given, else installed, else downloaded. All are checked. */
export async function findRecordings(options: DownloadOptions & { readonly path?: string }): Promise<Prompt[]> {
  const sounds = await findDebianFiles({ ...SOUNDS, ...options });
  const path = sounds.source === 'archive' ? sounds.folder : options.path;
  const { folder, files } = await findDebianFiles({ ...TRANSCRIPTS, ...options, path });
  const stored = readFileSync(join(folder, files[0]));
  const list = (files[0].endsWith('.gz') ? gunzipSync(stored) : stored).toString();
  const recorded = new Set(sounds.files);
  return readTranscripts(list)
    .filter(({ name }) => recorded.has(`${name}.g722`))
    .map(({ name, text }) => ({ id: name.replace('/', '-'), audio: join(sounds.folder, `${name}.g722`), text }));
}
