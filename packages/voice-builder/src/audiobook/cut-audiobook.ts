// Selects the clean speech of a chapter (SHRC 3.1.1). Books have long sentences, so one with a fault is cut at its
// pauses and loses only the faulty part.
import { type AlignerInput, type AlignerModel, type HeardWord, recognise } from '@halfphone/hmm';
import type { Utterance } from '@halfphone/utterance';
import { findDialogue } from './dialogue.js';
import { type ReadWord, readWords, wordsIn } from './read-words.js';

/** A sentence of a chapter, or a part of a long or faulty one. */
export interface ChapterSentence {
  readonly text: string;
  /** In seconds, with some silence on either side. They are equal for text that was not read. */
  readonly start: number;
  readonly end: number;
  /** Words left out, added or changed by the reader, over the words of the text. */
  readonly wordErrorRate: number;
  readonly isDialogue: boolean;
  readonly kept: boolean;
  /** Why it was not kept. */
  readonly reason?: string;
}

export interface CutChapter {
  readonly duration: number;
  readonly sentences: readonly ChapterSentence[];
}

interface AudiobookInput extends AlignerInput {
  readonly seed: AlignerModel;
  readonly dropDialogue?: boolean;
}

// All in seconds. A cut needs a silence, and a longer one where no punctuation backs it up.
const CUT_AT_PUNCTUATION = 0.12;
const CUT_ELSEWHERE = 0.22;
const LONGEST_SENTENCE = 15;
const MARGIN = 0.25;

function mayCutBetween(before: ReadWord, after: ReadWord): boolean {
  if (before.sentence !== after.sentence) return true;
  if (!before.endsToken || (!before.heard && !after.heard)) return false;
  const least = before.isPunctuated ? CUT_AT_PUNCTUATION : CUT_ELSEWHERE;
  return (before.heard?.silenceAfter ?? least) >= least && (after.heard?.silenceBefore ?? least) >= least;
}

/** Unknown speech outside the words counts only if no silence parts it from them. */
function errorsIn(words: readonly ReadWord[]): number {
  const first = words[0];
  let errors = 0;
  let unread = 0;
  let unknown = first.unknownBefore && (first.heard?.silenceBefore ?? 0) < CUT_AT_PUNCTUATION ? 1 : 0;
  words.forEach(({ heard, unknownAfter }, index) => {
    if (!heard) {
      unread++;
      return;
    }
    // Unknown speech in the place of unread words is a substitution, and counts once.
    errors += unread > 0 ? unread : unknown;
    unread = 0;
    if (index < words.length - 1) unknown = unknownAfter ? wordsIn(unknownAfter) : 0;
    else unknown = unknownAfter && heard.silenceAfter < CUT_AT_PUNCTUATION ? 1 : 0;
  });
  return errors + (unread > 0 ? unread : unknown);
}

function clausesOf(words: readonly ReadWord[]): ReadWord[][] {
  const clauses: ReadWord[][] = [];
  words.forEach((word, index) => {
    if (index === 0 || mayCutBetween(words[index - 1], word)) clauses.push([word]);
    else clauses[clauses.length - 1].push(word);
  });
  return clauses;
}

/** Puts the clean clauses of a sentence together again. */
function rejoined(clauses: readonly ReadWord[][]): ReadWord[][] {
  const pieces: ReadWord[][] = [];
  for (const clause of clauses) {
    const joined = [...(pieces.at(-1) ?? []), ...clause];
    const seconds = (joined[joined.length - 1].heard?.end ?? 0) - (joined[0].heard?.start ?? 0);
    const fits = pieces.length > 0 && joined[0].sentence === clause[0].sentence && seconds <= LONGEST_SENTENCE;
    if (fits && errorsIn(joined) === 0) pieces[pieces.length - 1] = joined;
    else pieces.push(clause);
  }
  return pieces;
}

function reasonOf(errors: number, words: number, wasRead: boolean): string {
  if (!wasRead) return 'It was not found in the recording.';
  return `The reader departs from the text in ${errors} ${errors === 1 ? 'word' : 'words'} of ${words}.`;
}

/** The part of `cutAudiobook` that follows recognition. */
export function cutByHearing(
  utterance: Utterance<'phones'>,
  heard: readonly HeardWord[],
  duration: number,
  dropDialogue = false,
): CutChapter {
  const quotations = findDialogue(utterance.text);
  const rounded = (time: number): number => Math.max(0, Math.min(duration, Math.round(time * 1000) / 1000));
  let quotation = 0;
  let lastEnd = 0;
  const sentences = rejoined(clausesOf(readWords(utterance, heard, duration))).map((words): ChapterSentence => {
    const [from, to] = [words[0].span.start, words[words.length - 1].span.end];
    while (quotation < quotations.length && quotations[quotation].end <= from) quotation++;
    const isDialogue = quotation < quotations.length && quotations[quotation].start < to;
    const read = words.flatMap((word) => word.heard ?? []);
    const [first, last] = [read.at(0), read.at(-1)];
    const start = first ? rounded(first.start - Math.min(MARGIN, first.silenceBefore / 2)) : lastEnd;
    lastEnd = last ? rounded(last.end + Math.min(MARGIN, last.silenceAfter / 2)) : lastEnd;
    const errors = errorsIn(words);
    const reason =
      errors > 0
        ? reasonOf(errors, words.length, read.length > 0)
        : isDialogue && dropDialogue
          ? 'It is dialogue.'
          : undefined;
    const text = utterance.text.slice(from, to).replace(/\s+/g, ' ').trim();
    return {
      text,
      start,
      end: lastEnd,
      wordErrorRate: errors / words.length,
      isDialogue,
      kept: !reason,
      ...(reason && { reason }),
    };
  });
  return { duration, sentences };
}

/** Finds each sentence of a chapter's text in its recording, and keeps those that were read word for word. */
export function cutAudiobook({ seed, dropDialogue, utterance, features }: AudiobookInput): CutChapter {
  return cutByHearing(utterance, recognise(seed, { utterance, features }), features.duration, dropDialogue);
}
