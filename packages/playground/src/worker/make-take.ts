import { trackPitch } from '@halfphone/dsp';
import { HalfphoneError } from '@halfphone/io';
import { phoneInfo, phoneSetOf, type Stage, segmentsOf, wordsOf } from '@halfphone/utterance';
import { audioOf, encodeWav } from '@halfphone/waveform';
import type { Engine, SpokenSentence } from '../engine.js';
import { type ContourPoint, factorAt, MOST_CHARACTERS, type Take, type TakeRequest } from '../take.js';
import { pitchBender, planPitch } from './handles.js';
import { spectrogramOf } from './spectrogram.js';

const MOST_SECONDS = 600;

type Lanes = Pick<Take, 'words' | 'phones' | 'units' | 'contours'>;

function lanesOf(spoken: readonly SpokenSentence[], shifts: readonly number[]): Lanes {
  let clock = 0;
  let handles = 0;
  const parts = spoken.flatMap(({ utterance, units }) =>
    utterance.sentences.map((sentence): Lanes => {
      const begin = clock;
      clock += sentence.audio.samples.length / sentence.audio.sampleRate;
      const segments = segmentsOf<'audio'>(sentence);
      const timeIn = (segment: number, share: number): number => {
        const { start, end } = segments[segment].phone.realised;
        return begin + start + share * (end - start);
      };
      const plan = planPitch(segments, handles);
      handles += plan.handles;
      const contours: ContourPoint[][] = [[]];
      for (const [index, { segment, share, hertz, ...place }] of plan.points.entries()) {
        const passed = segments.slice(plan.points[index - 1]?.segment ?? segment, segment);
        if (passed.some(({ syllable }) => !syllable)) contours.push([]);
        contours.at(-1)?.push({ ...place, time: timeIn(segment, share), hertz: hertz / factorAt(shifts, place.along) });
      }
      const phoneSet = phoneSetOf(utterance);
      return {
        words: wordsOf<'audio'>(sentence).flatMap(({ text, start, end, source, syllables }) => {
          const times = syllables.flatMap(({ phones }) => phones.map(({ realised }) => realised));
          if (times.length === 0) return [];
          const [from, to] = [begin + times[0].start, begin + times[times.length - 1].end];
          return { text, source, start, end, from, to };
        }),
        phones: segments.flatMap(({ phone: { symbol }, syllable }, index) =>
          syllable
            ? { symbol, ipa: phoneInfo(phoneSet, symbol).ipa, from: timeIn(index, 0), to: timeIn(index, 1) }
            : [],
        ),
        units: units.map((unit, index) => ({
          ...unit,
          from: timeIn(index >> 1, unit.half / 2),
          to: timeIn(index >> 1, (unit.half + 1) / 2),
        })),
        contours: contours.filter((points) => points.length > 0),
      };
    }),
  );
  return {
    words: parts.flatMap(({ words }) => words),
    phones: parts.flatMap(({ phones }) => phones),
    units: parts.flatMap(({ units }) => units),
    contours: parts.flatMap(({ contours }) => contours),
  };
}

function editOf(shifts: readonly number[]): Stage<'prosody', 'prosody'> | undefined {
  if (!shifts.some(Boolean)) return undefined;
  const bend = pitchBender(shifts);
  return (utterance) => ({ ...utterance, sentences: utterance.sentences.map(bend) });
}

/** Speaks a request and measures the result. */
export async function makeTake(
  engine: Pick<Engine, 'speak'>,
  { shifts = [], ...request }: TakeRequest,
  report: (message: string) => void = () => {},
): Promise<Take> {
  if (request.text.length > MOST_CHARACTERS) {
    const message = `The text has ${request.text.length} characters, and the page draws ${MOST_CHARACTERS}. Shorten it.`;
    throw new HalfphoneError('limit-exceeded', message);
  }
  const spoken: SpokenSentence[] = [];
  let duration = 0;
  for await (const sentence of engine.speak(request, { edit: editOf(shifts), report })) {
    spoken.push(sentence);
    for (const { audio } of sentence.utterance.sentences) duration += audio.samples.length / audio.sampleRate;
    if (duration > MOST_SECONDS) {
      throw new HalfphoneError('limit-exceeded', `The page draws ${MOST_SECONDS} seconds of speech. Shorten the text.`);
    }
  }
  const notices = [...new Set(spoken.flatMap(({ utterance }) => utterance.notices.map(({ message }) => message)))];
  if (duration === 0) {
    throw new HalfphoneError('invalid-input', ['There is nothing to say. Type some words.', ...notices].join(' '));
  }
  const audio = audioOf({ ...spoken[0].utterance, sentences: spoken.flatMap(({ utterance }) => utterance.sentences) });
  return {
    ...lanesOf(spoken, shifts),
    duration,
    notices,
    wav: encodeWav(audio),
    pitch: trackPitch(audio, { step: 0.01 }),
    spectrogram: spectrogramOf(audio),
  };
}
