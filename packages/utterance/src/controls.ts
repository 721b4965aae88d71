import { HalfphoneError } from '@halfphone/io';
import type { Utterance } from './schema.js';
import type { Controls } from './schema-text.js';

const RANGES = { rate: [0.1, 10], pitch: [0.25, 4], range: [0, 4], volume: [-96, 24] } as const;
type Amount = keyof typeof RANGES;
const AMOUNTS: readonly Amount[] = ['rate', 'pitch', 'range', 'volume'];

function checkControls(controls: Controls): void {
  for (const name of AMOUNTS) {
    const [min, max] = RANGES[name];
    const value = controls[name];
    if (value === undefined || (value >= min && value <= max)) continue;
    throw new HalfphoneError('usage', `The ${name} is ${value}. Give a ${name} from ${min} to ${max}.`);
  }
}

function combine(outer: Controls, inner: Controls = {}): Controls {
  const combined = { ...outer, ...inner };
  for (const name of AMOUNTS) {
    const [a, b] = [outer[name], inner[name]];
    if (a === undefined || b === undefined) continue;
    const [min, max] = RANGES[name];
    // Markup may ask for silence, which lies below the range.
    combined[name] = Math.min(max, name === 'volume' ? Math.max(a + b, -200) : Math.max(min, a * b));
  }
  return combined;
}

/**
 * Asks `controls` of every word, as if the whole text stood inside one more `<prosody>` element: factors multiply,
 * volumes add, and a word's own emphasis and voice win. Prosody reads controls, so this comes before it.
 */
export function withControls<S extends 'words' | 'phones'>(utterance: Utterance<S>, controls: Controls): Utterance<S> {
  checkControls(controls);
  const given = Object.entries(controls).filter(([, value]) => value !== undefined);
  if (given.length === 0) return utterance;
  const outer: Controls = Object.fromEntries(given);
  return {
    ...utterance,
    sentences: utterance.sentences.map((sentence) => ({
      ...sentence,
      tokens: sentence.tokens.map((token) => ({
        ...token,
        words: token.words.map((word) => ({ ...word, controls: combine(outer, word.controls) })),
      })),
    })),
  };
}
