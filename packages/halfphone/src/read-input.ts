// Any input as a run of one-sentence utterances, each analysed by the front end of its language.
import { HalfphoneError } from '@halfphone/io';
import { isSsml, type LanguageChoice, mayBecomeSsml, splitByLanguage, streamSentences } from '@halfphone/text';
import type { AnyUtterance, TextOptions } from '@halfphone/utterance';
import type { Engine } from './engine.js';
import { canonicalTag, guessLanguage, hasFrontEnd, isSameLanguage } from './languages.js';
import type { Input } from './options.js';
import { resume } from './saved.js';

interface Part {
  /** One sentence, or none if only notices are left. */
  readonly utterance: AnyUtterance;
  /** Where the utterance's `text` starts in the input, over which its offsets count. */
  readonly offset: number;
}

interface Reading {
  /** The language that the input starts in. */
  readonly language: string;
  /** Set if the input already has sound. */
  readonly sampleRate?: number;
  readonly parts: AsyncIterable<Part> | Iterable<Part>;
}

/** Enough of a stream to tell its script. A sentence's end is enough too: speech must not wait for more. */
const ENOUGH_TEXT = /^.{200}|[a-z\u3400-\u9fff].*[.!?。！？]/is;
/** The front ends refuse far less; this only stops an endless stream of markup. */
const MOST_MARKUP = 2 ** 24;

function isText(input: Input): input is Exclude<Input, AnyUtterance> {
  return typeof input === 'string' || Symbol.iterator in Object(input) || Symbol.asyncIterator in Object(input);
}

function readSaved(input: unknown): Reading {
  const { sentences, notices, ...rest } = resume(input);
  const parts = (sentences.length > 0 ? sentences.map((sentence) => [sentence]) : [[]]).map((own, index) => ({
    offset: 0,
    utterance: { ...rest, sentences: own, notices: index === 0 ? notices : [] } as AnyUtterance,
  }));
  const [first] = sentences;
  const sound = first && ('audio' in first ? first.audio : 'cycles' in first ? first.cycles : undefined);
  return { language: rest.language, sampleRate: sound?.sampleRate, parts };
}

async function* piecesOf(input: Exclude<Input, AnyUtterance>): AsyncGenerator<string> {
  for await (const piece of typeof input === 'string' ? [input] : input) {
    if (typeof piece === 'string') yield piece;
    else throw new HalfphoneError('usage', 'The stream gave something other than a string. Decode its bytes first.');
  }
}

/** Another accent of the same language stays with the front end that the voice was built with. */
function languageChoice(engine: Engine): LanguageChoice {
  return (outer, { language, voice }) => {
    const named = voice === undefined ? undefined : engine.voices.named(voice)?.language;
    if (named !== undefined && (language === undefined || isSameLanguage(named, language))) return named;
    return language && hasFrontEnd(language) && !isSameLanguage(language, outer) ? canonicalTag(language) : outer;
  };
}

/** The caller's language, else the one that SSML's root names, else that of the script. */
export function languageOfText(engine: Pick<Engine, 'language'>, text: string, isMarkup: boolean): string {
  const declared = isMarkup ? /<speak\s[^>]*xml:lang\s*=\s*["']([\w-]+)/.exec(text.slice(0, 2000))?.[1] : undefined;
  return engine.language ?? (declared && hasFrontEnd(declared) ? canonicalTag(declared) : guessLanguage(text));
}

export function isMarkup(text: string, { markup = 'auto' }: TextOptions): boolean {
  return markup === 'ssml' || (markup === 'auto' && isSsml(text));
}

async function* markupParts(engine: Engine, ssml: string, language: string): AsyncGenerator<Part> {
  for (const run of splitByLanguage(ssml, language, languageChoice(engine))) {
    yield* run.analyze(await engine.frontEnd(run.language));
  }
}

export async function readInput(engine: Engine, input: Input, options: TextOptions): Promise<Reading> {
  if (!isText(input)) return readSaved(input);
  const pieces = piecesOf(input);
  let head = '';
  const isUndecided = (): boolean =>
    isMarkup(head, options) || mayBecomeSsml(head) || (!engine.language && !ENOUGH_TEXT.test(head));
  while (isUndecided() && head.length < MOST_MARKUP) {
    const { done, value } = await pieces.next();
    if (done) break;
    head += value;
  }
  const language = languageOfText(engine, head, isMarkup(head, options));
  if (isMarkup(head, options)) return { language, parts: markupParts(engine, head, language) };
  async function* all(): AsyncGenerator<string> {
    try {
      yield head;
      yield* pieces;
    } finally {
      await pieces.return(undefined);
    }
  }
  return { language, parts: streamSentences(all(), await engine.frontEnd(language), { markup: 'text' }) };
}
