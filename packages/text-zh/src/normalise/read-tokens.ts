// Cuts a sentence into tokens: runs of Chinese characters go to the segmenter, and the rest to the first rule that fits.
import type { LanguageRules, Reading, ReadingWord } from '@halfphone/text';
import { latinWords } from '../latin/words.js';
import { HAN, isHan, NUMERALS } from '../lexicon/classes.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import { isTonedPinyin, parsePinyin } from '../pinyin/parse.js';
import { prosodicParts } from '../words/parts.js';
import { type Piece, segment } from '../words/segment.js';
import { tagged } from '../words/tags.js';
import { type Folded, fold } from './fold.js';
import { startsWithMeasure } from './numbers.js';
import { RULES } from './rules/index.js';
import { readAs } from './say-as.js';

/** How much of the text on either side a rule sees. */
const REACH = 24;
const LETTER = 'A-Za-z\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u024f\\u0300-\\u036f';
const HAN_RUN = new RegExp(`[${HAN}]+`, 'uy');
const PINYIN_RUN = new RegExp(`[${LETTER}](?:[${LETTER}\\d]|(?<=[nl]u):|['’](?=[${LETTER}]))*`, 'y');
const LATIN_RUN = new RegExp(`[${LETTER}]+(?:['’][a-z]{1,2}\\b)?`, 'y');
const PUNCTUATION = /[-,.:;!?'"`()[\]{}<>/\\|_*#~^=·‐-‧、-〃〈-】〔-〟・，｡-･]+/y;
const UNKNOWN = /[^\s!-~\u00c0-\u024f\u2010-\u2027\u3001-\u301f\u3400-\u9fff，\u{20000}-\u{323af}]+|./suy;
const NUMERAL_WORD = new RegExp(`^[${NUMERALS}幺][${NUMERALS}幺点多]*$`);

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text) ?? undefined;
}

/** The words of a rule's output. */
function spokenWords(spoken: string, lexicon: Lexicon): ReadingWord[] {
  return spoken.split(' ').flatMap((text) => {
    if (!isHan(text)) return latinWords(text);
    if (NUMERAL_WORD.test(text)) return { text, ...tagged('m') };
    return { text, ...tagged(startsWithMeasure(text) ? 'q' : (lexicon.entry([...text])?.tag ?? 'q')) };
  });
}

export function createTokenReader(
  lexicon: Lexicon,
  isUserWord: (word: string) => boolean,
): LanguageRules['readTokens'] {
  /** A token for each word. Words keep the writer's script; a long one is divided where a speaker would divide it. */
  function readHan(original: string, { origins }: Folded, start: number, pieces: readonly Piece[]): Reading[] {
    let at = start;
    return pieces.map((piece) => {
      const first = at;
      const parts = isUserWord(piece.characters.join('')) ? [piece] : prosodicParts(piece, lexicon);
      const words = parts.map(({ characters, tag }) => {
        const from = at;
        const written = characters.map((character) => {
          const own = String.fromCodePoint(original.codePointAt(origins[at]) ?? 0);
          at += character.length;
          return isHan(own) ? own : character;
        });
        return { text: written.join(''), start: origins[from], end: origins[at], ...tagged(tag) };
      });
      return { kind: 'word', start: origins[first], end: origins[at], words };
    });
  }

  function readOther(
    text: string,
    at: number,
    hasPinyin: boolean,
  ): Omit<Reading, 'start' | 'end'> & { length: number } {
    const before = text.slice(Math.max(0, at - REACH), at);
    for (const { kind, pattern, read } of RULES) {
      const match = matchAt(pattern, text, at);
      const length = match?.[0].length ?? 0;
      const spoken = match && read(match, { before, after: text.slice(at + length, at + length + REACH) });
      if (spoken) return { kind, length, words: spokenWords(spoken, lexicon) };
    }
    const run = matchAt(PINYIN_RUN, text, at)?.[0];
    if (run && (isTonedPinyin(run) || (hasPinyin && /^[a-z]+$/.test(run) && parsePinyin(run)))) {
      return {
        kind: 'pinyin',
        length: run.length,
        words: [{ text: run, reading: { alphabet: 'pinyin', value: run } }],
      };
    }
    const latin = matchAt(LATIN_RUN, text, at)?.[0];
    if (latin) return { kind: 'latin', length: latin.length, words: latinWords(latin) };
    // One mark at a time, because the next may start a token: "(-3)".
    if (matchAt(PUNCTUATION, text, at)) return { kind: 'punctuation', length: 1, words: [] };
    const [unknown] = matchAt(UNKNOWN, text, at) ?? [' '];
    const notice = { code: 'skipped', message: `"${unknown}" has no Mandarin reading and was left out.` };
    return { kind: 'skipped', length: unknown.length, words: [], notice };
  }

  return (original, { sayAs }) => {
    const folded = fold(original, lexicon);
    const { text, origins } = folded;
    const asked = sayAs && readAs(text.trim(), sayAs);
    if (asked) return [{ kind: sayAs.interpretAs, start: 0, end: original.length, words: spokenWords(asked, lexicon) }];
    // Among words that are plainly pinyin, one without a tone is pinyin too: "nǐ hǎo ma".
    const hasPinyin = (text.match(new RegExp(PINYIN_RUN.source, 'g')) ?? []).some(isTonedPinyin);
    const readings: Reading[] = [];
    for (let at = 0; at < text.length; ) {
      const han = matchAt(HAN_RUN, text, at)?.[0];
      if (han) {
        const afterNumber = readings.at(-1)?.words.at(-1)?.tag === 'm';
        readings.push(...readHan(original, folded, at, segment([...han], lexicon, afterNumber)));
        at += han.length;
      } else if (/\s/.test(text[at])) at++;
      else {
        const { length, ...reading } = readOther(text, at, hasPinyin);
        readings.push({ ...reading, start: origins[at], end: origins[at + length] });
        at += length;
      }
    }
    return readings;
  };
}
