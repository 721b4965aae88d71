// Two checks on real speech that tell faults of the signal from faults of the search, with prosody taken as recorded.
import { readAudio } from '@halfphone/corpus';
import { packModel } from '@halfphone/io';
import { compareSpeech, profileSpeech } from '@halfphone/lab';
import { createFusion } from '@halfphone/unit-fusion';
import { createSelection, selectUnits } from '@halfphone/unit-selection';
import { SELECTION_TRAINERS } from '@halfphone/unit-selection/train';
import { createInventory, describeRecording, encodeVoice, openVoice } from '@halfphone/voice';
import { alignCorpus } from '@halfphone/voice-builder';
import { audioOf, overlapAdd } from '@halfphone/waveform';
import { loadFrontEnd } from 'halfphone';
import { expect, test } from 'vitest';
import { RECIPES } from '../../packages/halfphone/src/systems.js';
import { findRecordings } from '../../packages/voice-en-us-allison/src/recipe/recordings.js';
import { signalToNoise } from '../../test-data/toy-corpus.js';

const corpus = (await findRecordings({})).filter(({ text }) => /^\S+( \S+){6,14}$/.test(text)).slice(0, 60);
const aligned = await alignCorpus({ corpus, frontEnd: await loadFrontEnd('en-US'), cache: false });
const recordings = await Promise.all(
  aligned.recordings.map(async ({ id, utterance, audio }) => ({ id, utterance, audio: await readAudio(audio) })),
);
const inventory = createInventory(recordings.map((recording) => describeRecording(recording)));
const [{ format, train }] = SELECTION_TRAINERS;
const model = packModel(
  format,
  await train(
    recordings.map(({ utterance }) => utterance),
    inventory,
  ),
);
const voice = openVoice(
  encodeVoice({ info: { name: 'copy', language: 'en-US' }, inventory, models: { [format.kind]: model } }),
);

function copy(index, barred?) {
  const units = selectUnits(voice.inventory, { ...createSelection(voice), barred })(recordings[index].utterance);
  return audioOf(overlapAdd()(createFusion(voice.inventory, RECIPES.default.fusion)(units)));
}

const CHECKED = [0, 11, 22, 33, 44, 55];

// What little is lost is the sound inside pauses, which become silence.
test.each(CHECKED)('recording %i picks its own units and comes back almost sample for sample', (index) => {
  expect(signalToNoise(recordings[index].audio.samples, copy(index).samples)).toBeGreaterThan(20);
});

test.each(CHECKED)('recording %i, with its own units barred, stays close in cepstral distance', (index) => {
  const natural = profileSpeech(recordings[index].audio);
  const distanceTo = (audio) => compareSpeech(profileSpeech(audio), natural).cepstralDistance;
  const distance = distanceTo(copy(index, (unit) => inventory.units.recording[unit] === index));
  expect(distance).toBeGreaterThan(1);
  expect(distance).toBeLessThan(0.75 * distanceTo(recordings[(index + 27) % recordings.length].audio));
});
