// Where a phone is cut into its two units.
import type { Audio, PhoneInfo } from '@halfphone/utterance';

/** Of a pause, only this much at each end becomes a unit. */
const PAUSE_EDGE_SECONDS = 0.05;
const LONGEST_UNIT_SAMPLES = 0xffff;
const FRAME_SECONDS = 0.002;
/** A release is a rise of the treble by this many dB, from the 12 ms before it to the 6 ms after. */
const RELEASE_RISE_DB = 7;
const FRAMES_BEFORE = 6;
const FRAMES_AFTER = 3;

/** The sample just before a stop's burst. Cutting there lines bursts up across units, so that averaging keeps them. */
function findRelease({ samples, sampleRate }: Audio, start: number, end: number): number | undefined {
  const frame = Math.round(FRAME_SECONDS * sampleRate);
  const treble = (from: number, frames: number): number => {
    let sum = 1e-9;
    for (let n = Math.max(1, from); n < Math.min(samples.length, from + frames * frame); n++)
      sum += (samples[n] - samples[n - 1]) ** 2;
    return 10 * Math.log10(sum / frames);
  };
  let best: number | undefined;
  let bestRise = RELEASE_RISE_DB;
  for (let at = start + 4 * frame; at <= end - 2 * frame; at += frame) {
    const rise = treble(at, FRAMES_AFTER) - treble(at - FRAMES_BEFORE * frame, FRAMES_BEFORE);
    // The start of voicing rises too, so a later rise has to be clearly the steeper one.
    if (rise > bestRise + (best !== undefined && at - best > FRAMES_BEFORE * frame ? 4 : 0))
      [best, bestRise] = [at, rise];
  }
  return best === undefined ? undefined : best - frame;
}

/** The start and end of the first half, then of the second. */
export function halve(audio: Audio, phone: PhoneInfo, start: number, end: number): [number, number, number, number] {
  const isStop = phone.manner === 'stop' || phone.manner === 'affricate';
  const cut = (isStop ? findRelease(audio, start, end) : undefined) ?? Math.round((start + end) / 2);
  const longest = phone.manner === 'pause' ? Math.round(PAUSE_EDGE_SECONDS * audio.sampleRate) : LONGEST_UNIT_SAMPLES;
  return [start, Math.min(cut, start + longest), Math.max(cut, end - longest), end];
}
