// The bundled models: text models from labelled text, and the rest from recordings of several speakers.
import { mergeProsody, type ProsodyModel, trainProsody } from '@halfphone/prosody';
import { mapPhones, segmentsOf, type Utterance } from '@halfphone/utterance';

type Recordings = readonly Utterance<'prosody'>[];

function mean(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}

/** Pitch is summed up by quantiles, which octave errors hardly move. */
function habitsOf(recordings: Recordings): { centre: number; spread: number; duration: number; energy: number } {
  const segments = recordings.flatMap(({ sentences }) => sentences.flatMap((sentence) => segmentsOf(sentence)));
  const phones = segments.filter(({ syllable }) => syllable).map(({ phone }) => phone);
  const pitch = Float64Array.from(phones.flatMap(({ f0 }) => f0.map(({ value }) => Math.log(value)))).sort();
  const [low, centre, high] = [0.1, 0.5, 0.9].map((share) => pitch[Math.floor(share * pitch.length)]);
  return {
    centre,
    spread: high - low,
    duration: mean(phones.map(({ duration }) => duration)),
    energy: mean(phones.map(({ energy }) => energy)),
  };
}

/** Gives a speaker another's register, rate and level, so that both can teach one model. */
function imitating(recordings: Recordings, model: Recordings): Utterance<'prosody'>[] {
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
