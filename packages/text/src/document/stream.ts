import { HalfphoneError } from '@halfphone/io';
import type { FrontEnd, Notice, Sentence, Span, TextOptions, Utterance } from '@halfphone/utterance';
import { isSsml, mayBecomeSsml } from '../ssml/read-ssml.js';
import { countLeading } from './document.js';
import { startsWithBlankLine } from './layout.js';
import { checkTextLength, LOOKAHEAD, MAX_SENTENCE_LENGTH } from './limits.js';

export interface StreamedSentence {
  /** Where the utterance's `text` starts in the stream. */
  readonly offset: number;
  /** One sentence, or none if only notices are left. Its offsets count over the whole stream. */
  readonly utterance: Utterance<'words'>;
}

/** All the text that can bear on a sentence, from its start. */
const WINDOW = MAX_SENTENCE_LENGTH + LOOKAHEAD;
/** A large piece is taken in slices, so that memory does not depend on the size of pieces. */
const SLICE = 8192;
const POSSIBLE_END = /[.!?…。！？；;‼⁇-⁉．｡؟।\r\n\f\u2029]/g;
/** Two whole words, or enough of a script that is written without spaces. */
const ENOUGH_AFTER = /^\s*\S+\s+\S+\s|[\u2e80-\u9fff]{2}/;

function shift<T extends Partial<Span>>(item: T, by: number): T {
  return item.start === undefined || item.end === undefined
    ? item
    : { ...item, start: item.start + by, end: item.end + by };
}

function shiftSentence(sentence: Sentence<'words'>, by: number): Sentence<'words'> {
  const tokens = sentence.tokens.map((token) => ({
    ...shift(token, by),
    words: token.words.map((word) => shift(word, by)),
  }));
  return { ...shift(sentence, by), tokens };
}

/** The first `count` sentences one by one, then any notices up to `end`. */
export function* deal(
  whole: Utterance<'words'>,
  offset: number,
  count: number,
  end: number,
): Generator<StreamedSentence> {
  const notices = [...whole.notices].sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
  let from = 0;
  let dealt = 0;
  const take = (to: number, sentences: Sentence<'words'>[]): StreamedSentence => {
    const due = countLeading(notices, ({ start = -1 }) => start < to);
    const own: Notice[] = notices.slice(dealt, due).map((notice) => shift(notice, offset));
    const part = {
      offset: offset + from,
      utterance: { ...whole, text: whole.text.slice(from, to), sentences, notices: own },
    };
    [from, dealt] = [to, due];
    return part;
  };
  for (const sentence of whole.sentences.slice(0, count)) yield take(sentence.end, [shiftSentence(sentence, offset)]);
  const rest = take(end, []);
  if (rest.utterance.notices.length > 0) yield rest;
}

function hasEnoughAfter(text: string, end: number): boolean {
  const after = text.slice(end, end + LOOKAHEAD);
  return after.length === LOOKAHEAD || ENOUGH_AFTER.test(after) || startsWithBlankLine(after);
}

/** How many of the sentences no further text can change. */
function countSettled({ sentences, text }: Utterance<'words'>): number {
  const last = sentences.findLastIndex(({ start, end, type }) => {
    if (text.length - start >= WINDOW) return true;
    // Where an over-long sentence is cut depends on all of it.
    if (type === 'unfinished') return startsWithBlankLine(text.slice(end, end + LOOKAHEAD));
    return hasEnoughAfter(text, end) && (text.slice(end).trim() !== '' || startsWithBlankLine(text.slice(end)));
  });
  return last + 1;
}

/** Holds plain text until its sentences are settled. */
function createBuffer(frontEnd: FrontEnd): (piece: string, isLast: boolean) => Generator<StreamedSentence> {
  let text = '';
  let offset = 0;
  /** Possible ends before this place have been tried, so a trickle of characters is not analysed again and again. */
  let tried = 0;
  let lengthTried = 0;
  const isWorthTrying = (): boolean => {
    const before = tried;
    for (const { index } of text.slice(before).matchAll(POSSIBLE_END)) {
      const at = before + index;
      if (hasEnoughAfter(text, at + 1) || startsWithBlankLine(text.slice(at, at + LOOKAHEAD))) tried = at + 1;
    }
    return (tried > before && /[^\s.!?…]/.test(text)) || text.length - lengthTried >= WINDOW;
  };
  return function* add(piece, isLast) {
    text += piece;
    if (!isLast && !isWorthTrying()) return;
    const whole = frontEnd.analyze(text, { markup: 'text' });
    const count = isLast ? whole.sentences.length : countSettled(whole);
    let end = isLast ? text.length : (whole.sentences[count - 1]?.end ?? 0);
    // A long stretch with nothing to say must not pile up either.
    const silentUntil = whole.sentences[count]?.start ?? text.length - 2 * WINDOW;
    if (silentUntil - end > 2 * WINDOW) {
      end =
        whole.notices.find(({ start = 0, end = 0 }) => start < silentUntil && silentUntil < end)?.start ?? silentUntil;
    }
    yield* deal(whole, offset, count, end);
    text = text.slice(end);
    offset += end;
    tried = Math.max(0, tried - end);
    lengthTried = text.length;
  };
}

/**
 * Analyses text that arrives in pieces, and yields each sentence once later text cannot change it: two words into the
 * next one, or at a blank line. The sentences are those of the whole text. SSML is read when all of it has come.
 */
export async function* streamSentences(
  pieces: AsyncIterable<string> | Iterable<string>,
  frontEnd: FrontEnd,
  options: TextOptions = {},
): AsyncGenerator<StreamedSentence> {
  const add = createBuffer(frontEnd);
  let markup = options.markup ?? 'auto';
  let held = '';
  for await (const piece of typeof pieces === 'string' ? [pieces] : pieces) {
    if (typeof piece !== 'string') {
      throw new HalfphoneError('usage', 'The stream gave something other than a string. Decode its bytes first.');
    }
    held += piece;
    if (markup === 'auto' && !mayBecomeSsml(held)) markup = isSsml(held) ? 'ssml' : 'text';
    if (markup !== 'text') {
      checkTextLength(held.length);
      continue;
    }
    for (let start = 0; start < held.length; start += SLICE) yield* add(held.slice(start, start + SLICE), false);
    held = '';
  }
  if (markup === 'text') return yield* add('', true);
  const whole = frontEnd.analyze(held, { markup });
  yield* deal(whole, 0, whole.sentences.length, held.length);
}
