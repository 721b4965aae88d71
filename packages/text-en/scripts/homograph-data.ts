// Reads the Wikipedia Homograph Data (Gorman, Mazovetskiy and Nikolaev 2018).
import { readFileSync } from 'node:fs';
import { isHeldOut } from '@halfphone/text';
import { homographOf } from '../src/pronunciation/homographs/homographs.js';

export interface HomographUse {
  readonly homograph: string;
  readonly sentence: string;
  /** Where the homograph starts, in UTF-16 code units. */
  readonly start: number;
  /** Its position among our readings. */
  readonly reading: number;
}

/** The data's names for our second readings, where they do not end in `_vrb`, and for our third. */
const SECOND =
  `affect aged_adj august_adj axes_nou-vrb bass_corp bologna_geo bow_nou-ship celtic_adj-nou-sports compress
  content_adj-nou-vrb correlate_nou-vrb intrigue_nou-vrb invalid_nou isolate jesus_es job_bible lead_nou mate_nou
  minute_adj mobile_geo nestle_nam pasty_adj polish_geo ravel_nam read_past reading_geo rodeo_geo row_2 sake_jp sow
  transform`.split(/\s+/);
const THIRD = ['august_nam', 'mobile_nou-art'];

function readingOf(homograph: string, id: string): number {
  const kind = homographOf(homograph)?.kind;
  if (!kind) throw new Error(`The homograph "${homograph}" has no readings. Add them to readings.ts.`);
  if (THIRD.includes(id)) return 2;
  return SECOND.includes(id) || (kind === 'class' && id.endsWith('_vrb')) ? 1 : 0;
}

/** The held-out uses are a tenth, chosen by a hash of the sentence. */
export function readHomographs(path: string): { training: HomographUse[]; heldOut: HomographUse[] } {
  const uses = readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line): HomographUse => {
      const [homograph, id, sentence, byte] = line
        .split('\t')
        .map((field) => field.replace(/^"|"$/g, '').replaceAll('""', '"'));
      const start = Buffer.from(sentence).subarray(0, Number(byte)).toString().length;
      return { homograph, sentence, start, reading: readingOf(homograph, id) };
    });
  return {
    training: uses.filter(({ sentence }) => !isHeldOut(sentence)),
    heldOut: uses.filter(({ sentence }) => isHeldOut(sentence)),
  };
}

/** Reads sentences, one a line, in which each homograph is marked with its reading, as in `Wind/1 the clock`. */
export function markedUses(text: string): HomographUse[] {
  const unmarked = (part: string): string => part.replace(/\/\d/g, '');
  return text.split('\n').flatMap((line) =>
    [...line.matchAll(/([A-Za-z]+)\/(\d)/g)].map((match) => ({
      homograph: match[1].toLowerCase(),
      sentence: unmarked(line),
      start: unmarked(line.slice(0, match.index)).length,
      reading: Number(match[2]),
    })),
  );
}
