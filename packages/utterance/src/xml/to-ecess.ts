// Where ECESS departs from the regular form: POS and PHONETIC elements, syllables as marks between SAMPA phones,
// pauses as phones, and energy as a contour.
import { phoneInfo } from '../context.js';
import type { PhoneSet } from '../phone-set.js';
import { childrenNamed, type Element, element } from './tree.js';

const STRESS_MARKS = ['', '"', '%'];

/** SAMPA phones between spaces, with ` - ` between syllables and a stress mark before a syllable's first phone. */
export function phoneticOf(syllables: readonly Element[]): string {
  const spell = (syllable: Element): string =>
    (STRESS_MARKS[Number(syllable.attributes.get('stress'))] ?? '') +
    syllable.children.map((phone) => phone.attributes.get('phoneme')).join(' ');
  return syllables.map(spell).join(' - ');
}

function takeAttribute(source: Element, name: string): string | undefined {
  const value = source.attributes.get(name);
  source.attributes.delete(name);
  return value;
}

function reshapePhone(phone: Element, phoneSet: PhoneSet): void {
  phone.name = 'PHON';
  phone.attributes.set('phoneme', phoneInfo(phoneSet, phone.attributes.get('phoneme') ?? '').sampa);
  phone.children = phone.children.filter(({ name, children }) => name !== 'frequency' || children.length > 0);
  const value = takeAttribute(phone, 'energy');
  if (value) phone.children.unshift(element('energy', {}, [element('pair', { time: '0.5', value })]));
}

function reshapeWord(word: Element): void {
  const pos = element('POS', { class: takeAttribute(word, 'wordClass') ?? 'X' });
  const tag = takeAttribute(word, 'tag');
  if (tag !== undefined) pos.attributes.set('tag', tag);
  const text = phoneticOf(childrenNamed(word, 'syllable'));
  word.children.unshift(pos, ...(text ? [{ ...element('PHONETIC'), text }] : []));
}

/** Changes the tree in place. */
export function toEcess(node: Element, phoneSet: PhoneSet): void {
  for (const child of node.children) toEcess(child, phoneSet);
  if (node.name === 'PHON' || node.name === 'pause') reshapePhone(node, phoneSet);
  if (node.name === 'WORD') reshapeWord(node);
  node.children = node.children.flatMap((child) =>
    child.name === 'syllable' ? [{ ...child, children: [] }, ...child.children] : [child],
  );
}
