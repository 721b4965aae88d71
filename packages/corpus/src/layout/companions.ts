// The transcript and the labels that bear a recording's name.
import { basename } from 'node:path';
import type { Recording } from '../corpus.js';
import { isTimed, parseLabels } from '../labels/read-labels.js';
import { type Reading, readText } from '../read-file.js';
import { nameKey } from './files.js';

export function readCompanions(
  files: readonly string[],
  recording: Recording,
  isListed: boolean,
  reading: Reading,
): Partial<Recording> {
  let labels: string | undefined;
  let transcript: Partial<Recording> | undefined;
  for (const file of files) {
    // To the Montreal Forced Aligner a `.lab` is a transcript; to HTK and Festival it is an alignment.
    if (/\.textgrid$/i.test(file) || (/\.lab$/i.test(file) && isTimed(readText(file, reading)))) labels ??= file;
    else if (!recording.text && !transcript) {
      const text = readText(file, reading).trim();
      const [first] = text.split(/[\s|]/, 1);
      const startsWithId = /\d/.test(first) && /\D/.test(first) && nameKey(first) === nameKey(recording.id);
      const prompt = basename(file).replace(/\.txt$/i, '');
      const isRetake = !nameKey(basename(file)).startsWith(nameKey(basename(recording.audio)));
      transcript = {
        text: startsWithId ? text.slice(first.length + 1).trim() : text,
        ...(isRetake && { takeOf: prompt }),
      };
    }
  }
  if (labels && !recording.text && !transcript && !isListed) {
    const { words } = parseLabels(readText(labels, reading), labels);
    transcript = { text: words.map(({ text }) => text).join(' ') };
  }
  return { ...transcript, ...(labels && { labels }) };
}
