// A sentence's sound, analysed once and then compared with a recording of the same words.
import { type Frames, melCepstra, trackPitch, warpTime } from '@halfphone/dsp';
import { HalfphoneError } from '@halfphone/io';
import { type Audio, segmentsOf, type Utterance } from '@halfphone/utterance';
import { type Agreement, agreement } from '../statistics/describe.js';
import { countEdits } from './edits.js';
import { levelled, STEP } from './level.js';

/** Frames run from the first speech to the last, 5 ms apart. */
export interface SpeechProfile {
  readonly cepstra: Frames;
  /** In Hz, 0 where unvoiced. */
  readonly f0: Float32Array;
  readonly isSpeech: readonly boolean[];
  /** Samples at full scale. */
  readonly clipped: number;
}

export interface Likeness {
  /** The time-warped mel-cepstral distance in dB, without c0. */
  readonly cepstralDistance: number;
  /** In cents, over the warped frames at which both are voiced. */
  readonly f0: Agreement;
}

/** A lip smack or a switch is shorter than this, so it does not count as the start of speech. */
const SHORTEST_SPEECH_FRAMES = 10;
const FULL_SCALE = 32_767 / 32_768;

export function profileSpeech(audio: Audio): SpeechProfile {
  const level = levelled(audio);
  const startsRun = level.isSpeech.map((_, frame) => {
    const run = level.isSpeech.slice(frame, frame + SHORTEST_SPEECH_FRAMES);
    return run.length === SHORTEST_SPEECH_FRAMES && run.every(Boolean);
  });
  const from = startsRun.indexOf(true);
  if (from < 0) throw new HalfphoneError('invalid-input', 'The audio holds no speech to measure. Check its source.');
  const pitch = trackPitch(level, { step: STEP });
  const { dimension, count, values } = melCepstra(level, { step: STEP, pitch });
  const to = Math.min(count, startsRun.lastIndexOf(true) + SHORTEST_SPEECH_FRAMES);
  return {
    cepstra: { step: STEP, dimension, count: to - from, values: values.slice(from * dimension, to * dimension) },
    f0: pitch.f0.slice(from, to),
    isSpeech: level.isSpeech.slice(from, to),
    clipped: audio.samples.reduce((total, sample) => total + (Math.abs(sample) >= FULL_SCALE ? 1 : 0), 0),
  };
}

export function compareSpeech(spoken: SpeechProfile, natural: SpeechProfile): Likeness {
  const { first, second, distance } = warpTime(spoken.cepstra, natural.cepstra);
  const voiced = Array.from(first, (frame, step) => [spoken.f0[frame], natural.f0[second[step]]]).filter(
    ([a, b]) => a > 0 && b > 0,
  );
  const cents = (side: number): number[] => voiced.map((pair) => 1200 * Math.log2(pair[side]));
  return { cepstralDistance: distance, f0: agreement(cents(0), cents(1)) };
}

type Timed = Utterance<'prosody'> | Utterance<'audio'>;

function phonesOf({ sentences }: Timed): { symbol: string; milliseconds: number }[] {
  return (sentences as Utterance<'prosody'>['sentences'])
    .flatMap((sentence) => segmentsOf(sentence))
    .filter(({ syllable }) => syllable)
    .map(({ phone }) => {
      const { realised } = phone as { realised?: { start: number; end: number } };
      return { symbol: phone.symbol, milliseconds: 1000 * (realised ? realised.end - realised.start : phone.duration) };
    });
}

/** In milliseconds, over the phones that both have. Realised times count where there are some; pauses never do. */
export function compareDurations(spoken: Timed, natural: Timed): Agreement {
  const sides = [phonesOf(spoken), phonesOf(natural)];
  const [ours, theirs] = sides.map((phones) => phones.map(({ symbol }) => symbol));
  const { matches } = countEdits(ours, theirs);
  const lengths = (side: number): number[] => matches.map((pair) => sides[side][pair[side]].milliseconds);
  return agreement(lengths(0), lengths(1));
}
