import { type Audio, checkAudio, checkRange, frameCount } from '../audio.js';
import { findCandidates } from './candidates.js';
import { SEARCH_STEP, searchPath } from './path.js';

export interface PitchTrack {
  readonly step: number;
  /** In Hz, 0 where unvoiced. Frame `i` is centred on `i * step`. */
  readonly f0: Float32Array;
}

export interface PitchOptions {
  /** Seconds between values. Default 0.005. */
  readonly step?: number;
  /** The range searched, in Hz. The default, 50 to 700, needs no change for speech. */
  readonly lowest?: number;
  readonly highest?: number;
}

/** Tracks F0. A first search finds the speaker's range, and a second prefers it. */
export function trackPitch(audio: Audio, options: PitchOptions = {}): PitchTrack {
  const { step = SEARCH_STEP, lowest = 50, highest = 700 } = options;
  checkAudio(audio);
  checkRange('lowest F0 in Hz', lowest, 25, 1000);
  checkRange('highest F0 in Hz', highest, lowest + 1, 1500);
  const f0 = new Float32Array(frameCount(audio, step));
  const candidates = findCandidates(audio, frameCount(audio, SEARCH_STEP), SEARCH_STEP, lowest, highest);
  const voiced = searchPath(candidates).filter((octave) => octave > 0);
  if (voiced.length === 0) return { step, f0 };
  const path = searchPath(candidates, voiced.sort()[voiced.length >> 1]);
  for (let index = 0; index < f0.length; index++) {
    const place = Math.min(path.length - 1, (index * step) / SEARCH_STEP);
    const before = path[Math.floor(place)];
    const after = path[Math.ceil(place)];
    const octave = before > 0 && after > 0 ? before + (after - before) * (place % 1) : path[Math.round(place)];
    if (octave > 0) f0[index] = 2 ** octave;
  }
  return { step, f0 };
}
