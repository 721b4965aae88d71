// The ECESS-like XML form. It has its own entry point, so that only those who use it load an XML parser.
import { HalfphoneError } from '@halfphone/io';
import type { PhoneSet } from '../phone-set.js';
import { phoneSetNameFor, phoneSetOf } from '../phone-sets/built-in.js';
import type { AnyUtterance, StageName, Utterance } from '../schema.js';
import type { RecordKind } from '../validation/shape.js';
import { utteranceShape } from '../validation/utterance-shape.js';
import { validateUtterance } from '../validation/validate.js';
import { fromElement, toElement } from './by-shape.js';
import { complete } from './complete.js';
import { fromEcess } from './from-ecess.js';
import { toEcess } from './to-ecess.js';
import { childrenNamed, descendantsNamed, type Element, readTree, writeTree } from './tree.js';

/** With `indent: 0` the document is one line. */
export function utteranceToXml<S extends StageName>(
  utterance: Utterance<S> | AnyUtterance,
  { indent = 2 }: { readonly indent?: number } = {},
): string {
  const root = toElement('tts', utterance, utteranceShape() as RecordKind, utterance.stage);
  toEcess(root, phoneSetOf(utterance));
  return writeTree(root, ' '.repeat(indent));
}

/** Phones cannot be read without their set, so the root's own fields are validated first. */
function readPhoneSet(root: Element): PhoneSet {
  const children = childrenNamed(root, 'phoneSet');
  const language = root.attributes.get('xml:lang');
  if (language !== undefined && children.length === 0 && !root.attributes.has('phoneSet')) {
    root.attributes.set('phoneSet', phoneSetNameFor(language));
  }
  const head = fromElement({ ...root, children }, utteranceShape() as RecordKind, new Set());
  return phoneSetOf(validateUtterance({ ...head, version: head.version ?? 1, stage: 'words', text: '' }));
}

function unwrapParagraph(child: Element): Element[] {
  if (child.name !== 'p') return [child];
  const sentences = descendantsNamed(child, 's');
  sentences.at(-1)?.attributes.set('endsParagraph', 'true');
  return sentences;
}

/** Reads and validates what `utteranceToXml` or another front end wrote. */
export function utteranceFromXml(xml: string): AnyUtterance {
  const root = readTree(xml);
  if (root.name !== 'tts') {
    throw new HalfphoneError('invalid-input', `The XML's root is <${root.name.slice(0, 40)}>. Give a <tts> document.`);
  }
  root.children = root.children.flatMap(unwrapParagraph);
  const phoneSet = readPhoneSet(root);
  const contradicted = fromEcess(root, phoneSet);
  const notices = complete(root, phoneSet);
  const ignored = new Set<string>();
  const utterance = validateUtterance(fromElement(root, utteranceShape() as RecordKind, ignored));
  const report = (code: string, problem: string, names: readonly string[]): void => {
    if (names.length > 0) notices.push({ code, message: `${problem}: ${names.slice(0, 10).join(', ')}.` });
  };
  report('xml-phonetic', 'PHONETIC and PHON differ, and PHON was used, in', contradicted);
  report('xml-ignored', 'Not part of an utterance, and ignored', [...ignored]);
  return { ...utterance, notices: [...utterance.notices, ...notices] };
}
