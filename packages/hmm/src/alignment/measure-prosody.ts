// What the speaker did in each aligned phone: its level and its F0.
import type { PitchTrack } from '@halfphone/dsp';
import { type Audio, mapPhones, PAUSE, type PitchPoint, type Utterance } from '@halfphone/utterance';
import { SILENT } from './aligned-utterance.js';

/** Seconds between F0 points. */
const POINT_STEP = 0.01;

function rounded(value: number, decimals: number): number {
  // Adding 0 turns -0 into 0, which is what JSON would give back.
  return Math.round(value * 10 ** decimals) / 10 ** decimals + 0;
}

function levelOf({ samples, sampleRate }: Audio, start: number, end: number): number {
  const [first, last] = [Math.round(start * sampleRate), Math.min(samples.length, Math.round(end * sampleRate))];
  let sum = 0;
  for (let index = first; index < last; index++) sum += samples[index] * samples[index];
  return sum > 0 ? Math.max(SILENT, rounded(10 * Math.log10(sum / (last - first)), 1)) : SILENT;
}

function pointsOf({ f0, step }: PitchTrack, start: number, end: number): PitchPoint[] {
  const stride = Math.max(1, Math.round(POINT_STEP / step));
  const points: PitchPoint[] = [];
  for (
    let frame = Math.ceil(start / step / stride) * stride;
    frame * step < end && frame < f0.length;
    frame += stride
  ) {
    const time = Math.max(0, rounded((frame * step - start) / (end - start), 3));
    if (f0[frame] > 0) points.push({ time, value: rounded(f0[frame], 1) });
  }
  return points;
}

/** Fills in each phone's RMS level, and its F0 about every 10 ms where it is voiced. Pauses get no F0. */
export function measureProsody(utterance: Utterance<'prosody'>, audio: Audio, pitch: PitchTrack): Utterance<'prosody'> {
  let end = 0;
  const sentences = utterance.sentences.map((sentence) =>
    mapPhones<'prosody', 'prosody'>(sentence, (phone) => {
      const start = end;
      end += phone.duration;
      const f0 = phone.symbol === PAUSE.symbol ? [] : pointsOf(pitch, start, end);
      return { ...phone, energy: levelOf(audio, start, end), f0 };
    }),
  );
  return { ...utterance, sentences };
}
