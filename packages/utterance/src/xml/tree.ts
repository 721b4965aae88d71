// XML text to and from a plain tree. Any string survives, also one that XML itself cannot hold.
import { escapeMarkup, HalfphoneError } from '@halfphone/io';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { checkSize, nestedTooDeep, UTTERANCE_LIMITS } from '../limits.js';

export interface Element {
  name: string;
  attributes: Map<string, string>;
  children: Element[];
  text: string;
}

export function element(name: string, attributes: Record<string, string> = {}, children: Element[] = []): Element {
  return { name, attributes: new Map(Object.entries(attributes)), children, text: '' };
}

export function childrenNamed(parent: Element, name: string): Element[] {
  return parent.children.filter((child) => child.name === name);
}

export function descendantsNamed(parent: Element, name: string): Element[] {
  return parent.children.flatMap((child) => (child.name === name ? [child] : descendantsNamed(child, name)));
}

// XML 1.0 forbids most control characters and lone surrogates even as references, so they are written as SQL/XML
// writes them: _x001B_. An underscore that could be misread as such an escape is itself escaped.
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|_(?=x[0-9A-F]{4})/gu;
const NAMED_CHARACTERS: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function escapeText(text: string): string {
  const hex = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const writable = text.replace(UNWRITABLE, (character) => `_x${hex(character)}_`);
  // Readers turn plain tabs and line ends in an attribute into spaces.
  return escapeMarkup(writable).replace(/[\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function unescapeText(text: string): string {
  return text
    .replace(/&(?:#(x[0-9a-fA-F]{1,6}|\d{1,7})|(amp|lt|gt|quot|apos));/g, (whole, code, name) => {
      if (name) return NAMED_CHARACTERS[name];
      const point = Number(code.replace('x', '0x'));
      return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
    })
    .replace(/_x([0-9A-F]{4})_/g, (_whole, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** `indent` is what each level adds; without it the document is one line. */
export function writeTree(root: Element, indent: string): string {
  const lines = ['<?xml version="1.0" encoding="UTF-8"?>'];
  const write = ({ name, attributes, children, text }: Element, margin: string): void => {
    const tag = [name, ...[...attributes].map(([key, value]) => `${key}="${escapeText(value)}"`)].join(' ');
    if (children.length === 0) {
      lines.push(text ? `${margin}<${tag}>${escapeText(text)}</${name}>` : `${margin}<${tag}/>`);
      return;
    }
    lines.push(`${margin}<${tag}>`);
    for (const child of children) write(child, margin + indent);
    lines.push(`${margin}</${name}>`);
  };
  write(root, '');
  return lines.join(indent ? '\n' : '');
}

/** The parser's ordered form: `{name: children, ':@': attributes}` or `{'#text': text}`. */
type Parsed = Record<string, unknown>;

function fill(parent: Element, nodes: readonly Parsed[]): Element {
  for (const { ':@': attributes = {}, '#text': text, '#cdata': cdata, ...tag } of nodes) {
    if (text !== undefined) parent.text += unescapeText(String(text));
    if (cdata !== undefined) parent.text += (cdata as Parsed[])[0]['#text'];
    for (const [name, children] of Object.entries(tag)) {
      const child = fill(element(name), children as Parsed[]);
      for (const [key, value] of Object.entries(attributes as Record<string, string>)) {
        child.attributes.set(key.slice(1), unescapeText(value));
      }
      parent.children.push(child);
    }
  }
  return parent;
}

function notXml(reason: string): HalfphoneError {
  return new HalfphoneError('invalid-input', `The utterance is not well-formed XML: ${reason.slice(0, 200)}`);
}

export function readTree(source: string): Element {
  checkSize(source, 'XML', UTTERANCE_LIMITS.xmlCharacters);
  const xml = source.trimStart();
  if (xml.includes('<!ENTITY')) {
    throw new HalfphoneError('invalid-input', 'The XML declares entities, which are never expanded. Write them out.');
  }
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    ignoreDeclaration: true,
    ignorePiTags: true,
    cdataPropName: '#cdata',
    parseTagValue: false,
    processEntities: false,
    trimValues: false,
    jPath: false,
    maxNestedTags: UTTERANCE_LIMITS.nesting,
  });
  let nodes: Parsed[];
  try {
    nodes = parser.parse(xml);
  } catch (error) {
    const { message } = error as Error;
    throw /nested tags/i.test(message) ? nestedTooDeep('XML') : notXml(message);
  }
  // The parser itself lets unclosed and crossed tags pass.
  const verdict = XMLValidator.validate(xml);
  if (verdict !== true) throw notXml(`line ${verdict.err.line}: ${verdict.err.msg}`);
  const [root] = fill(element(''), nodes).children;
  if (!root) throw notXml('it has no element.');
  return root;
}
