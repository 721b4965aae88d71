// Subtitles show the text as it was written, `$12` and not `twelve dollars`, without its markup.
import { type Interval, wordTimes } from '../../events.js';
import type { SpeechChunk } from '../../stream.js';

export interface Cue extends Interval {
  readonly text: string;
}

/** Two lines of 42 columns, the usual limit for subtitles. */
const MOST_COLUMNS = 84;

function columnsOf(text: string): number {
  return text.length + (text.match(/[\u2e80-\u9fff\uff00-\uff60]/g)?.length ?? 0);
}

/** Each spoken token with the punctuation around it, and with a space before it if it had one. */
function piecesOf({ utterance, offset, time }: SpeechChunk): Cue[] {
  const [sentence] = utterance.sentences;
  const times = sentence ? wordTimes(sentence) : [];
  const pieces: Cue[] = [];
  let waiting = '';
  let word = 0;
  for (const [index, token] of sentence?.tokens.entries() ?? []) {
    const from = index === 0 ? token.start : sentence.tokens[index - 1].end;
    const gap = utterance.text.slice(from - offset, token.start - offset).replace(/<[^>]*>/g, '');
    const text = (/\s/.test(gap) ? ' ' : '') + token.text.replace(/\s+/g, ' ');
    const last = pieces.at(-1);
    if (token.words.length > 0) {
      const [start, end] = [times[word].start, times[word + token.words.length - 1].end];
      pieces.push({ start: time + start, end: time + end, text: waiting + text });
      word += token.words.length;
      waiting = '';
    } else if (last && ((!waiting && text[0] !== ' ') || word === times.length)) {
      pieces[pieces.length - 1] = { ...last, text: last.text + text };
    } else waiting += text;
  }
  return pieces;
}

/** A long sentence becomes several cues of about the same length, cut after punctuation where there is some. */
export function cuesOf(chunk: SpeechChunk): Cue[] {
  const pieces = piecesOf(chunk);
  const total = pieces.reduce((sum, { text }) => sum + columnsOf(text), 0);
  const even = total / Math.ceil(total / MOST_COLUMNS);
  const cues: Cue[] = [];
  for (const piece of pieces) {
    const last = cues.at(-1);
    const columns = columnsOf(last?.text ?? '');
    const isFull = columns + columnsOf(piece.text) > MOST_COLUMNS || columns > even;
    const isGoodCut = total > MOST_COLUMNS && columns > 0.6 * even && /[,;:—，；：]$/.test(last?.text ?? '');
    if (!last || isFull || isGoodCut) cues.push({ ...piece, text: piece.text.trimStart() });
    else cues[cues.length - 1] = { start: last.start, end: piece.end, text: last.text + piece.text };
  }
  return cues;
}
