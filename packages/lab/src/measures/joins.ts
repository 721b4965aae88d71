// Steps at joins against the same steps in the voice's own recordings. Speech changes fast at some places, such as a
// stop's release, and slowly at others, so each join is held against places of its own kind.
import { type Audio, type PhoneInfo, type Sentence, segmentsOf, type Utterance } from '@halfphone/utterance';
import type { Inventory } from '@halfphone/voice';
import { quantile } from '../statistics/describe.js';
import { analyzeSteps, type Steps } from './steps.js';

/** For each kind of place, the natural 99th percentile of each step and the impulse that counts as a click. */
export type JoinLimits = Readonly<Record<string, Partial<Steps>>>;

export interface Join {
  /** In seconds from the utterance's start. */
  readonly time: number;
  /** Such as `within vowel` or `nasal to vowel`. */
  readonly kind: string;
  /** The two units. */
  readonly units: readonly [number, number];
  readonly steps: Steps;
  /** The steps that lie beyond the natural limit; `impulse` is a click. */
  readonly beyond: readonly (keyof Steps)[];
}

interface Place {
  readonly time: number;
  /** From the narrowest to the widest. */
  readonly kinds: readonly string[];
  readonly units: readonly [number, number];
}

const STEP_NAMES = ['spectrum', 'f0', 'energy', 'impulse'] as const;
/** A kind with fewer natural places than this borrows the limit of a wider one. */
const ENOUGH_PLACES = { spectrum: 200, f0: 200, energy: 200, impulse: 1000 };
const PERCENTILES = { spectrum: 0.99, f0: 0.99, energy: 0.99, impulse: 0.999 };
/** Nothing that stands out by less than this is a click, however clean the recordings. */
const LEAST_CLICK_DB = 6;
/** A wider kind makes do with these: in a small voice, a rough limit beats one that has bursts in it. */
const FEW_PLACES = 100;
const WIDER = ' phones';
const ANYWHERE = 'anywhere';

function hasBurst({ manner }: PhoneInfo): boolean {
  return manner === 'stop' || manner === 'affricate' || manner === 'pause';
}

/** Nothing for the middle of a pause, where there is nothing to hear. */
function placeBetween(inventory: Inventory, left: number, right: number, time: number): Place[] {
  const [a, b] = [left, right].map((unit) => inventory.phoneSet.phones[inventory.phones.phone[unit >> 1]]);
  if (a.manner === 'pause' && b.manner === 'pause') return [];
  const isWithin = left % 2 === 0;
  const wider = `${isWithin ? 'within' : 'between'} ${hasBurst(a) || hasBurst(b) ? 'abrupt' : 'steady'}${WIDER}`;
  const kind = isWithin ? `within ${a.manner}` : `${a.manner} to ${b.manner}`;
  return [{ time, kinds: [kind, wider, ANYWHERE], units: [left, right] }];
}

function* recordedPlaces(inventory: Inventory, seconds: number): Generator<{ audio: Audio; places: Place[] }> {
  const { sampleRate, units, size } = inventory;
  const stride = Math.max(1, units.length.reduce((total, length) => total + length, 0) / sampleRate / seconds);
  for (let first = 0, unit = 0; first < size; first = unit) {
    const recording = units.recording[first];
    const places: Place[] = [];
    for (unit++; unit < size && units.recording[unit] === recording; unit++) {
      if (!units.continues[unit] || !units.usable[unit] || !units.usable[unit - 1]) continue;
      places.push(...placeBetween(inventory, unit - 1, unit, units.start[unit] / sampleRate));
    }
    if (recording % stride >= 1 || places.length === 0) continue;
    yield { audio: { sampleRate, samples: inventory.samples(recording, 0, inventory.span(unit - 1).end) }, places };
  }
}

/** Measures about `seconds` of the recordings, spread over the whole voice, at every border between half-phones. */
export function learnJoinLimits(inventory: Inventory, { seconds = 1200 }: { seconds?: number } = {}): JoinLimits {
  const seen: Record<string, Steps[]> = {};
  for (const { audio, places } of recordedPlaces(inventory, seconds)) {
    const stepsAt = analyzeSteps(audio);
    for (const { time, kinds } of places) {
      const steps = stepsAt(time);
      for (const kind of kinds) {
        seen[kind] ??= [];
        seen[kind].push(steps);
      }
    }
  }
  const limitsOf = (kind: string): Partial<Steps> =>
    Object.fromEntries(
      STEP_NAMES.flatMap((name) => {
        const values = seen[kind].map((steps) => steps[name]).filter(Number.isFinite);
        if (values.length < (kind === ANYWHERE ? 1 : kind.endsWith(WIDER) ? FEW_PLACES : ENOUGH_PLACES[name]))
          return [];
        return [[name, Math.max(name === 'impulse' ? LEAST_CLICK_DB : 0, quantile(values, PERCENTILES[name]))]];
      }),
    );
  return Object.fromEntries(Object.keys(seen).map((kind) => [kind, limitsOf(kind)]));
}

/** The halves of a phone share its realised time as their units' lengths do. */
function joinPlaces(sentence: Sentence<'audio'>, inventory: Inventory): Place[] {
  const { length, continues } = inventory.units;
  const halves = segmentsOf<'audio'>(sentence).flatMap(({ phone: { halves, realised } }) => {
    const [first, second] = halves.map(({ primary }) => primary);
    const share = length[first] / Math.max(1, length[first] + length[second]);
    return [
      { unit: first, time: realised.start },
      { unit: second, time: realised.start + share * (realised.end - realised.start) },
    ];
  });
  return halves.slice(1).flatMap(({ unit, time }, index) => {
    const left = halves[index].unit;
    return unit === left + 1 && continues[unit] ? [] : placeBetween(inventory, left, unit, time);
  });
}

/** Every place where the primary units were not neighbours, as it came out in the finished sound. */
export function measureJoins(utterance: Utterance<'audio'>, inventory: Inventory, limits: JoinLimits): Join[] {
  let end = 0;
  return utterance.sentences.flatMap((sentence) => {
    const start = end;
    end += sentence.audio.samples.length / sentence.audio.sampleRate;
    const places = joinPlaces(sentence, inventory);
    if (places.length === 0) return [];
    const stepsAt = analyzeSteps(sentence.audio);
    return places.map(({ time, kinds, units }) => {
      const steps = stepsAt(time);
      const limitOf = (name: keyof Steps): number =>
        kinds.map((kind) => limits[kind]?.[name]).find((limit) => limit !== undefined) ?? Number.POSITIVE_INFINITY;
      const beyond = STEP_NAMES.filter((name) => steps[name] > limitOf(name));
      return { time: start + time, kind: kinds[0], units, steps, beyond };
    });
  });
}

/** How many joins lie beyond the natural limit, out of those at which that step can be measured. */
export function countBeyond(joins: readonly Join[], step: keyof Steps): [beyond: number, outOf: number] {
  const measured = joins.filter(({ steps }) => Number.isFinite(steps[step]));
  return [measured.filter(({ beyond }) => beyond.includes(step)).length, measured.length];
}
