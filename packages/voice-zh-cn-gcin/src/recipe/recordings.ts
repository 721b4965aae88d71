import { dirname, join } from 'node:path';
import { type DebianFilesRequest, type DownloadOptions, findDebianFiles, type Recording } from '@halfphone/corpus';
import { pinyinOf } from './zhuyin.js';

/** The `3.ogg` files beside these are another speaker's, under another licence. */
const SYLLABLES: DebianFilesRequest = {
  package: 'gcin-voice',
  folder: '/usr/share/gcin-voice/ogg',
  files: /^[^/]+\/5\.ogg$/,
  sha256: 'b0cd7303a3d4046683db0c5062cfb0e2fae1717fbef3c5ed56893987722227f7',
};

/** The one final that was not recorded is that of the interjection yo. Many speakers say it as you. */
const STAND_INS: Readonly<Record<string, string>> = { you1: 'yo1', you4: 'yo4' };

/** One recording for each syllable, with its numbered pinyin as the text. The files are checked. */
export async function findRecordings(options: DownloadOptions & { readonly path?: string }): Promise<Recording[]> {
  const { folder, files } = await findDebianFiles({ ...SYLLABLES, ...options });
  return files.flatMap((file) => {
    const pinyin = pinyinOf(dirname(file)) ?? '';
    const texts = [pinyin, STAND_INS[pinyin]].filter(Boolean);
    return texts.map((text) => ({ id: text.replace('ü', 'v'), audio: join(folder, file), text }));
  });
}
