// The one place that knows which languages there are. Each front end is loaded only when its language is spoken.
import { HalfphoneError, unpackModel } from '@halfphone/io';
import {
  createG2p,
  G2P_FORMAT,
  type G2pModel,
  type LexiconSource,
  readLexicon,
  type WrittenEntry,
} from '@halfphone/text';
import type { FrontEnd } from '@halfphone/utterance';

type Alphabet = 'arpabet' | 'pinyin' | 'sampa' | 'ipa';

export interface FrontEndOptions {
  /** The contents of a lexicon file (CMUdict-style, JSON or PLS), or several. They come before the dictionary. */
  readonly lexicon?: LexiconSource | readonly LexiconSource[];
  /** The bytes of a model from `halfphone g2p train`, for English words that no lexicon has. */
  readonly g2p?: Uint8Array;
  /** False keeps the dictionary's tones, in a language that has tone sandhi. */
  readonly sandhi?: boolean;
  /** What the front end's `formatPhones` writes. The default is the language's usual notation. */
  readonly alphabet?: Alphabet;
}

interface Language {
  /** The usual tag, then other primary subtags of the same language. */
  readonly tags: readonly string[];
  /** Matches about a word's worth of the language's script. */
  readonly script: RegExp;
  load(language: string, options: FrontEndOptions): Promise<FrontEnd>;
}

const HAN = /[\u3400-\u9fff\uf900-\ufaff]/g;

/** One set of lexicons serves both languages: a word's script tells whose it is. */
function entriesOf({ lexicon = [] }: FrontEndOptions, inHan: boolean): WrittenEntry[] {
  const entries = [lexicon].flat().flatMap((source) => readLexicon(source));
  return entries.filter(({ word }) => word.search(HAN) >= 0 === inHan);
}

async function english(language: string, options: FrontEndOptions): Promise<FrontEnd> {
  const { alphabet, g2p } = options;
  if (alphabet === 'pinyin') throw new HalfphoneError('usage', 'English has no pinyin. Use arpabet, sampa or ipa.');
  const lexicon = entriesOf(options, false).map(({ word, pronunciation, alias, alphabet: written }) => {
    const key = alias ? 'alias' : written;
    return { [word]: key ? { [key]: pronunciation } : pronunciation };
  });
  const { loadEnglish } = await import('@halfphone/text-en');
  const frontEnd = await loadEnglish({
    language,
    lexicon: lexicon.length > 0 ? lexicon : undefined,
    g2p: g2p && createG2p(unpackModel<G2pModel>(G2P_FORMAT, g2p)),
  });
  return { ...frontEnd, formatPhones: (utterance) => frontEnd.formatPhones(utterance, alphabet) };
}

async function mandarin(_language: string, options: FrontEndOptions): Promise<FrontEnd> {
  const { alphabet: notation, sandhi } = options;
  if (notation === 'arpabet') throw new HalfphoneError('usage', 'Mandarin has no ARPAbet. Use pinyin, sampa or ipa.');
  const lexicon = Object.fromEntries(entriesOf(options, true).map(({ word, pronunciation }) => [word, pronunciation]));
  const { loadMandarin } = await import('@halfphone/text-zh');
  return loadMandarin({
    sandhi,
    notation,
    lexicon,
    english: await english('en-US', { ...options, alphabet: undefined }),
  });
}

const LANGUAGES: readonly Language[] = [
  { tags: ['zh-CN', 'cmn'], script: HAN, load: mandarin },
  { tags: ['en-US'], script: /[a-z]+/gi, load: english },
];

const DEFAULT_LANGUAGE = 'en-US';
/** How much of a text's start decides its language. */
const SCRIPT_EVIDENCE = 4000;

function primaryOf(tag: string): string {
  return tag.toLowerCase().split(/[-_]/)[0];
}

function languageOf(tag: string): Language | undefined {
  return LANGUAGES.find(({ tags }) => tags.some((own) => primaryOf(own) === primaryOf(tag)));
}

export function hasFrontEnd(tag: string): boolean {
  return languageOf(tag) !== undefined;
}

/** Whether two tags name the same language, whatever their regions. */
export function isSameLanguage(a: string, b: string): boolean {
  return primaryOf(a) === primaryOf(b) || (hasFrontEnd(a) && languageOf(a) === languageOf(b));
}

/** `en_gb` becomes `en-GB`, and a bare `en` its usual `en-US`. */
export function canonicalTag(tag: string): string {
  const [primary, ...rest] = tag.toLowerCase().split(/[-_]/);
  if (rest.length === 0) return languageOf(tag)?.tags[0] ?? primary;
  return [primary, ...rest.map((part) => (part.length === 2 ? part.toUpperCase() : part))].join('-');
}

/** The language whose script most of the words are in. */
export function guessLanguage(text: string): string {
  const sample = text.slice(0, SCRIPT_EVIDENCE).replace(/<[a-z/?!][^<>]*>|https?:\S+/gi, ' ');
  const counts = LANGUAGES.map(({ script }) => sample.match(script)?.length ?? 0);
  const most = Math.max(...counts);
  return most === 0 ? DEFAULT_LANGUAGE : LANGUAGES[counts.indexOf(most)].tags[0];
}

/** The built-in front end for a BCP 47 tag. */
export async function loadFrontEnd(language: string, options: FrontEndOptions = {}): Promise<FrontEnd> {
  const known = languageOf(language);
  if (known) return known.load(canonicalTag(language), options);
  throw new HalfphoneError('usage', `There is no front end for the language "${language}". Use en-US, en-GB or zh-CN.`);
}
