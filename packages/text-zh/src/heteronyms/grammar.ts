import { GRAMMAR } from './grammar-table.js';
import { type Line, PUNCTUATION } from './line.js';

interface Side {
  readonly text: RegExp;
  readonly tags?: readonly string[];
}

interface GrammarRule {
  readonly reading: string;
  readonly left: Side;
  readonly right: Side;
}

/** In characters. */
const REACH = 16;
const TAGS = /\{([a-z|]+)\}/;
const compiled: Map<string, GrammarRule[]> = new Map();

function compile(written: string): GrammarRule {
  const [reading, left, right] = written.split(/[ _]/);
  const side = (source: string, anchored: (text: string) => string): Side => ({
    text: new RegExp(anchored(source.replace(TAGS, ''))),
    tags: TAGS.exec(source)?.[1].split('|'),
  });
  return { reading, left: side(left, (text) => `(?:${text})$`), right: side(right, (text) => `^(?:${text})`) };
}

function fits({ text, tags }: Side, context: string, tag = ''): boolean {
  return (!tags || tags.some((start) => tag.startsWith(start))) && text.test(context);
}

/** The first rule that fits the character at `at`, if one does: its reading and its place in the character's list. */
export function grammarReading(
  { characters, wordAt }: Line,
  at: number,
): { reading: string; rule: number } | undefined {
  const character = characters[at];
  if (!Object.hasOwn(GRAMMAR, character)) return undefined;
  if (!compiled.has(character)) compiled.set(character, GRAMMAR[character].split('; ').map(compile));
  const before = PUNCTUATION + characters.slice(Math.max(0, at - REACH), at).join('');
  const after = characters.slice(at + 1, at + 1 + REACH).join('') + PUNCTUATION;
  const rules = compiled.get(character) ?? [];
  const rule = rules.findIndex(
    ({ left, right }) => fits(left, before, wordAt[at - 1]?.tag) && fits(right, after, wordAt[at + 1]?.tag),
  );
  return rule < 0 ? undefined : { reading: rules[rule].reading, rule };
}
