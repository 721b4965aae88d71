// The glottal source, as far as inverse filtering shows it.
import { type Audio, checkAudio } from '../audio.js';
import { filterBand } from '../filter.js';
import { inverseFilter } from '../lpc.js';
import { type PitchTrack, trackPitch } from '../pitch/track.js';
import { resampleWithReach } from '../resample.js';
import { preEmphasise } from '../window.js';

/** Above 4 kHz the source is mostly breath noise. One rate for all recordings also gives all the same phase. */
export const EXCITATION_RATE = 8000;

export interface Excitation {
  readonly speech: Float32Array;
  /** The derivative of the glottal flow. With positive polarity it dips sharply as the glottis closes. */
  readonly flow: Float32Array;
  /** The prediction residual. With positive polarity it peaks at each closure. */
  readonly residual: Float32Array;
}

export function excitationOf({ sampleRate, samples }: Audio): Excitation {
  const narrow = { sampleRate: EXCITATION_RATE, samples: resampleWithReach(samples, sampleRate, EXCITATION_RATE, 24) };
  const source = { sampleRate: EXCITATION_RATE, samples: inverseFilter(narrow) };
  const flow = filterBand(source, { low: 50, high: 2500, order: 2, zeroPhase: true }).samples;
  return { speech: narrow.samples, flow, residual: preEmphasise(flow) };
}

/** The residual's skewness less the flow derivative's, over voiced frames (Drugman 2013). Its sign is the polarity. */
export function polarityEvidence({ flow, residual }: Excitation, { step, f0 }: PitchTrack): number {
  const skewness = (signal: Float32Array): number => {
    let squares = 0;
    let cubes = 0;
    let length = 0;
    for (let frame = 0; frame < f0.length; frame++) {
      if (!(f0[frame] > 0)) continue;
      const end = Math.min(signal.length, Math.round((frame + 1) * step * EXCITATION_RATE));
      for (let i = Math.round(frame * step * EXCITATION_RATE); i < end; i++, length++) {
        squares += signal[i] * signal[i];
        cubes += signal[i] * signal[i] * signal[i];
      }
    }
    return squares > 0 ? cubes / length / (squares / length) ** 1.5 : 0;
  };
  return skewness(residual) - skewness(flow);
}

/** 1 if the recording has the polarity of sound pressure, -1 if it is upside down. Without voicing, 1. */
export function detectPolarity(audio: Audio, track: PitchTrack = trackPitch(audio)): 1 | -1 {
  checkAudio(audio);
  return polarityEvidence(excitationOf(audio), track) < 0 ? -1 : 1;
}
