import {
  mapWords,
  type Notice,
  type Phone,
  type Sentence,
  type SpokenWord,
  type Stage,
  type Token,
  wordsOf,
} from '@halfphone/utterance';
import { layOut } from './heteronyms/line.js';
import type { Lexicon } from './lexicon/lexicon.js';
import { NEUTRAL, toSyllable } from './pinyin/syllable.js';
import { type Readers, readWord } from './read-word.js';
import type { ToneWord } from './tones/slot.js';
import { settleTones } from './tones/speak.js';
import { tagged } from './words/tags.js';

/** Quotation marks and brackets that only set a name apart make no pause. */
const PAUSING = /[^“”‘’"'《》〈〉「」『』·・]/;

/** The dictionary has one tag for a character, but its reading tells a particle (得 de, 地 de) from a full word. */
function retag(tag: string, tones: readonly number[], text: string): string {
  if (tones.length !== 1 || !'得地着过了'.includes(text)) return tag;
  if (tones[0] === NEUTRAL) return tag;
  return text === '地' ? 'n' : 'v';
}

/** Takes out words that have no syllable, such as an absorbed 儿; the word before takes over what they carried. */
function dropSilentWords(sentence: Sentence<'phones'>): Sentence<'phones'> {
  const all = wordsOf(sentence);
  if (all.every(({ syllables }) => syllables.length > 0)) return sentence;
  const kept: SpokenWord<Phone>[][] = sentence.tokens.map(() => []);
  let last: SpokenWord<Phone>[] | undefined;
  sentence.tokens.forEach((token, index) => {
    for (const word of token.words) {
      if (word.syllables.length > 0) {
        last = kept[index];
        last.push(word);
      } else if (last) {
        const { break: _break, ...host } = last.pop() as SpokenWord<Phone>;
        const { punctuation, requestedPause } = word;
        last.push({
          ...host,
          ...(/^[儿兒]$/.test(word.text) && { text: host.text + word.text, end: word.end }),
          ...(word.break !== undefined && { break: word.break }),
          ...(punctuation && { punctuation: (host.punctuation ?? '') + punctuation }),
          ...(requestedPause !== undefined && { requestedPause }),
        });
      }
    }
  });
  const tokens = sentence.tokens.map((token, index): Token<'phones'> => ({ ...token, words: kept[index] }));
  const marks = sentence.marks?.map(({ name, word }) => ({
    name,
    word: all.slice(0, word).filter(({ syllables }) => syllables.length > 0).length,
  }));
  return { ...sentence, tokens, ...(marks && { marks }) };
}

export function createPronouncer(lexicon: Lexicon, readers: Readers, sandhi: boolean): Stage<'words', 'phones'> {
  function pronounceSentence(sentence: Sentence<'words'>, notices: Notice[]): Sentence<'phones'> {
    const line = layOut(sentence.tokens, lexicon);
    const written = wordsOf(sentence);
    const readings = written.map((word, index) => readWord(word, line, line.words[index], readers));
    const words = written.map(({ start, end, punctuation = '', requestedPause }, index): ToneWord => {
      const { slots, problem } = readings[index];
      const { text, tag, tokenKind } = line.words[index];
      if (problem) notices.push({ ...problem, start, end });
      const tones = slots.map(({ tone }) => tone);
      const endsClause = PAUSING.test(punctuation) || Boolean(requestedPause);
      return { text, tag: retag(tag, tones, text), tokenKind, slots, endsClause };
    });
    const runOn = settleTones(words, sandhi, lexicon);
    const spoken = mapWords<'words', 'phones'>(sentence, (word, index) => {
      const { slots, tag } = words[index];
      const syllables = slots.flatMap(({ citation, tone, absorbed }, at) => {
        const next = slots[at + 1] ?? words[index + 1]?.slots[0];
        return absorbed ? [] : toSyllable({ ...citation, tone, rhotic: citation.rhotic || next?.absorbed });
      });
      return {
        ...word,
        ...(tag !== line.words[index].tag && tagged(tag)),
        syllables,
        source: readings[index].source,
        ...(runOn.has(words[index]) && { break: 0 }),
      };
    });
    return dropSilentWords(spoken);
  }

  return (utterance) => {
    const notices = [...utterance.notices];
    const sentences = utterance.sentences.map((sentence) => pronounceSentence(sentence, notices));
    return { ...utterance, stage: 'phones', sentences, notices };
  };
}
