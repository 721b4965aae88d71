// CircumReality 3.1: additive synthesis from voiced and unvoiced spectra. It sounds more like a vocoder than
// overlap-add does, but pitch, formants and voicing become independent, so one voice can play many characters.
import { fftSizeFor } from '@halfphone/dsp';
import type { Audio, Cycles, Stage } from '@halfphone/utterance';
import { checkOption } from '../check.js';
import { addCycles, renderCycles } from '../overlap-add.js';
import { createAnalysis, type Spectra, valueAt } from './analysis.js';
import { framesOf, UNVOICED_SPACING } from './frames.js';
import { addHarmonics, createHarmonics, NO_HARMONICS } from './harmonics.js';
import { createNoise } from './noise.js';

export interface SineWaveOptions {
  /** A factor on F0, from 0.25 to 4, that leaves the formants where they are. */
  readonly pitch?: number;
  /** A factor on the formants, from 0.5 to 2. Above 1 the speaker seems smaller. */
  readonly formantShift?: number;
  /** The share of the voice that turns into breath, from 0 to 1. */
  readonly whisper?: number;
}

/** A whisper lacks the strong lows of the glottal pulse, which as noise would rumble. */
const WHISPER_CORNER_HZ = 600;

function createTransform(
  bins: number,
  sampleRate: number,
  formantShift: number,
  whisper: number,
): (spectra: Spectra) => Spectra {
  if (formantShift === 1 && whisper === 0) return (spectra) => spectra;
  const out = { voiced: new Float32Array(bins), unvoiced: new Float32Array(bins) };
  const breath = out.voiced.map((_, k) => {
    const ratio = ((k * sampleRate) / 2 / (bins - 1) / WHISPER_CORNER_HZ) ** 4;
    return (whisper * ratio) / (1 + ratio);
  });
  return ({ voiced, unvoiced }) => {
    for (let k = 0; k < bins; k++) {
      const place = k / formantShift;
      // Stretching keeps the power. What a downward shift leaves bare at the top dies away.
      const gain = (place < bins ? 1 : Math.exp((20 * (bins - place)) / bins)) / formantShift;
      const voice = gain * valueAt(voiced, place);
      out.voiced[k] = (1 - whisper) * voice;
      out.unvoiced[k] = gain * valueAt(unvoiced, place) + breath[k] * voice;
    }
    return out;
  };
}

function synthesise(cycles: Cycles, { pitch, formantShift, whisper }: Required<SineWaveOptions>): Audio {
  const { sampleRate } = cycles;
  const audio = addCycles(cycles);
  const frames = framesOf(cycles);
  const widest = frames.reduce((most, { period }) => Math.max(most, period), 2 * UNVOICED_SPACING * sampleRate);
  const size = fftSizeFor(2.5 * widest);
  const analyse = createAnalysis(audio, frames, size);
  const transform = createTransform(size / 2 + 1, sampleRate, formantShift, whisper);
  const harmonicsOf = createHarmonics(size);
  const addNoise = createNoise(size);
  const samples = new Float32Array(cycles.length);
  let earlier = NO_HARMONICS;
  let phase = 0;
  frames.forEach(({ position, period }, index) => {
    const before = frames[Math.max(0, index - 1)];
    const { voiced, unvoiced } = transform(analyse(index));
    addNoise(samples, unvoiced, before.position, position, frames[index + 1]?.position ?? position);
    const harmonics = period > 0 ? harmonicsOf(voiced, period / pitch) : NO_HARMONICS;
    if (period > 0 || before.period > 0) {
      const gap = position - before.position;
      const step = (2 * Math.PI * pitch) / (period > 0 && before.period > 0 ? gap : period + before.period);
      // The first pulse of a voiced stretch lands on its mark.
      if (before.period === 0) phase = -step * gap;
      addHarmonics(samples.subarray(before.position, position), earlier, harmonics, phase, step);
      phase += step * gap;
    }
    earlier = harmonics;
  });
  return { sampleRate, samples };
}

/** Builds each sentence again from sine waves, with the same timing and, if asked, in another voice. */
export function sineWaves({
  pitch = 1,
  formantShift = 1,
  whisper = 0,
}: SineWaveOptions = {}): Stage<'cycles', 'audio'> {
  checkOption('pitch factor', pitch, 0.25, 4);
  checkOption('formant shift', formantShift, 0.5, 2);
  checkOption('whisper', whisper, 0, 1);
  return renderCycles((cycles) => synthesise(cycles, { pitch, formantShift, whisper }));
}
