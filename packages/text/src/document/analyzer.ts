import { HalfphoneError } from '@halfphone/io';
import {
  type FrontEnd,
  type Notice,
  type Sentence,
  type TextOptions,
  type Token,
  UTTERANCE_VERSION,
  type WordText,
} from '@halfphone/utterance';
import { isSsml, readSsml } from '../ssml/read-ssml.js';
import { countLeading, plainDocument, type TextDocument } from './document.js';
import { checkTextLength, checkWordCount } from './limits.js';
import { placeEvents, type SentenceEvents } from './place-events.js';
import type { PlacedReading } from './read-span.js';
import type { LanguageRules } from './rules.js';
import { type DraftSentence, splitSentences } from './split.js';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

function buildTokens(
  document: TextDocument,
  readings: readonly PlacedReading[],
  pauses?: SentenceEvents['pauses'],
): Token<'words'>[] {
  let previous: Writable<WordText> | undefined;
  let count = 0;
  return readings.map((reading) => {
    const mark = reading.kind === 'punctuation' ? (reading.punctuation ?? reading.text) : '';
    if (previous && mark) previous.punctuation = (previous.punctuation ?? '') + mark;
    const words = reading.words.map(({ start = reading.start, end = reading.end, ...rest }) => {
      const word: Writable<WordText> = { wordClass: 'X', ...rest, ...document.origin(start, end) };
      const changes = countLeading(document.controls, ({ position }) => position <= start);
      const controls = changes > 0 ? document.controls[changes - 1].controls : undefined;
      if (controls) word.controls = controls;
      count++;
      if (pauses?.has(count)) word.requestedPause = pauses.get(count);
      previous = word;
      return word;
    });
    return { text: reading.text, kind: reading.kind, ...document.origin(reading.start, reading.end), words };
  });
}

function buildSentence(
  document: TextDocument,
  draft: DraftSentence,
  rules: LanguageRules,
  events?: SentenceEvents,
): Sentence<'words'> {
  const tokens = buildTokens(document, draft.readings, events?.pauses);
  return {
    start: tokens[0]?.start ?? 0,
    end: tokens.at(-1)?.end ?? 0,
    type: draft.isCut ? 'unfinished' : tokens.length > 0 ? rules.sentenceType(tokens) : 'statement',
    tokens,
    ...(draft.endsParagraph && { endsParagraph: true }),
    ...(events?.pauses.has(0) && { requestedPause: events.pauses.get(0) }),
    ...(events && events.marks.length > 0 && { marks: events.marks }),
  };
}

function readDocument(input: string, language: string, { markup = 'auto' }: TextOptions): TextDocument {
  if (typeof input !== 'string')
    throw new HalfphoneError('usage', `The text is of type ${typeof input}. Give a string.`);
  if (!['auto', 'ssml', 'text'].includes(markup)) {
    throw new HalfphoneError('usage', `"${markup}" is no kind of markup. Choose auto, ssml or text.`);
  }
  checkTextLength(input.length);
  return markup === 'ssml' || (markup === 'auto' && isSsml(input)) ? readSsml(input, language) : plainDocument(input);
}

/** Makes a front end's `analyze` from a language's rules. It takes plain text or SSML. */
export function createAnalyzer(rules: LanguageRules): FrontEnd['analyze'] {
  const { language, phoneSet } = rules;
  return (input, options = {}) => {
    const document = readDocument(input, language, options);
    const notices: Notice[] = [...document.notices];
    const drafts: DraftSentence[] = [];
    let size = 0;
    for (const draft of splitSentences(document, rules)) {
      for (const { words } of draft.readings) size += Math.max(1, words.length);
      checkWordCount(size);
      for (const { notice, start, end } of draft.readings) {
        if (notice) notices.push({ ...notice, ...document.origin(start, end) });
      }
      if (draft.readings.some(({ words }) => words.length > 0)) drafts.push(draft);
    }
    if (drafts.length === 0 && document.breaks.length + document.marks.length > 0) {
      drafts.push({ readings: [], isCut: false, endsParagraph: true });
    }
    const events = placeEvents(document, drafts);
    const sentences = drafts.map((draft, index) => buildSentence(document, draft, rules, events.get(index)));
    notices.sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
    return { version: UTTERANCE_VERSION, stage: 'words', language, phoneSet, text: input, sentences, notices };
  };
}
