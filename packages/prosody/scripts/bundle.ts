// The bundled models: text models from labelled text, and the rest from recordings of several speakers.
import { mergeProsody, type ProsodyModel, trainProsody } from '@halfphone/prosody';
import { mapPhones, segmentsOf, type Utterance } from '@halfphone/utterance';
import { corpusOf } from '../src/corpus/recordings.js';
import { mean } from '../src/statistics.js';

type Recordings = readonly Utterance<'prosody'>[];

function habitsOf(recordings: Recordings): { centre: number; spread: number; duration: number; energy: number } {
  const segments = recordings.flatMap(({ sentences }) => sentences.flatMap((sentence) => segmentsOf(sentence)));
  const phones = segments.filter(({ syllable }) => syllable).map(({ phone }) => phone);
  return {
    ...corpusOf(recordings).register,
    duration: mean(phones.map(({ duration }) => duration)),
    energy: mean(phones.map(({ energy }) => energy)),
  };
}

/** Gives a speaker another's register, rate and level, so that both can teach one model. */
export function imitating(recordings: Recordings, model: Recordings): Utterance<'prosody'>[] {
  const [own, other] = [habitsOf(recordings), habitsOf(model)];
  return recordings.map((utterance) => ({
    ...utterance,
    sentences: utterance.sentences.map((sentence) =>
      mapPhones<'prosody', 'prosody'>(sentence, ({ symbol, duration, energy, f0 }) => ({
        symbol,
        duration: (duration * other.duration) / own.duration,
        energy: energy + other.energy - own.energy,
        f0: f0.map(({ time, value }) => ({
          time,
          value: Math.exp(other.centre + ((Math.log(value) - own.centre) * other.spread) / own.spread),
        })),
      })),
    ),
  }));
}

/** The models speak in the register and at the rate of the first speaker. */
export function trainBundle(
  text: readonly Utterance<'phones'>[],
  [first, ...others]: readonly Recordings[],
): ProsodyModel {
  const base = trainProsody(text, { tasks: ['phrasing', 'prosodicWords', 'accents'] });
  const recordings = [...first, ...others.flatMap((speaker) => imitating(speaker, first))];
  return mergeProsody([base, trainProsody(recordings, { base, tasks: ['pauses', 'duration', 'intensity', 'f0'] })]);
}
