// The W3C Pronunciation Lexicon Specification 1.0. Nothing is fetched, and only XML's own entities are expanded.
import { HalfphoneError } from '@halfphone/io';
import { loadXmlParser } from '#load-xml-parser';
import { decodeEntities } from '../ssml/character-data.js';
import { alphabetNamed, checked, type WrittenEntry } from './written.js';

const DEEPEST = 32;
const MOST_PAIRS = 200;

/** In fast-xml-parser's ordered form: the children under the element's name, the attributes under `:@`. */
type XmlNode = Record<string, unknown>;

function parse(xml: string): XmlNode[] {
  const { XMLParser, XMLValidator } = loadXmlParser();
  try {
    const verdict = XMLValidator.validate(xml);
    if (verdict !== true) throw new Error(`line ${verdict.err.line}: ${verdict.err.msg}`);
    return new XMLParser({
      preserveOrder: true,
      ignoreAttributes: false,
      attributeNamePrefix: '@',
      removeNSPrefix: true,
      processEntities: false,
      parseTagValue: false,
      maxNestedTags: DEEPEST,
    }).parse(xml);
  } catch (cause) {
    const reason = (cause as Error).message.slice(0, 200).replace(/\.$/, '');
    throw new HalfphoneError('invalid-input', `The PLS lexicon is not well-formed: ${reason}. Mend the XML.`, {
      cause,
    });
  }
}

function childrenOf(node: XmlNode, name: string): XmlNode[] {
  return (node[name] ?? []) as XmlNode[];
}

function attributeOf(node: XmlNode, name: string): string | undefined {
  return (node[':@'] as Record<string, string> | undefined)?.[`@${name}`];
}

function textOf(node: XmlNode, name: string): string {
  return decodeEntities(
    childrenOf(node, name)
      .map((child) => child['#text'] ?? '')
      .join(''),
  );
}

export function readPls(xml: string): WrittenEntry[] {
  const root = parse(xml).find((node) => 'lexicon' in node);
  if (!root)
    throw new HalfphoneError('invalid-input', 'The XML has no <lexicon> at its root. Give a W3C PLS document.');
  const lexemes = childrenOf(root, 'lexicon').filter((node) => 'lexeme' in node);
  return lexemes.flatMap((lexeme, index) => {
    const where = `Lexeme ${index + 1} of the lexicon`;
    const children = childrenOf(lexeme, 'lexeme');
    const words = children.filter((node) => 'grapheme' in node).map((node) => textOf(node, 'grapheme'));
    const preferred = (node: XmlNode): number => Number(attributeOf(node, 'prefer') === 'true');
    const readings = children
      .filter((node) => 'phoneme' in node || 'alias' in node)
      .sort((a, b) => preferred(b) - preferred(a))
      .map((node) => {
        if ('alias' in node) return { pronunciation: textOf(node, 'alias'), alias: true };
        const alphabet = alphabetNamed(attributeOf(node, 'alphabet') ?? attributeOf(root, 'alphabet') ?? 'ipa', where);
        return { pronunciation: textOf(node, 'phoneme'), alphabet };
      });
    if (words.length === 0 || readings.length === 0 || words.length * readings.length > MOST_PAIRS) {
      throw new HalfphoneError(
        'invalid-input',
        `${where} has ${words.length} graphemes and ${readings.length} phonemes or aliases. Give at least one of each, and at most ${MOST_PAIRS} pairs.`,
      );
    }
    return words.flatMap((word) => readings.map((reading) => checked({ word, ...reading }, where)));
  });
}
