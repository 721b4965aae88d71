// From each sentence's shares to figures with intervals, and tests against the first system.
import { measureGuards } from '../measures/guards.js';
import type { SpeechProfile } from '../measures/profile.js';
import { bootstrap, pairedTest, type Share } from '../statistics/resampling.js';
import { type Figure, MEASURES, type MeasureName, type SystemResult, type Take } from './results.js';
import type { Performance } from './speak.js';

function takesOf({ takes }: Performance, set: string): Take[] {
  return takes.flatMap(({ item, audio, hash, heard, shares }) =>
    item.set === set ? { audio, hash, heard, shares } : [],
  );
}

function sharesOf(takes: readonly Take[], name: MeasureName): Share[] {
  return takes.flatMap(({ shares }) => (shares[name] ? [shares[name]] : []));
}

function profilesOf({ takes }: Performance): SpeechProfile[] {
  return takes.flatMap(({ profile }) => profile ?? []);
}

function figuresOf(takes: readonly Take[], baseline: readonly Take[], seed: number): SystemResult['figures'][string] {
  const figures = (Object.keys(MEASURES) as MeasureName[]).flatMap((name): [MeasureName, Figure][] => {
    const [ours, theirs] = [sharesOf(takes, name), sharesOf(baseline, name)];
    const counts = (shares: Share[]): boolean => shares.some(([, outOf]) => outOf > 0);
    if (!counts(ours)) return [];
    const difference = counts(theirs) ? pairedTest(ours, theirs, { seed }) : undefined;
    return [[name, { ...bootstrap(ours, { seed }), difference }]];
  });
  return Object.fromEntries(figures);
}

export function summarise(system: Performance, first: Performance, natural: Performance, seed: number): SystemResult {
  const { name, definition, voice } = system;
  const sets = [...new Set(system.takes.map(({ item }) => item.set))];
  const bySet = <Value>(of: (set: string) => Value): Record<string, Value> =>
    Object.fromEntries(sets.map((set) => [set, of(set)]));
  return {
    name,
    definition,
    voice,
    figures: bySet((set) => figuresOf(takesOf(system, set), system === first ? [] : takesOf(first, set), seed)),
    guards: natural.takes.length > 0 ? measureGuards(profilesOf(system), profilesOf(natural)) : undefined,
    takes: bySet((set) => takesOf(system, set)),
  };
}
