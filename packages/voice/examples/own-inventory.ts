import { UTTERANCE_VERSION, type Utterance } from '@halfphone/utterance';
import { createInventory, describeRecording, encodeVoice, openVoice } from '@halfphone/voice';

// One "recording", a buzz at 125 Hz, and its labels: an AA that lasts 0.4 s.
const samples = Float32Array.from(
  { length: 6400 },
  (_, n) => 0.5 * Math.exp(-(n % 128) / 20) * Math.sin((n % 128) / 3),
);
const span = { start: 0, end: 2, text: 'ah' };
const syllables = [{ stress: 1, phones: [{ symbol: 'AA', duration: 0.4, energy: -20, f0: [] }] }] as const;
const words = [{ ...span, wordClass: 'INTJ', source: 'markup', syllables }] as const;
const utterance: Utterance<'prosody'> = {
  version: UTTERANCE_VERSION,
  stage: 'prosody',
  language: 'en-US',
  phoneSet: 'en-US',
  text: 'ah',
  sentences: [{ start: 0, end: 2, type: 'statement', tokens: [{ ...span, kind: 'word', words }] }],
  notices: [],
};

const inventory = createInventory([describeRecording({ id: 'ah', utterance, audio: { sampleRate: 16_000, samples } })]);
const voice = openVoice(encodeVoice({ info: { name: 'buzz', language: 'en-US' }, inventory, models: {} }));
console.log(`${voice.inventory.size} units at ${voice.inventory.units.f0Middle[0]} Hz`); // 2 units at 125 Hz
