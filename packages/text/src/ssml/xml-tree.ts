// fast-xml-parser checks the markup and finds its elements. Text is then taken from between them, straight from the
// input, because the parser gives no offsets for text and every word needs its own.
import { HalfphoneError } from '@halfphone/io';
import type { Span } from '@halfphone/utterance';
import { loadXmlParser } from '#load-xml-parser';
import { decodeEntities } from './character-data.js';

const MAX_DEPTH = 64;
const MAX_TAG_LENGTH = 10_000;
const ATTRIBUTE_PREFIX = '@';

export interface XmlElement extends Span {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  /** What lies between the opening and the closing tag. */
  readonly content: Span;
  readonly children: readonly XmlElement[];
}

type ParsedNode = Record<string | symbol, unknown>;

function notWellFormed(reason: string, cause?: unknown): HalfphoneError {
  const mend = 'Mend the markup (write & as &amp; and < as &lt;), or read it as plain text.';
  return new HalfphoneError('invalid-input', `The SSML is not well-formed: ${reason.slice(0, 200)} ${mend}`, { cause });
}

function endOfTag(xml: string, start: number): number {
  let quote = '';
  for (let index = start; index < Math.min(xml.length, start + MAX_TAG_LENGTH); index++) {
    const character = xml[index];
    if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '>') return index + 1;
  }
  throw new HalfphoneError('limit-exceeded', `An SSML tag has more than ${MAX_TAG_LENGTH} characters. Shorten it.`);
}

function tooDeep(): HalfphoneError {
  return new HalfphoneError('limit-exceeded', `The SSML nests more than ${MAX_DEPTH} elements deep. Flatten it.`);
}

function parse(xml: string, wrapperLength: number): { nodes: ParsedNode[]; place: symbol } {
  const { XMLParser, XMLValidator } = loadXmlParser();
  const verdict = XMLValidator.validate(xml);
  if (verdict !== true) {
    const { msg, line, col = 1 } = verdict.err;
    throw notWellFormed(`line ${line}, column ${Math.max(1, line === 1 ? col - wrapperLength : col)}: ${msg}`);
  }
  const parser = new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: ATTRIBUTE_PREFIX,
    ignoreDeclaration: true,
    ignorePiTags: true,
    processEntities: false,
    parseTagValue: false,
    maxNestedTags: MAX_DEPTH,
  });
  try {
    return { nodes: parser.parse(xml), place: XMLParser.getMetaDataSymbol() as symbol };
  } catch (cause) {
    const reason = (cause as Error).message;
    throw /nested tags/.test(reason) ? tooDeep() : notWellFormed(`${reason.replace(/\.$/, '')}.`, cause);
  }
}

/** The root element. A fragment gets a `speak` around it, whose tags take up no room in the input. */
export function parseXmlTree(input: string, isFragment: boolean): XmlElement {
  const opening = isFragment ? '<speak>' : '';
  // The parser allows nothing before a declaration, not even a byte-order mark.
  const skipped = isFragment ? 0 : input.length - input.trimStart().length;
  const xml = isFragment ? `${opening}${input}</speak>` : input.slice(skipped);
  const { nodes, place } = parse(xml, opening.length);
  const inInput = (position: number): number =>
    Math.min(input.length, Math.max(0, position - opening.length + skipped));
  const convert = (siblings: ParsedNode[]): XmlElement[] =>
    siblings.flatMap((node) => {
      const name = Object.keys(node).find((key) => key !== ':@' && key !== '#text');
      if (name === undefined) return [];
      const { startIndex, endIndex } = (node[place] ?? {}) as { startIndex?: number; endIndex?: number };
      if (startIndex === undefined || endIndex === undefined) throw notWellFormed(`<${name}> is not closed.`);
      const opened = endOfTag(xml, startIndex);
      const closing = opened >= endIndex ? opened : xml.lastIndexOf('<', endIndex - 1);
      const attributes = Object.entries((node[':@'] ?? {}) as Record<string, string>);
      return {
        name,
        start: inInput(startIndex),
        end: inInput(endIndex),
        attributes: new Map(
          attributes.map(([key, value]) => [key.slice(ATTRIBUTE_PREFIX.length), decodeEntities(value)]),
        ),
        content: { start: inInput(opened), end: inInput(closing) },
        children: convert(node[name] as ParsedNode[]),
      };
    });
  const roots = convert(nodes);
  if (roots.length !== 1) throw notWellFormed(`it has ${roots.length} root elements where one <speak> should be.`);
  return roots[0];
}
