import { type Engine, makeTake } from '@halfphone/playground/worker';
import { type RealisedPhone, UTTERANCE_VERSION } from '@halfphone/utterance';

// The least that an engine can be: it hums for half a second, whatever the text.
const engine: Pick<Engine, 'speak'> = {
  async *speak({ text }) {
    const span = { start: 0, end: text.length };
    const half = { primary: 0, secondary: [] };
    const f0 = [{ time: 0.5, value: 160 }];
    const realised = { start: 0, end: 0.5 };
    const phone: RealisedPhone = { symbol: 'M', duration: 0.5, energy: -20, f0, halves: [half, half], realised };
    const syllables = [{ stress: 1, phones: [phone] }] as const;
    const words = [{ ...span, text, wordClass: 'INTJ', source: 'markup', syllables }] as const;
    const audio = {
      sampleRate: 16_000,
      samples: Float32Array.from({ length: 8000 }, (_, n) => (n % 100) / 200 - 0.25),
    };
    const sentences = [
      { ...span, type: 'statement', tokens: [{ ...span, text, kind: 'word', words }], audio },
    ] as const;
    const about = { version: UTTERANCE_VERSION, language: 'en-US', phoneSet: 'en-US', text, notices: [] } as const;
    yield { utterance: { ...about, stage: 'audio', sentences }, units: [] };
  },
};

const { words, pitch } = await makeTake(engine, { text: 'Hmm', system: 'hum', stages: {} });
console.log(words[0].text, Math.round(pitch.f0[25])); // Hmm 160
