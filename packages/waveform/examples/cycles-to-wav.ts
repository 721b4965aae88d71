import { writeFileSync } from 'node:fs';
import { chain, UTTERANCE_VERSION, type Utterance } from '@halfphone/utterance';
import { audioOf, encodeWav, limiter, resampleTo, sineWaves } from '@halfphone/waveform';

// Cycles usually come from @halfphone/unit-fusion. These are 100 rings of one formant, 10 ms apart.
const marks = Int32Array.from({ length: 100 }, (_, i) => 160 * i);
const cycles = {
  sampleRate: 16_000,
  length: 16_000,
  marks,
  leads: new Int32Array(100),
  voiced: new Uint8Array(100).fill(1),
  offsets: Int32Array.of(...marks, 16_000),
  samples: Float32Array.from({ length: 16_000 }, (_, i) => Math.exp(-(i % 160) / 30) * Math.sin((i % 160) / 4)),
};
const utterance: Utterance<'cycles'> = {
  version: UTTERANCE_VERSION,
  stage: 'cycles',
  language: 'en-US',
  phoneSet: 'en-US',
  text: '',
  sentences: [{ start: 0, end: 0, type: 'statement', tokens: [], cycles }],
  notices: [],
};

const render = chain(sineWaves({ pitch: 1.5, formantShift: 1.2 }), chain(resampleTo(8000), limiter()));
const wav = encodeWav(audioOf(render(utterance)), 'mulaw');
writeFileSync('buzz.wav', wav);
console.log(`${wav.length} bytes`); // 8058 bytes
