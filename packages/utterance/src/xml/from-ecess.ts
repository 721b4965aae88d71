// The inverse of to-ecess.ts. It also takes the looser forms that other front ends write: PHONETIC without PHON,
// syllables around or inside their phones or not marked at all, and pauses wherever they fall.
import { HalfphoneError } from '@halfphone/io';
import type { PhoneInfo, PhoneSet } from '../phone-set.js';
import { WORD_CLASSES } from '../schema-text.js';
import { phoneticOf } from './to-ecess.js';
import { childrenNamed, descendantsNamed, type Element, element } from './tree.js';

const OTHER_PAUSES = ['_', '#', 'pau', 'sil', 'sp'];

type Lookup = (phone: Element) => PhoneInfo;

/** A document's phones are all SAMPA or all the set's own symbols, as in `hh ax l ow1`; `T` differs between the two. */
function phoneLookup(phones: readonly Element[], phoneSet: PhoneSet): Lookup {
  const nameOf = (phone: Element): string => phone.attributes.get('phoneme') ?? '';
  const pauses = OTHER_PAUSES.map((name) => [name, phoneSet.phones[0]] as const);
  const sampa = new Map([...pauses, ...phoneSet.phones.map((phone) => [phone.sampa, phone] as const)]);
  const symbols = new Map([...pauses, ...phoneSet.phones.map((phone) => [phone.symbol.toLowerCase(), phone] as const)]);
  const bySampa = (phone: Element): PhoneInfo | undefined => sampa.get(nameOf(phone));
  const bySymbol = (phone: Element): PhoneInfo | undefined =>
    symbols.get(nameOf(phone).toLowerCase().replace(/\d$/, ''));
  const find = phones.filter(bySymbol).length > phones.filter(bySampa).length ? bySymbol : bySampa;
  return (phone) => {
    const info = find(phone);
    if (info) return info;
    const known = phoneSet.phones.map((each) => (find === bySampa ? each.sampa : each.symbol)).join(' ');
    const name = JSON.stringify(nameOf(phone).slice(0, 40));
    throw new HalfphoneError('invalid-input', `The phoneme ${name} is not in ${phoneSet.name}. Use one of: ${known}`);
  };
}

function readPhonetic(text: string): Element[] {
  const syllables = text.trim().split(/\s+[-.]\s+/);
  return syllables.flatMap((syllable) => {
    const stress = /["']/.test(syllable) ? '1' : syllable.includes('%') ? '2' : '0';
    const phonemes = syllable.replace(/["'%]/g, ' ').match(/\S+/g) ?? [];
    const marked = phonemes.length > 0 && (syllables.length > 1 || stress !== '0');
    return [
      ...(marked ? [element('syllable', { stress })] : []),
      ...phonemes.map((phoneme) => element('PHON', { phoneme })),
    ];
  });
}

/** Leaves a word's syllable marks and phones in one flat run. */
function flattenWord(word: Element): void {
  const flatten = (child: Element): Element[] => {
    if (child.name === 'syllable') return [{ ...child, children: [] }, ...child.children.flatMap(flatten)];
    if (child.name !== 'PHON') return [child];
    const marks = childrenNamed(child, 'syllable');
    child.children = child.children.filter(({ name }) => name !== 'syllable');
    return [...marks, child];
  };
  word.children = word.children.flatMap(flatten);
  const [phonetic] = childrenNamed(word, 'PHONETIC');
  if (phonetic && childrenNamed(word, 'PHON').length === 0) {
    const others = word.children.filter(({ name }) => name !== 'PHONETIC' && name !== 'syllable');
    word.children = others.concat(readPhonetic(phonetic.text));
  }
}

/** Without marks, each vowel makes a syllable that takes one consonant before it; digits or the first have stress. */
function markSyllables(word: Element, lookup: Lookup): void {
  const phones = childrenNamed(word, 'PHON').filter((phone) => lookup(phone).manner !== 'pause');
  const vowels = phones.flatMap((phone, index) => (lookup(phone).manner === 'vowel' ? [index] : []));
  const marks = new Map<Element, Element>();
  for (const [order, vowel] of vowels.entries()) {
    const digit = /^[a-z]{2,}([012])$/i.exec(phones[vowel].attributes.get('phoneme') ?? '')?.[1];
    const first = order === 0 ? 0 : Math.max(vowels[order - 1] + 1, vowel - 1);
    marks.set(phones[first], element('syllable', { stress: digit ?? (order === 0 ? '1' : '0') }));
  }
  word.children = word.children.flatMap((child) => [marks.get(child) ?? [], child].flat());
}

function gatherSyllables(holder: Element, lookup: Lookup): void {
  if (childrenNamed(holder, 'syllable').length === 0) markSyllables(holder, lookup);
  const kept: Element[] = [];
  let syllable: Element | undefined;
  for (const child of holder.children) {
    if (child.name === 'syllable') syllable = child;
    if (child.name !== 'PHON' || lookup(child).manner === 'pause') {
      kept.push(child);
      continue;
    }
    if (!syllable) kept.push(element('syllable'));
    syllable ??= kept[kept.length - 1];
    syllable.children.push(child);
  }
  holder.children = kept.filter(({ name, children }) => name !== 'syllable' || children.length > 0);
}

function movePos(word: Element): void {
  const [pos] = childrenNamed(word, 'POS');
  const tag = pos?.attributes.get('tag') ?? (pos?.text.trim() || pos?.children[0]?.name);
  const universal = WORD_CLASSES.find((name) => name === tag?.toUpperCase());
  if (tag !== undefined) word.attributes.set('tag', tag);
  word.attributes.set('wordClass', pos?.attributes.get('class') ?? universal ?? 'X');
  word.children = word.children.filter(({ name }) => name !== 'POS' && name !== 'PHONETIC');
}

/** Gives each pause to the word before it, or to the sentence. Pauses in a row become one. */
function placePauses(sentence: Element, lookup: Lookup): void {
  let owner = sentence;
  const pauses = new Map<Element, Element>();
  const visit = (node: Element): void => {
    const silent = node.name === 'WORD' && childrenNamed(node, 'syllable').length === 0;
    if (silent) owner = node;
    node.children = node.children.filter((child) => {
      if (child.name === 'syllable') owner = node;
      if (child.name === 'TOKEN' || child.name === 'WORD') visit(child);
      if (child.name !== 'PHON' || lookup(child).manner !== 'pause') return true;
      const durations = [pauses.get(owner), child].flatMap((pause) => pause?.attributes.get('duration') ?? []);
      if (durations.length === 2) child.attributes.set('duration', String(Number(durations[0]) + Number(durations[1])));
      pauses.set(owner, child);
      return false;
    });
  };
  visit(sentence);
  for (const [holder, pause] of pauses) holder.children.push(Object.assign(pause, { name: 'pause' }));
}

function restorePhone(phone: Element, { symbol }: PhoneInfo): void {
  phone.attributes.set('phoneme', symbol);
  const levels = childrenNamed(phone, 'energy')
    .flatMap((energy) => childrenNamed(energy, 'pair'))
    .map((pair) => Number(pair.attributes.get('value')));
  if (levels.length > 0) phone.attributes.set('energy', String(levels.reduce((a, b) => a + b) / levels.length));
  phone.children = phone.children.filter(({ name }) => name !== 'energy');
}

/** Changes the tree in place into the regular form. Gives the words whose PHONETIC says other phones than their PHON. */
export function fromEcess(root: Element, phoneSet: PhoneSet): string[] {
  const words = descendantsNamed(root, 'WORD');
  words.forEach(flattenWord);
  const phones = descendantsNamed(root, 'PHON');
  const lookup = phoneLookup(phones, phoneSet);
  const contradicted: string[] = [];
  const bare = (phonetic: string): string => phonetic.replace(/[\s"'%.-]/g, '');
  for (const word of words) {
    for (const holder of [word, ...descendantsNamed(word, 'variant')]) gatherSyllables(holder, lookup);
    const [phonetic] = childrenNamed(word, 'PHONETIC');
    if (phonetic && bare(phonetic.text) !== bare(phoneticOf(childrenNamed(word, 'syllable')))) {
      contradicted.push(word.attributes.get('word') ?? '');
    }
    movePos(word);
  }
  for (const sentence of childrenNamed(root, 's')) placePauses(sentence, lookup);
  for (const phone of phones) restorePhone(phone, lookup(phone));
  return contradicted;
}
