import { HalfphoneError } from '@halfphone/io';
import { type Cycles, mapPhones, phoneSetOf, pitchContour, type Stage, segmentsOf } from '@halfphone/utterance';
import type { Inventory } from '@halfphone/voice';
import { type Cycle, createCutter } from './cutter.js';
import { createFormantEmphasis } from './formant-emphasis.js';
import { envelopeFusion } from './methods/envelope.js';
import { frequencyFusion } from './methods/frequency.js';
import type { Method, SentencePlan } from './methods/method.js';
import { timeFusion } from './methods/time.js';
import { type FusionOptions, type Settings, settle } from './options.js';
import { planCycles } from './timing/marks.js';
import { layOut, type Slot } from './timing/slots.js';

const METHODS: Readonly<Record<Settings['method'], Method>> = {
  frequency: frequencyFusion,
  time: timeFusion,
  envelope: envelopeFusion,
};
/** Far beyond any sentence; it keeps a mistyped duration from taking all memory. */
const LONGEST_SENTENCE_SECONDS = 3600;

/** A slot's gain, which meets its neighbour's at a join, and fades into the silence of a pause. */
function gainAt(slots: readonly Slot[], index: number, position: number): number {
  const slot = slots[index];
  const share = (position - slot.start) / (slot.end - slot.start);
  const other: Slot | undefined = slots[share < 0.5 ? index - 1 : index + 1];
  const touches = other !== undefined && (other.end === slot.start || other.start === slot.end);
  const nearness = Math.min(1, Math.abs(2 * share - 1));
  if (touches) return slot.gain + 0.5 * nearness * (other.gain - slot.gain);
  return slot.phone.manner === 'pause' ? slot.gain * (1 - nearness) : slot.gain;
}

function gather(
  { slots, cycles }: SentencePlan,
  cycleAt: (index: number) => Cycle,
  sampleRate: number,
  length: number,
): Cycles {
  const marks = new Int32Array(cycles.length);
  const leads = new Int32Array(cycles.length);
  const voiced = new Uint8Array(cycles.length);
  const offsets = new Int32Array(cycles.length + 1);
  let samples = new Float32Array(3 * slots.reduce((sum, { start, end }) => sum + end - start, 0));
  cycles.forEach((planned, index) => {
    const cycle = cycleAt(index);
    const from = offsets[index];
    offsets[index + 1] = from + cycle.samples.length;
    if (offsets[index + 1] > samples.length) {
      const filled = samples;
      samples = new Float32Array(2 * offsets[index + 1]);
      samples.set(filled);
    }
    samples.set(cycle.samples, from);
    const gain = gainAt(slots, planned.slot, planned.position);
    if (gain !== 1) for (let n = from; n < offsets[index + 1]; n++) samples[n] *= gain;
    marks[index] = Math.min(planned.position, length - 1);
    leads[index] = cycle.lead;
    voiced[index] = planned.voiced ? 1 : 0;
  });
  return { sampleRate, length, marks, leads, voiced, offsets, samples: samples.subarray(0, offsets[cycles.length]) };
}

/** The stage that turns chosen units into pitch cycles on the output's pitch marks. */
export function createFusion(inventory: Inventory, options: FusionOptions = {}): Stage<'units', 'cycles'> {
  const settings = settle(options);
  const { sampleRate } = inventory;
  const fuser = METHODS[settings.method](inventory, settings);
  const emphasise = settings.emphasis > 0 ? createFormantEmphasis(sampleRate, settings.emphasis) : undefined;
  return (utterance) => {
    if (utterance.inventory !== undefined && utterance.inventory !== inventory.id) {
      throw new HalfphoneError(
        'invalid-input',
        'These units were selected from another voice. Use that voice, or select them again.',
      );
    }
    const sentences = utterance.sentences.map((sentence) => {
      const segments = segmentsOf(sentence);
      const { slots, boundaries } = layOut(segments, phoneSetOf(utterance), inventory, settings.blend);
      const seconds = boundaries[segments.length];
      if (!(seconds <= LONGEST_SENTENCE_SECONDS)) {
        throw new HalfphoneError(
          'limit-exceeded',
          `A sentence would last ${seconds} s, and the limit is ${LONGEST_SENTENCE_SECONDS}. Durations are in seconds; check them, or split the sentence.`,
        );
      }
      const cycles = planCycles(
        slots,
        inventory,
        pitchContour(segments.map(({ phone }) => phone)),
        settings.blend.pitch,
      );
      const plan = { slots, cycles, cutter: createCutter(inventory, slots, cycles) };
      const fused = fuser(plan);
      const cycleAt = (index: number): Cycle =>
        emphasise && cycles[index].voiced ? emphasise(fused(index)) : fused(index);
      return {
        ...mapPhones<'units', 'cycles'>(sentence, (phone, index) => ({
          ...phone,
          realised: { start: boundaries[index], end: boundaries[index + 1] },
        })),
        cycles: gather(plan, cycleAt, sampleRate, Math.round(seconds * sampleRate)),
      };
    });
    return { ...utterance, stage: 'cycles', sentences };
  };
}
