// What cleaning needs of one recording: about 150 bytes a phone, so that a whole corpus fits on one thread.
import type { AlignmentFeatures, AlignmentScores } from '@halfphone/hmm';
import { type Audio, type PhoneSet, phoneIndex, phoneSetOf, type Utterance } from '@halfphone/utterance';
import { findImpulses } from './impulses.js';
import { vowelLevel } from './level.js';
import { type TimedSegment, timelineOf } from './timeline.js';

const THIRDS = 3;
/** Cepstra 1 to 10: the shape of the spectrum without its level. */
const SHAPE = 10;
export const SPECTRUM_SIZE = THIRDS * SHAPE;
const FRAMES_A_SECOND = 100;

interface SummaryInput {
  readonly id: string;
  /** Aligned, with energy and F0 measured. */
  readonly utterance: Utterance<'prosody'>;
  /** Absent for an alignment that was imported. */
  readonly scores?: AlignmentScores;
  readonly features: AlignmentFeatures;
  readonly audio: Audio;
}

/** The arrays have an entry for each phone and pause. */
export interface RecordingSummary {
  readonly id: string;
  readonly phoneSet: string | PhoneSet;
  readonly phones: Uint8Array;
  /** 1 for stress, plus 2 for the last syllable before a pause: what makes a phone long by nature. */
  readonly lengthening: Uint8Array;
  readonly durations: Float32Array;
  readonly energies: Float32Array;
  /** Mean F0, or 0. */
  readonly pitches: Float32Array;
  readonly scores?: Float32Array;
  /** The mean spectral shape of each third of the phone. */
  readonly spectra: Float32Array;
  /** Impulses, with their levels relative to the recording's vowels. */
  readonly impulses: readonly { readonly segment: number; readonly sharpness: number; readonly level: number }[];
}

/** In dB from the vowels. Anything fainter is a mouth noise that nobody will hear. */
const FAINTEST_IMPULSE = -15;

function spectraOf(timeline: readonly TimedSegment[], { cepstra, count }: AlignmentFeatures): Float32Array {
  const spectra = new Float32Array(timeline.length * SPECTRUM_SIZE);
  const width = cepstra.length / count;
  timeline.forEach(({ start, end }, segment) => {
    const frameAt = (third: number): number => Math.ceil((start + ((end - start) * third) / THIRDS) * FRAMES_A_SECOND);
    for (let third = 0; third < THIRDS; third++) {
      const first = Math.min(count - 1, frameAt(third));
      const frames = Math.max(1, Math.min(count, frameAt(third + 1)) - first);
      const row = segment * SPECTRUM_SIZE + third * SHAPE;
      for (let frame = first; frame < first + frames; frame++) {
        for (let d = 0; d < SHAPE; d++) spectra[row + d] += cepstra[frame * width + 1 + d] / frames;
      }
    }
  });
  return spectra;
}

function lengtheningOf(timeline: readonly TimedSegment[], index: number): number {
  const { syllable } = timeline[index];
  if (!syllable) return 0;
  let next = index;
  while (timeline[next]?.syllable === syllable) next++;
  return (syllable.stress > 0 ? 1 : 0) + (timeline[next]?.syllable ? 0 : 2);
}

export function summariseRecording({ id, utterance, scores, features, audio }: SummaryInput): RecordingSummary {
  const timeline = timelineOf(utterance);
  const phoneSet = phoneSetOf(utterance);
  const vowels = vowelLevel(audio, utterance) ?? 0;
  let segment = 0;
  const impulses = findImpulses(audio)
    .filter(({ level }) => level - vowels > FAINTEST_IMPULSE)
    .map(({ time, sharpness, level }) => {
      while (segment < timeline.length - 1 && timeline[segment].end <= time) segment++;
      return { segment, sharpness, level: level - vowels };
    });
  return {
    id,
    phoneSet: utterance.phoneSet,
    phones: Uint8Array.from(timeline, ({ info }) => phoneIndex(phoneSet, info.symbol)),
    lengthening: Uint8Array.from(timeline, (_, index) => lengtheningOf(timeline, index)),
    durations: Float32Array.from(timeline, ({ phone }) => phone.duration),
    energies: Float32Array.from(timeline, ({ phone }) => phone.energy),
    pitches: Float32Array.from(timeline, ({ phone: { f0 } }) =>
      f0.reduce((sum, { value }) => sum + value / f0.length, 0),
    ),
    ...(scores && { scores: scores.phones }),
    spectra: spectraOf(timeline, features),
    impulses,
  };
}
