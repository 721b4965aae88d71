// Who hears what, as in the Blizzard Challenge (UPC 5.1). Every listener gets the same sentences in the same order, and
// the systems rotate through a Williams square: over a round of listeners, each system speaks each sentence equally
// often, and follows each other system equally often.
import { HalfphoneError } from '@halfphone/io';
import { NATURAL } from '../experiment/results.js';
import type { Stimuli } from './stimuli.js';

export const LISTENING_SECTIONS = ['similarity', 'naturalness', 'preference', 'transcription'] as const;
export type Section = (typeof LISTENING_SECTIONS)[number];

export interface PlanOptions {
  /** The default is all that the results allow: similarity needs recordings, and preference two systems. */
  readonly sections?: readonly Section[];
  /** In each section. The default is two for each system. */
  readonly trials?: number;
}

export interface Trial {
  readonly section: Section;
  readonly text: string;
  /** One, or A and B. */
  readonly systems: readonly string[];
  /** The systems' files, then any of the speaker's own. */
  readonly audio: readonly string[];
}

export interface Plan {
  /** After this many listeners, every section is balanced. */
  readonly groups: number;
  trialsFor(listener: number): Trial[];
}

interface Line {
  readonly set: string;
  readonly index: number;
}

interface Part {
  readonly section: Section;
  readonly lines: readonly Line[];
  /** The systems that one trial plays. */
  readonly conditions: readonly (readonly string[])[];
}

const MOST_REFERENCES = 4;
const NEEDS: Readonly<Record<Section, string>> = {
  similarity: 'at least two test recordings',
  naturalness: 'a sentence that is not kept for transcription',
  preference: 'two systems, and a sentence that is not kept for transcription',
  transcription: 'unpredictable sentences, or at least two others',
};

/** An odd number of conditions needs each row mirrored too. */
function rowsOf(size: number): number {
  return size % 2 === 1 && size > 1 ? 2 * size : size;
}

function williams(size: number, listener: number, position: number): number {
  const row = listener % rowsOf(size);
  const column = row < size ? position % size : size - 1 - (position % size);
  const first = column % 2 === 1 ? (column + 1) / 2 : size - column / 2;
  return (first + row) % size;
}

function leastCommonMultiple(a: number, b: number): number {
  let multiple = a;
  while (multiple % b !== 0) multiple += a;
  return multiple;
}

/** A listener who has heard a sentence once knows it, so those to be typed are used for nothing else. */
function shareOut({ sets }: Stimuli, types: boolean): Record<'references' | 'rated' | 'typed', Line[]> {
  const all = Object.entries(sets).flatMap(([set, sentences]) => sentences.map((_, index) => ({ set, index })));
  const recorded = all.filter(({ set }) => set === 'test');
  const references = recorded.slice(recorded.length - Math.min(MOST_REFERENCES, Math.ceil((recorded.length - 1) / 4)));
  const rest = all.filter((line) => !references.includes(line));
  const unpredictable = rest.filter(({ set }) => set === 'unpredictable');
  const typed = !types ? [] : unpredictable.length > 0 ? unpredictable : rest.slice(Math.ceil(rest.length / 2));
  const untyped = new Set(rest);
  for (const line of typed) untyped.delete(line);
  const withRecordings = [...untyped].filter(({ set }) => set === 'test');
  return { references, typed, rated: withRecordings.length > 0 ? withRecordings : [...untyped] };
}

export function planListening(stimuli: Stimuli, { sections, trials }: PlanOptions = {}): Plan {
  const wanted = sections ?? LISTENING_SECTIONS;
  const { references, rated, typed } = shareOut(stimuli, wanted.includes('transcription'));
  const systems = new Map(stimuli.systems.map(({ name, takes }) => [name, takes]));
  const speaking = (lines: readonly Line[]): string[] =>
    [...systems].flatMap(([name, takes]) => (lines.every(({ set }) => Object.hasOwn(takes, set)) ? name : []));
  const alone = (lines: readonly Line[]): string[][] => speaking(lines).map((name) => [name]);
  const rivals = speaking(rated).filter((name) => name !== NATURAL);
  const hasReferences = references.length > 0 && speaking(references).includes(NATURAL);
  const parts: Part[] = [
    { section: 'similarity', lines: hasReferences ? rated : [], conditions: alone(rated) },
    { section: 'naturalness', lines: rated, conditions: alone(rated) },
    {
      section: 'preference',
      lines: rated,
      conditions: rivals.flatMap((a) => rivals.flatMap((b) => (a === b ? [] : [[a, b]]))),
    },
    { section: 'transcription', lines: typed, conditions: alone(typed) },
  ];
  const held = parts.filter(({ section, lines, conditions }) => {
    const isPossible = lines.length > 0 && conditions.length > 0;
    if (isPossible || !sections?.includes(section)) return isPossible && wanted.includes(section);
    throw new HalfphoneError('usage', `The ${section} section needs ${NEEDS[section]}. Add that to the experiment.`);
  });
  if (held.length === 0) throw new HalfphoneError('usage', 'There is nothing to listen to. Run an experiment first.');
  const fileOf = (name: string, { set, index }: Line): string => systems.get(name)?.[set][index].audio ?? '';

  const trialsFor = (listener: number): Trial[] => {
    let used = 0;
    return held.flatMap(({ section, lines, conditions }) => {
      const asked = trials ?? 2 * new Set(conditions.flat()).size;
      const isTyped = section === 'transcription';
      return Array.from({ length: isTyped ? Math.min(asked, lines.length) : asked }, (_, position) => {
        const line = lines[isTyped ? position : used++ % lines.length];
        const names = conditions[williams(conditions.length, listener, position)];
        const own = section === 'similarity' ? references.map((each) => fileOf(NATURAL, each)) : [];
        const audio = [...names.map((name) => fileOf(name, line)), ...own];
        return { section, text: stimuli.sets[line.set][line.index].text, systems: names, audio };
      });
    });
  };
  return { trialsFor, groups: held.map(({ conditions }) => rowsOf(conditions.length)).reduce(leastCommonMultiple) };
}
