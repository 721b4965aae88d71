import { contextBackOff, explainUnits, type SelectionDesign, selectUnits } from '@halfphone/unit-selection';
import { UTTERANCE_VERSION, type Utterance } from '@halfphone/utterance';
import { createInventory, describeRecording, type RecordingUnits } from '@halfphone/voice';

function ah(f0: number): Utterance<'prosody'> {
  const span = { start: 0, end: 2, text: 'ah' };
  const phones = [{ symbol: 'AA', duration: 0.3, energy: -20, f0: [{ time: 0.5, value: f0 }] }];
  const words = [{ ...span, wordClass: 'INTJ', source: 'markup', syllables: [{ stress: 1, phones }] }] as const;
  const sentences = [{ start: 0, end: 2, type: 'statement', tokens: [{ ...span, kind: 'word', words }] }] as const;
  return {
    version: UTTERANCE_VERSION,
    stage: 'prosody',
    language: 'en-US',
    phoneSet: 'en-US',
    text: 'ah',
    sentences,
    notices: [],
  };
}

function record(f0: number): RecordingUnits {
  const samples = Float32Array.from({ length: 4800 }, (_, n) => 0.5 * Math.exp(-(n % (16_000 / f0)) / 20) - 0.1);
  return describeRecording({ id: `ah at ${f0} Hz`, utterance: ah(f0), audio: { sampleRate: 16_000, samples } });
}

const inventory = createInventory([100, 160, 200].map(record));
const design: SelectionDesign = {
  preselect: contextBackOff(),
  targetCosts: [{ name: 'pitch', weight: 1, cost: (target, unit) => Math.abs(target.f0Middle - unit.f0Middle) }],
  joinCosts: [{ name: 'pitch step', weight: 2, cost: (left, right) => Math.abs(left.f0End - right.f0Start) }],
};
const [{ source, targetCosts }] = explainUnits(inventory, design, selectUnits(inventory, design)(ah(150)));
console.log(source.recording, targetCosts); // ah at 160 Hz { pitch: 10 }
