// SSML 1.1 (W3C, 2010) to a document. Nothing is fetched: `audio` is read as its fallback text.
import { HalfphoneError } from '@halfphone/io';
import type { Style, TextDocument } from '../document/document.js';
import { characterData } from './character-data.js';
import { DocumentBuilder } from './document-builder.js';
import { type Ignore, phonemeReading, styleInside } from './styles.js';
import { readBreakStrength, readBreakTime } from './values.js';
import { parseXmlTree, type XmlElement } from './xml-tree.js';

const OPENING = /^\s{0,1000}<(?:speak[\s>/]|\?xml\s|!DOCTYPE speak)/;
const CONTAINERS = ['speak', 'p', 's', 'say-as', 'prosody', 'emphasis', 'lang', 'voice', 'token', 'w', 'lookup'];
const UNSPOKEN = ['meta', 'metadata', 'desc'];
/** A `phoneme` is one word, so it has to fit in a sentence. */
const MAX_PHONEME_TEXT = 200;

export function isSsml(input: string): boolean {
  return OPENING.test(input);
}

/** Whether the start of a stream is too short to tell. */
export function mayBecomeSsml(start: string): boolean {
  return /^\s{0,1000}(?:<.{0,13})?$/.test(start);
}

interface Walk {
  readonly input: string;
  readonly language: string;
  readonly builder: DocumentBuilder;
}

function textOf(input: string, { content, children }: XmlElement): string {
  const between = (start: number, end: number): string =>
    Array.from(characterData(input, start, end), ({ text }) => text ?? ' ').join('');
  const inner = children.map(
    (child, index) => between(children[index - 1]?.end ?? content.start, child.start) + textOf(input, child),
  );
  return inner.join('') + between(children.at(-1)?.end ?? content.start, content.end);
}

function readText({ input, builder }: Walk, start: number, end: number, style: Style): void {
  for (const data of characterData(input, start, end)) {
    builder.addText(data.text ?? ' ', data, style);
    if (data.text !== undefined) continue;
    builder.addNotice('unknown-entity', `${input.slice(data.start, data.end)} is not expanded, and is skipped.`, data);
  }
}

/** Reads `sub` or `phoneme`. False if it lacks what it needs, and should be read as its text. */
function readReplacement(walk: Walk, name: string, element: XmlElement, style: Style, ignore: Ignore): boolean {
  const { builder } = walk;
  const written = textOf(walk.input, element).trim().replace(/\s+/g, ' ');
  const alias = name === 'sub' ? element.attributes.get('alias') : undefined;
  const reading = name === 'phoneme' ? phonemeReading(element, ignore) : undefined;
  if (name === 'sub' && alias === undefined) ignore('alias', 'is missing');
  if (alias === undefined && !reading) return false;
  const text = alias ?? (written || reading?.value) ?? '';
  if (reading && text.length > MAX_PHONEME_TEXT) {
    throw new HalfphoneError(
      'limit-exceeded',
      `A <phoneme> holds over ${MAX_PHONEME_TEXT} characters. Use one a word.`,
    );
  }
  builder.endPiece();
  builder.addText(text, written ? element.content : element, { ...style, sayAs: undefined, reading, written });
  builder.endPiece();
  return true;
}

function readBreak({ builder }: Walk, element: XmlElement, style: Style, ignore: Ignore): void {
  const read = (attribute: string, reader: (value: string) => number | undefined): number | undefined => {
    const written = element.attributes.get(attribute);
    const seconds = written === undefined ? undefined : reader(written);
    if (written !== undefined && seconds === undefined) ignore(attribute, 'is not a value that SSML knows');
    return seconds;
  };
  const seconds = read('time', readBreakTime) ?? read('strength', readBreakStrength) ?? readBreakStrength('medium');
  builder.addBreak(seconds ?? 0, { start: element.start, end: element.content.start }, style);
}

function readElement(walk: Walk, element: XmlElement, outer: Style, inSentence: boolean): void {
  const { builder } = walk;
  const name = element.name.replace(/^ssml:/, '');
  const tag = { start: element.start, end: element.content.start };
  const ignore: Ignore = (attribute, reason) => {
    const value = element.attributes.get(attribute)?.slice(0, 40);
    const shown = value === undefined ? attribute : `${attribute}="${value}"`;
    builder.addNotice('ignored-attribute', `In <${name}>, ${shown} ${reason}.`, tag);
  };
  if (UNSPOKEN.includes(name)) return;
  const style = styleInside(name, element, outer, walk.language, ignore);
  if (name === 'sub' || name === 'phoneme') {
    if (readReplacement(walk, name, element, style, ignore)) return;
  } else if (name === 'break') readBreak(walk, element, style, ignore);
  else if (name === 'mark') {
    const mark = element.attributes.get('name');
    if (mark === undefined) ignore('name', 'is missing');
    else builder.addMark(mark);
  } else if (name === 'audio' || name === 'lexicon') {
    builder.addNotice('not-fetched', `<${name}> is not fetched. Any text inside it is read instead.`, tag);
  } else if (!CONTAINERS.includes(name)) {
    builder.addNotice('unknown-element', `<${name}> is not an SSML element. It is read as its text.`, tag);
  }
  // One voice speaks a whole sentence, so a change of voice ends one.
  const isBlock = name === 'p' || name === 's' || style.controls?.voice !== outer.controls?.voice;
  const isPiece = style.sayAs !== outer.sayAs || style.language !== outer.language || name === 'w' || name === 'token';
  const divide = (isOneSentence: boolean): void => {
    if (isBlock) builder.endBlock(isOneSentence, name === 'p');
    else if (isPiece) builder.endPiece();
  };
  const isInSentence = inSentence || name === 's';
  divide(inSentence);
  let from = element.content.start;
  for (const child of element.children) {
    readText(walk, from, child.start, style);
    readElement(walk, child, style, isInSentence);
    from = child.end;
  }
  readText(walk, from, element.content.end, style);
  divide(isInSentence);
}

/** Reads a whole SSML document, or a fragment with no `speak` around it. */
export function readSsml(input: string, language: string): TextDocument {
  const builder = new DocumentBuilder();
  const isFragment = !isSsml(input.trimStart());
  readElement({ input, language, builder }, parseXmlTree(input, isFragment), {}, false);
  return builder.finish();
}
