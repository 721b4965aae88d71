// Toshiba 2.3 tunes the number of fused units and the formant emphasis by listening. This measures instead: more units
// bring the spectrum nearer the speaker's but flatten it, and emphasis trades the other way.
import { matchIds, type Recording, readAudio, readCorpus, readIdList } from '@halfphone/corpus';
import { HalfphoneError, packModel } from '@halfphone/io';
import { compareSpeech, markdownTable, measureGuards, profileSpeech, type SpeechProfile } from '@halfphone/lab';
import type { Utterance } from '@halfphone/utterance';
import type { Voice } from '@halfphone/voice';
import { openVoiceFile, writeVoiceFile } from '@halfphone/voice/node';
import { audioOf } from '@halfphone/waveform';
import { createSynthesizer } from '../../node/index.js';
import { SYSTEMS } from '../../systems.js';
import { TUNING_FORMAT, type Tuning, tuningsOf } from '../../tuning.js';
import { defineCommand } from '../command.js';
import { print, progress, tell } from '../terminal.js';

const UNIT_COUNTS = [1, 2, 4, 6, 10];
const SHARPENING = {
  default: { option: 'contrast', strengths: [0, 0.5, 0.75, 1] },
  toshiba: { option: 'emphasis', strengths: [0, 0.25, 0.5, 1] },
} as const;
const LEAST_VARIANCE = 0.85;

type FusingSystem = keyof typeof SHARPENING;

interface Sample {
  readonly units: Utterance<'units'>;
  readonly natural: SpeechProfile;
}

interface Trial {
  readonly units: number;
  readonly strength: number;
  readonly distance: number;
  readonly variance: number;
}

async function sampleOf({ id, text, audio }: Recording, voice: Voice, system: FusingSystem): Promise<Sample> {
  const own = voice.inventory.recordings.indexOf(id);
  const { recording } = voice.inventory.units;
  const barred = (unit: number): boolean => recording[unit] === own;
  const synthesizer = await createSynthesizer({
    voice,
    system: () =>
      SYSTEMS[system](voice, {
        fusion: { units: Math.max(...UNIT_COUNTS) },
        selection: (design) => ({ ...design, barred }),
      }),
  });
  return {
    units: await synthesizer.analyze(text, 'units', { markup: 'text' }),
    natural: profileSpeech(await readAudio(audio)),
  };
}

function tryOut(
  samples: readonly Sample[],
  voice: Voice,
  system: FusingSystem,
  units: number,
  strength: number,
): Trial {
  const { fusion, waveform } = SYSTEMS[system](voice, { fusion: { units, [SHARPENING[system].option]: strength } });
  const spoken = samples.map((sample) => profileSpeech(audioOf(waveform(fusion(sample.units)))));
  const natural = samples.map((sample) => sample.natural);
  const distance =
    spoken.reduce((sum, profile, index) => sum + compareSpeech(profile, natural[index]).cepstralDistance, 0) /
    spoken.length;
  return { units, strength, distance, variance: measureGuards(spoken, natural).cepstralVariance };
}

function bestOf(trials: readonly Trial[]): Trial {
  const least = Math.min(LEAST_VARIANCE, Math.max(...trials.map(({ variance }) => variance)));
  return trials
    .filter(({ variance }) => variance >= least)
    .reduce((best, trial) => (trial.distance < best.distance ? trial : best));
}

async function chooseRecordings(corpus: string, count: number, exclude?: string): Promise<Recording[]> {
  const { recordings } = await readCorpus(corpus);
  const { matched } = matchIds(recordings, exclude ? readIdList(exclude) : []);
  const allowed = recordings.filter((recording) => !matched.has(recording));
  if (allowed.length === 0)
    throw new HalfphoneError('invalid-input', `${corpus} has no recording to tune on. Exclude fewer.`);
  return allowed.filter((_, index) => (index * count) % allowed.length < count);
}

export const command = defineCommand({
  operands: ['FILE', 'CORPUS'],
  flags: {
    system: { choices: ['default', 'toshiba'], help: 'The system to tune' },
    sentences: {
      value: 'N',
      range: [1, 1000],
      integer: true,
      help: 'How many sentences to measure on; the default is 20',
    },
    exclude: { value: 'IDS_FILE', help: 'Recordings to pass over, one id a line' },
    output: { short: 'o', value: 'OUT.hpv', help: 'Write a tuned copy, and leave the voice as it is' },
  },
  examples: ['me.hpv recordings', 'me.hpv recordings --system toshiba -o tuned.hpv'],
  async run({ system = 'default', sentences = 20, exclude, output }, [path, corpus]) {
    const voice = openVoiceFile(path);
    const samples: Sample[] = [];
    for (const recording of await chooseRecordings(corpus, sentences, exclude))
      samples.push(await sampleOf(recording, voice, system));
    const { option, strengths } = SHARPENING[system];
    const settings = UNIT_COUNTS.flatMap((units) => strengths.map((strength) => ({ units, strength })));
    const trials = settings.map(({ units, strength }, index) => {
      progress.update({ step: 'Trying settings', fraction: index / settings.length });
      return tryOut(samples, voice, system, units, strength);
    });
    const best = bestOf(trials);
    const tuning: Tuning = { units: best.units, [option]: best.strength };
    const parts = voice.parts();
    const tuned = packModel(TUNING_FORMAT, { ...tuningsOf(voice), [system]: tuning });
    writeVoiceFile(output ?? path, { ...parts, models: { ...parts.models, [TUNING_FORMAT.kind]: tuned } });
    voice.close();
    progress.finish();
    const rows = trials.map((trial) => [
      `${trial.units}`,
      `${trial.strength}`,
      trial.distance.toFixed(3),
      trial.variance.toFixed(3),
      trial === best ? 'kept' : '',
    ]);
    print(
      `${markdownTable([['Units', option, 'Cepstral distance (dB)', 'Cepstral variance', ''], ...rows]).trimEnd()}\n`,
    );
    tell(`Wrote ${output ?? path}: ${system} now fuses ${best.units} with ${option} ${best.strength}.`);
  },
});
