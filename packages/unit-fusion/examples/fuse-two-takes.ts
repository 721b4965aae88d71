import { createFusion } from '@halfphone/unit-fusion';
import { mapPhones, UTTERANCE_VERSION, type Utterance } from '@halfphone/utterance';
import { createInventory, describeRecording } from '@halfphone/voice';

const span = { start: 0, end: 2, text: 'ah' };
const syllables = [{ stress: 1, phones: [{ symbol: 'AA', duration: 0.3, energy: -20, f0: [] }] }] as const;
const tokens = [
  { ...span, kind: 'word', words: [{ ...span, wordClass: 'INTJ', source: 'markup', syllables }] },
] as const;
const labels: Utterance<'prosody'> = {
  version: UTTERANCE_VERSION,
  stage: 'prosody',
  language: 'en-US',
  phoneSet: 'en-US',
  text: 'ah',
  sentences: [{ start: 0, end: 2, type: 'statement', tokens }],
  notices: [],
};

// Two takes at 125 Hz with different formants give units 0 and 1, and 2 and 3.
const takes = [3, 4].map((ring) => {
  const samples = Float32Array.from({ length: 4800 }, (_, n) => Math.exp(-(n % 128) / 20) * Math.sin((n % 128) / ring));
  return describeRecording({ id: `take ${ring}`, utterance: labels, audio: { sampleRate: 16_000, samples } });
});

// Ask for half a second at 200 Hz, from both takes at once.
const sentence = mapPhones<'prosody', 'units'>(labels.sentences[0], (phone) => ({
  ...phone,
  duration: 0.5,
  f0: [{ time: 0.5, value: 200 }],
  halves: [
    { primary: 0, secondary: [2] },
    { primary: 1, secondary: [3] },
  ],
}));
const fuse = createFusion(createInventory(takes), { method: 'frequency', emphasis: 0.5 });
const { length, marks } = fuse({ ...labels, stage: 'units', sentences: [sentence] }).sentences[0].cycles;
console.log(`${length} samples, with periods of ${marks[31] - marks[30]}`); // 8000 samples, with periods of 80
