// A front end reads one language, so a document in several is cut into runs, each a well-formed document of its own.
import { type FrontEnd, mapWords, type Utterance, wordsOf } from '@halfphone/utterance';
import { checkTextLength } from '../document/limits.js';
import { deal, type StreamedSentence } from '../document/stream.js';
import { isSsml } from './read-ssml.js';
import { parseXmlTree, type XmlElement } from './xml-tree.js';

export interface LanguageRun {
  readonly language: string;
  /** The run's sentences, with offsets into the whole document. */
  analyze(frontEnd: FrontEnd): Iterable<StreamedSentence>;
}

/** The language inside an element that has an `xml:lang` or is a named `voice`, given the language around it. */
export type LanguageChoice = (outer: string, asked: { readonly language?: string; readonly voice?: string }) => string;

/** Enough to change speakers in, and too short to be heard as the sentence's end. */
const HANDOVER_SECONDS = 0.05;

function withHandover(utterance: Utterance<'words'>): Utterance<'words'> {
  const last = utterance.sentences.at(-1);
  const words = last ? wordsOf(last) : [];
  if (!last || words.length === 0 || words[words.length - 1].punctuation) return utterance;
  const { endsParagraph: _ends, ...open } = mapWords<'words', 'words'>(last, (word, index) =>
    index < words.length - 1 ? word : { requestedPause: HANDOVER_SECONDS, ...word },
  );
  return { ...utterance, sentences: utterance.sentences.with(-1, { ...open, type: 'unfinished' }) };
}

/** Cuts SSML wherever `choose` changes the language. */
export function splitByLanguage(input: string, language: string, choose: LanguageChoice): LanguageRun[] {
  checkTextLength(input.length);
  const runs: LanguageRun[] = [];
  let from = { start: 0, open: [] as readonly XmlElement[] };
  const cut = (end: number, open: readonly XmlElement[], spoken: string, isMidSentence: boolean): void => {
    const { start, open: reopened } = from;
    from = { start: end, open };
    const reopen = ({ attributes, content, start: tagStart }: XmlElement): string => {
      const tag = input.slice(tagStart, content.start);
      // A voice's language overrules one that is named further out.
      const isOverruled = choose(spoken, { language: attributes.get('xml:lang') }) !== spoken;
      return isOverruled ? tag.replace(/\sxml:lang\s*=\s*(["'])[\w-]*\1/, '') : tag;
    };
    const analyze = (frontEnd: FrontEnd): Iterable<StreamedSentence> => {
      const before = reopened.map(reopen).join('');
      const after = open.map((element) => input.slice(element.content.end, element.end)).reverse();
      const whole = frontEnd.analyze(before + input.slice(start, end) + after.join(''), { markup: 'ssml' });
      const utterance = isMidSentence ? withHandover(whole) : whole;
      return deal(utterance, start - before.length, whole.sentences.length, whole.text.length);
    };
    runs.push({ language: spoken, analyze });
  };
  const inside = ({ name, attributes }: XmlElement, outer: string): string => {
    const asked = {
      language: attributes.get('xml:lang'),
      voice: name === 'voice' ? attributes.get('name') : undefined,
    };
    return asked.language || asked.voice ? choose(outer, asked) : outer;
  };
  const visit = (parent: XmlElement, open: readonly XmlElement[], outer: string): void => {
    for (const element of parent.children) {
      const inner = inside(element, outer);
      const isInline = element.name !== 'p' && element.name !== 's';
      if (inner !== outer) cut(element.start, open, outer, isInline);
      visit(element, [...open, element], inner);
      if (inner !== outer) cut(element.end, open, inner, isInline && /[^\s<]/.test(followingText(element)));
    }
  };
  const followingText = ({ end }: XmlElement): string => input.slice(end, end + 200).replace(/<[^>]*>?/g, '');
  const root = parseXmlTree(input, !isSsml(input.trimStart()));
  const rootLanguage = inside(root, language);
  visit(root, [root], rootLanguage);
  cut(input.length, [], rootLanguage, false);
  return runs;
}
