// Where the F0 contour can be taken hold of. Handles depend on durations alone, so bending F0 never moves them.
import { mapPhones, type Segment, type Sentence, segmentsOf, type TargetPhone } from '@halfphone/utterance';
import { factorAt } from '../take.js';

interface PlannedPoint {
  readonly segment: number;
  /** From 0 to 1 over its phone. */
  readonly share: number;
  readonly hertz: number;
  readonly along: number;
  readonly handle?: string;
}

interface PitchPlan {
  readonly points: readonly PlannedPoint[];
  readonly handles: number;
}

/** A syllable that has a tone or is voiced for this long can carry a rise or a fall, so it gets two handles. */
const LONG_SECONDS = 0.2;

/** Indices into the times of one syllable's points. */
function handlesAmong(times: readonly number[], hasTone: boolean): number[] {
  const length = times[times.length - 1] - times[0];
  const nearest = (share: number): number => {
    const distances = times.map((time) => Math.abs(time - times[0] - share * length));
    return distances.indexOf(Math.min(...distances));
  };
  return [...new Set((hasTone || length > LONG_SECONDS ? [0.2, 0.85] : [0.5]).map(nearest))];
}

/** `first` is the number of handles in earlier sentences. */
export function planPitch(segments: readonly Segment<TargetPhone>[], first: number): PitchPlan {
  let clock = 0;
  const points = segments.flatMap(({ phone, syllable, word }, segment) => {
    const start = clock;
    clock += phone.duration;
    const owner = syllable ?? phone;
    return phone.f0.map(({ time, value }) => ({
      segment,
      owner,
      word,
      share: time,
      value,
      at: start + time * phone.duration,
    }));
  });
  const handles: number[] = [];
  for (let start = 0, end = 0; start < points.length; start = end) {
    while (points[end]?.owner === points[start].owner) end++;
    const times = points.slice(start, end).map(({ at }) => at);
    handles.push(...handlesAmong(times, 'tone' in points[start].owner).map((index) => start + index));
  }
  let before = 0;
  const planned = points.map(({ segment, share, value, at, word }, index): PlannedPoint => {
    if (handles[before + 1] === index) before++;
    const [left, right] = [points[handles[before]], points[handles[before + 1]]];
    const isBetween = index > handles[before] && right && right.at > left.at;
    const along = first + before + (isBetween ? (at - left.at) / (right.at - left.at) : 0);
    return { segment, share, hertz: value, along, ...(handles[before] === index && { handle: word?.text ?? '' }) };
  });
  return { points: planned, handles: handles.length };
}

/** Gives a function to call on each sentence in turn. */
export function pitchBender(shifts: readonly number[]): (sentence: Sentence<'prosody'>) => Sentence<'prosody'> {
  let first = 0;
  return (sentence) => {
    const { points, handles } = planPitch(segmentsOf(sentence), first);
    first += handles;
    let next = 0;
    return mapPhones<'prosody', 'prosody'>(sentence, (phone) => ({
      ...phone,
      f0: phone.f0.map(({ time, value }) => ({ time, value: value * factorAt(shifts, points[next++].along) })),
    }));
  };
}
