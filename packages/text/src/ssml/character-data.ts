import type { Span } from '@halfphone/utterance';

const PREDEFINED: ReadonlyMap<string, string> = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);
const ENTITY = /&(#?[\w.-]{1,40});/g;
const NOT_LITERAL = /&(#?[\w.-]{1,40});|<!--[\s\S]*?(?:-->|$)|<\?[\s\S]*?(?:\?>|$)|<!\[CDATA\[([\s\S]*?)(?:\]\]>|$)/g;

/** Text and the stretch of the input that it stands for. An entity that we do not expand has no text. */
interface CharacterData extends Span {
  readonly text?: string;
}

/** Only XML's own five entities and character numbers: a document's own entities could read files or fill memory. */
function entityValue(name: string): string | undefined {
  if (!/^#(?:\d+|x[\da-f]+)$/i.test(name)) return PREDEFINED.get(name);
  const code = Number(name.replace('#', '0'));
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

export function decodeEntities(text: string): string {
  return text.replace(ENTITY, (whole, name) => entityValue(name) ?? whole);
}

/** The text between two tags, without comments and processing instructions. */
export function* characterData(input: string, start: number, end: number): Generator<CharacterData> {
  let from = start;
  for (const match of input.slice(start, end).matchAll(NOT_LITERAL)) {
    const [whole, entity, section] = match;
    const at = start + match.index;
    if (at > from) yield { text: input.slice(from, at), start: from, end: at };
    from = at + whole.length;
    if (entity) yield { text: entityValue(entity), start: at, end: from };
    const inner = at + '<![CDATA['.length;
    if (section) yield { text: section, start: inner, end: inner + section.length };
  }
  if (end > from) yield { text: input.slice(from, end), start: from, end };
}
