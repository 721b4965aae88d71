// Usage: tsx scripts/score-tones.ts AISHELL_FOLDER VOICE... [--system NAME]
// Trains a tone classifier on Praat's F0 of the natural training sentences. Then, on the test sentences, compares each
// voice with the speaker: tones recognised, mel-cepstral distance, pace and spread of F0. Needs Praat.
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { readAudio } from '@halfphone/corpus';
import { melCepstra, resample, warpTime } from '@halfphone/dsp';
import { type Audio, segmentsOf, type Utterance } from '@halfphone/utterance';
import type { AlignedRecording } from '@halfphone/voice-builder';
import { audioOf } from '@halfphone/waveform';
import { createSynthesizer, type SystemName } from 'halfphone';
import { alignedSplit } from './aishell.js';
import { praatPitch } from './praat.js';
import { type Heard, type TimedTone, TONES, toneExamples, trainToneClassifier } from './tone-classifier.js';

const RATE = 16_000;

interface Take {
  readonly audio: Audio;
  readonly syllables: readonly TimedTone[];
  /** From the first phone's start to the last one's end. */
  readonly speech: Audio;
}

function takeOf(utterance: Utterance<'prosody' | 'audio'>, sound: Audio): Take {
  const audio = { sampleRate: RATE, samples: resample(sound.samples, sound.sampleRate, RATE) };
  const syllables: TimedTone[] = [];
  let time = 0;
  let first: number | undefined;
  for (const sentence of utterance.sentences) {
    for (const { phone, syllable } of segmentsOf<'prosody' | 'audio'>(sentence)) {
      const start = time;
      time += 'realised' in phone ? phone.realised.end - phone.realised.start : phone.duration;
      if (!syllable) continue;
      first ??= start;
      // The final is the last phone, or the last two with erhua.
      const isErhua = syllable.phones.length > 1 && phone.symbol === 'er';
      if (isErhua) syllables.push({ ...(syllables.pop() as TimedTone), end: time });
      else if (/^[aeiouv]/.test(phone.symbol)) syllables.push({ tone: syllable.tone ?? 5, start, end: time });
    }
  }
  const [from, to] = [first ?? 0, syllables[syllables.length - 1].end].map((seconds) => Math.round(seconds * RATE));
  return { audio, syllables, speech: { sampleRate: RATE, samples: audio.samples.subarray(from, to) } };
}

async function naturalTakes(recordings: readonly AlignedRecording[]): Promise<Take[]> {
  const takes: Take[] = [];
  for (const { utterance, audio } of recordings) takes.push(takeOf(utterance, await readAudio(audio)));
  return takes;
}

function hear(takes: readonly Take[]): Heard[] {
  return praatPitch(takes.map(({ audio }) => audio)).map((pitch, at) => ({ pitch, syllables: takes[at].syllables }));
}

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

const { positionals, values } = parseArgs({ allowPositionals: true, options: { system: { type: 'string' } } });
const [corpus, ...voices] = positionals;
if (!corpus) throw new Error('Give the AISHELL folder, then the voices.');
const { train, test } = await alignedSplit(corpus);
const classify = trainToneClassifier(toneExamples(hear(await naturalTakes(train))));
const natural = await naturalTakes(test);
const references = natural.map(({ speech }) => melCepstra(speech));

function report(name: string, takes: readonly Take[]): void {
  const heard = hear(takes);
  const results = toneExamples(heard).map(({ tone, features }) => ({
    tone,
    right: Number(classify(features) === tone),
  }));
  const share = (some: typeof results): string => `${(100 * mean(some.map(({ right }) => right))).toFixed(1)}%`;
  // For the natural speech, each sentence is held against the next: what different words alone would cost.
  const distances = takes.map(({ speech }, at) =>
    takes === natural
      ? warpTime(references[(at + 1) % takes.length], references[at]).distance
      : warpTime(melCepstra(speech), references[at]).distance,
  );
  const seconds = takes.reduce((sum, { speech }) => sum + speech.samples.length / RATE, 0);
  const logs = heard.flatMap(({ pitch }) => pitch.map(({ hertz }) => Math.log(hertz)));
  const centre = mean(logs);
  const cells = [
    share(results),
    ...TONES.map((tone) => share(results.filter((result) => result.tone === tone))),
    `${mean(distances).toFixed(2)} dB`,
    (results.length / seconds).toFixed(2),
    Math.sqrt(mean(logs.map((value) => (value - centre) ** 2))).toFixed(3),
  ];
  console.log(`| ${name} | ${cells.join(' | ')} |`);
}

console.log(`${test.length} sentences, ${natural.flatMap(({ syllables }) => syllables).length} syllables\n`);
console.log('| Speech | All tones | 1 | 2 | 3 | 4 | Neutral | Cepstral distance | Syllables a second | SD of log F0 |');
console.log(`|${' --- |'.repeat(10)}`);
report('natural', natural);
for (const voice of voices) {
  const synthesizer = await createSynthesizer({ voice, system: values.system as SystemName | undefined });
  const takes: Take[] = [];
  for (const { utterance } of test) {
    const spoken = await synthesizer.analyze(utterance.text, 'audio', { markup: 'text' });
    takes.push(takeOf(spoken, audioOf(spoken)));
  }
  synthesizer.close();
  report(basename(voice), takes);
}
