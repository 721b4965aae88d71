// Level normalisation on the middles of vowels, for each stretch between pauses (AHOLAB 3.2). The paper makes all
// stretches equal. That flattens a sentence's natural fall, so here only the recording as a whole is made equal.
import type { Audio, Utterance } from '@halfphone/utterance';
import { type TimedSegment, timelineOf } from './timeline.js';

/** How much of a stretch's difference from its recording is taken away, and the most in dB. */
const STRETCH_SHARE = 0.5;
const MOST_STRETCH_CHANGE = 4;
/** A stretch of this many vowels is half trusted, as vowels differ in level by nature. */
const HALF_TRUSTED_VOWELS = 4;

/** The mean in dB of the vowels' middle halves, weighted by length. Undefined if there is no vowel to hear. */
function levelOf({ samples, sampleRate }: Audio, segments: readonly TimedSegment[]): number | undefined {
  let sum = 0;
  let weight = 0;
  for (const { info, start, end } of segments) {
    if (info.manner !== 'vowel') continue;
    const quarter = (end - start) / 4;
    const middle = samples.subarray(
      Math.round((start + quarter) * sampleRate),
      Math.round((end - quarter) * sampleRate),
    );
    let energy = 0;
    for (let index = 0; index < middle.length; index++) energy += middle[index] * middle[index];
    if (energy === 0) continue;
    sum += middle.length * 10 * Math.log10(energy / middle.length);
    weight += middle.length;
  }
  return weight > 0 ? sum / weight : undefined;
}

/** The RMS level of a recording's vowels in dB, or undefined if it has none. */
export function vowelLevel(audio: Audio, utterance: Utterance<'prosody'>): number | undefined {
  return levelOf(audio, timelineOf(utterance));
}

function stretchesOf(timeline: readonly TimedSegment[]): TimedSegment[][] {
  const stretches: TimedSegment[][] = [[]];
  for (const segment of timeline) {
    if (segment.info.manner === 'pause') stretches.push([]);
    else stretches[stretches.length - 1].push(segment);
  }
  return stretches.filter((stretch) => stretch.length > 0);
}

/** Brings the vowels to `target` dB. The gain changes only in pauses, and never raises speech into clipping. */
export function normaliseLevel(audio: Audio, utterance: Utterance<'prosody'>, target: number): Audio {
  const timeline = timelineOf(utterance);
  const overall = levelOf(audio, timeline);
  if (overall === undefined) return audio;
  const { sampleRate } = audio;
  const samples = audio.samples.slice();
  const sampleAt = (time: number): number => Math.min(samples.length, Math.round(time * sampleRate));
  let done = 0;
  let lastGain: number | undefined;
  for (const stretch of stretchesOf(timeline)) {
    const [first, end] = [sampleAt(stretch[0].start), sampleAt(stretch[stretch.length - 1].end)];
    const vowels = stretch.filter(({ info }) => info.manner === 'vowel').length;
    const change =
      (STRETCH_SHARE * vowels * (overall - (levelOf(audio, stretch) ?? overall))) / (vowels + HALF_TRUSTED_VOWELS);
    const decibels = target - overall + Math.max(-MOST_STRETCH_CHANGE, Math.min(MOST_STRETCH_CHANGE, change));
    let peak = 0;
    for (let index = first; index < end; index++) peak = Math.max(peak, Math.abs(samples[index]));
    const gain = Math.min(10 ** (decibels / 20), Math.max(1, 0.99 / peak));
    const from = lastGain ?? gain;
    for (let index = done; index < first; index++)
      samples[index] *= from + ((gain - from) * (index - done)) / (first - done);
    for (let index = first; index < end; index++) samples[index] *= gain;
    done = end;
    lastGain = gain;
  }
  for (let index = done; index < samples.length; index++) samples[index] *= lastGain ?? 1;
  return { sampleRate, samples };
}
