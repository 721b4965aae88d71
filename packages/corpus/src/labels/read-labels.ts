import { HalfphoneError } from '@halfphone/io';
import type { Recording } from '../corpus.js';
import { createFinder, listFiles } from '../layout/files.js';
import { readText } from '../read-file.js';
import { formatFestival, formatHtk, labFields, parseLab } from './lab.js';
import { isSilence, type Labels, parseTime, type Tier } from './labels.js';
import { formatTextGrid, parseTextGrid } from './text-grid.js';

export type LabelFormat = 'textgrid' | 'htk' | 'festival';

const LABEL_EXTENSION = /\.(textgrid|lab)$/i;
/** Label files round their times, so neighbours may seem to overlap by this many seconds. */
const ROUNDING = 0.001;

/** Whether a `.lab` file holds times, not a transcript. */
export function isTimed(text: string): boolean {
  const lines = text.split('\n', 40).filter((line) => labFields(line).length >= 3);
  const timed = lines.filter((line) =>
    labFields(line)
      .slice(0, 2)
      .every((field) => Number.isFinite(parseTime(field))),
  );
  return timed.length >= 2 && timed.length >= lines.length / 2;
}

function fromTiers(tiers: readonly Tier[], name: string): Labels {
  // With several speakers, the Montreal Forced Aligner names its tiers "speaker - phones".
  const phones = tiers.filter((tier) => /(^|\W)(phones?|phonemes?|segments?|mau)$/i.test(tier.name.trim()));
  const words = tiers.find((tier) => /(^|\W)(words?|ort(-mau)?|text|transcript|sentence)$/i.test(tier.name.trim()));
  if (phones.length > 1)
    throw new HalfphoneError('invalid-input', `${name} has ${phones.length} phone tiers. Keep one speaker's.`);
  if (phones.length === 0 && !words && tiers.length !== 1) {
    throw new HalfphoneError('invalid-input', `${name} has no tier named "phones" or "words". Rename its tiers.`);
  }
  return {
    phones: (phones[0] ?? (words ? undefined : tiers[0]))?.intervals ?? [],
    words: words?.intervals.filter(({ text }) => !isSilence(text)) ?? [],
  };
}

/** Reads a TextGrid or an HTK, Festival or Audacity label file, by its content. `name` is for messages. */
export function parseLabels(text: string, name = 'the label file'): Labels {
  if (text.startsWith('ooBinaryFile')) {
    throw new HalfphoneError('invalid-input', `${name} is in Praat's binary form. Use "Save as text file".`);
  }
  const labels = /"ooTextFile/i.test(text.slice(0, 500))
    ? fromTiers(parseTextGrid(text, name), name)
    : parseLab(text, name);
  if (labels.phones.length + labels.words.length === 0) {
    throw new HalfphoneError(
      'invalid-input',
      `${name} holds no labels. Give a TextGrid, or an HTK or Festival label file.`,
    );
  }
  labels.phones.forEach(({ start, end, text: label }, index) => {
    if (end >= start && start >= (labels.phones[index - 1]?.end ?? 0) - ROUNDING) return;
    throw new HalfphoneError(
      'invalid-input',
      `In ${name}, "${label}" from ${start} to ${end} s is out of order. Mend its times.`,
    );
  });
  return labels;
}

export function readLabels(path: string, { encoding }: { readonly encoding?: string } = {}): Labels {
  return parseLabels(readText(path, { encoding }), path);
}

export function formatLabels(labels: Labels, format: LabelFormat): string {
  if (format === 'htk') return formatHtk(labels);
  if (format === 'festival') return formatFestival(labels);
  const tiers = [
    { name: 'words', intervals: labels.words },
    { name: 'phones', intervals: labels.phones },
  ];
  return formatTextGrid({ duration: labels.phones.at(-1)?.end ?? 0, tiers });
}

/** An id as a file name that stays in its folder on any system. Different ids give different names. */
export function fileNameOf(id: string): string {
  const code = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return id.replace(/[\p{Cc}/\\:*?"<>|%]|^\.|^(?=(con|prn|aux|nul|com\d|lpt\d)$)./giu, code) || '%';
}

/** Gives each recording the label file of its name in `folder`, where there is one. */
export function withLabels(recordings: readonly Recording[], folder: string): Recording[] {
  const files = listFiles(folder).filter((path) => LABEL_EXTENSION.test(path));
  const find = createFinder(folder, files, (path) => path.replace(LABEL_EXTENSION, ''));
  return recordings.map((recording) => {
    const found = [...find(fileNameOf(recording.id)), ...find(recording.id)];
    const labels = found.find((path) => /grid$/i.test(path)) ?? found.find((path) => isTimed(readText(path)));
    return labels ? { ...recording, labels } : recording;
  });
}
