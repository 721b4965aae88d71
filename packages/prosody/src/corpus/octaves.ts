// A pitch tracker sometimes halves or doubles F0, and one such stretch spoils a contour (CircumReality 3.2).

/** Natural log of F0 at a time in seconds. */
export interface PitchSample {
  readonly time: number;
  readonly value: number;
}

/** The centre and standard deviation of a speaker's log F0. */
export interface Register {
  readonly centre: number;
  readonly spread: number;
}

const SHIFTS = [0, Math.LN2, -Math.LN2];
/** What it costs to doubt one sample. */
const DOUBT = 0.6;
/** Log F0 moves by about this much between close samples, and by `DRIFT` more for each second between them. */
const JITTER = 0.06;
const DRIFT = 1.2;
/** The weight of the squared distance from the speaker's centre, in standard deviations. */
const STRAY = 0.12;

/**
 * Finds by Viterbi search which samples would have to move an octave for the contour to be smooth and within the
 * speaker's range, and drops those: a halved F0 is often real creak, where the intended pitch is unknown.
 */
export function withoutOctaveErrors<Sample extends PitchSample>(
  samples: readonly Sample[],
  { centre, spread }: Register,
): Sample[] {
  const sources: number[][] = [];
  let costs = [0, 0, 0];
  samples.forEach(({ time, value }, index) => {
    const previous = samples[Math.max(0, index - 1)];
    const allowed = JITTER + DRIFT * (time - previous.time);
    sources.push([]);
    costs = SHIFTS.map((shift, to) => {
      const ways = costs.map((cost, from) => cost + Math.abs(value + shift - previous.value - SHIFTS[from]) / allowed);
      sources[index][to] = ways.indexOf(Math.min(...ways));
      return ways[sources[index][to]] + (shift === 0 ? 0 : DOUBT) + STRAY * ((value + shift - centre) / spread) ** 2;
    });
  });
  const sound: Sample[] = [];
  for (
    let index = samples.length - 1, state = costs.indexOf(Math.min(...costs));
    index >= 0;
    state = sources[index--][state]
  ) {
    if (state === 0) sound.push(samples[index]);
  }
  return sound.reverse();
}
