import { extname } from 'node:path';
import type { Interval as Label } from '@halfphone/corpus';
import { openSafeFile } from '@halfphone/io/node';
import type { SpeechChunk } from '../../stream.js';
import { usageError } from '../command.js';
import type { Sink } from './audio-sink.js';
import { type Cue, cuesOf } from './cues.js';

interface Format {
  readonly opening: string;
  add(chunk: SpeechChunk): string;
  closing(duration: number): string | Promise<string>;
}

function clock(seconds: number, point: string): string {
  const milliseconds = Math.round(seconds * 1000);
  const hours = String(Math.floor(milliseconds / 3_600_000)).padStart(2, '0');
  return hours + new Date(milliseconds).toISOString().slice(13, 23).replace('.', point);
}

function subtitles(opening: string, point: string, protect: (text: string) => string): Format {
  let count = 0;
  const write = ({ start, end, text }: Cue): string =>
    `${++count}\n${clock(start, point)} --> ${clock(end, point)}\n${protect(text)}\n\n`;
  return { opening, add: (chunk) => cuesOf(chunk).map(write).join(''), closing: () => '' };
}

function json(): Format {
  let count = 0;
  return {
    opening: '{"version": 1, "events": [',
    add: ({ events }) => events.map((event) => `${count++ ? ',' : ''}\n${JSON.stringify(event)}`).join(''),
    closing: (duration) => `\n], "duration": ${duration}}\n`,
  };
}

/** A TextGrid gives its counts first, so unlike the others it is held until the end. */
function textGrid(): Format {
  const tiers: Record<string, Label[]> = { words: [], phones: [] };
  return {
    opening: '',
    add({ events }) {
      for (const event of events) {
        const span = { start: event.time, end: event.time + event.duration };
        if (event.type === 'word') tiers.words.push({ ...span, text: event.text });
        if (event.type === 'phone' && event.symbol !== 'pau') tiers.phones.push({ ...span, text: event.symbol });
      }
      return '';
    },
    async closing(duration) {
      const { formatTextGrid } = await import('@halfphone/corpus');
      return formatTextGrid({
        duration,
        tiers: Object.entries(tiers).map(([name, intervals]) => ({ name, intervals })),
      });
    },
  };
}

const FORMATS: Readonly<Record<string, () => Format>> = {
  vtt: () =>
    subtitles('WEBVTT\n\n', '.', (text) =>
      text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
    ),
  // SRT has no escapes. An invisible word joiner keeps players from reading text as a tag or as a cue's times.
  srt: () => subtitles('', ',', (text) => text.replace(/<(?=[a-z/])|\{(?=\\)|--(?=>)/gi, '$&\u2060')),
  json,
  textgrid: textGrid,
};

export function timingsSink(path: string): Sink {
  const extension = extname(path).slice(1).toLowerCase();
  if (!Object.hasOwn(FORMATS, extension)) {
    throw usageError(`The name of the timings file ${path} must end in .vtt, .srt, .json or .TextGrid.`);
  }
  const format = FORMATS[extension]();
  const file = openSafeFile(path);
  file.write(format.opening);
  let duration = 0;
  return {
    write(chunk) {
      duration = chunk.time + chunk.samples.length / chunk.sampleRate;
      file.write(format.add(chunk));
    },
    end: async () => file.write(await format.closing(duration)),
    commit: file.commit,
    discard: file.discard,
  };
}
