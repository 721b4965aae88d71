// Fills in what a minimal document from another front end leaves out. A document of our own has no gaps.
import { phoneInfo } from '../context.js';
import type { PhoneInfo, PhoneSet } from '../phone-set.js';
import { type Notice, UTTERANCE_VERSION } from '../schema.js';
import { childrenNamed, descendantsNamed, type Element, element } from './tree.js';

/** No phone lasts this many seconds, and every phone lasts more milliseconds. */
const MILLISECONDS_FROM = 5;

function fillIn(target: Element, defaults: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(defaults)) {
    if (!target.attributes.has(name)) target.attributes.set(name, String(value));
  }
}

function spellingOf(token: Element): string {
  const words = childrenNamed(token, 'WORD').map((word) => word.attributes.get('word'));
  return token.attributes.get('token') ?? words.join(' ');
}

/** Gives the sentence's text, whose first character has the offset `start`. */
function completeSentence(sentence: Element, start: number, ours: boolean): string {
  let text = '';
  let previous: Element | undefined;
  for (const token of childrenNamed(sentence, 'TOKEN')) {
    const spelling = spellingOf(token);
    const isPunctuation = !/[\p{L}\p{N}]/u.test(spelling) && childrenNamed(token, 'WORD').length === 0;
    if (!ours && !isPunctuation && childrenNamed(token, 'WORD').length === 0) {
      token.children.push(element('WORD', { wordClass: 'X' }));
    }
    if (!ours && isPunctuation && previous) fillIn(previous, { punctuation: spelling });
    if (text && !isPunctuation) text += ' ';
    const offset = start + text.length;
    text += spelling;
    const kind = isPunctuation ? 'punctuation' : 'word';
    fillIn(token, { token: spelling, kind, start: offset, end: offset + spelling.length });
    const span = { start: token.attributes.get('start') ?? 0, end: token.attributes.get('end') ?? 0 };
    for (const word of childrenNamed(token, 'WORD')) {
      fillIn(word, { word: spelling, source: 'markup', ...span });
      previous = word;
    }
  }
  const type = /[?？]$/.test(text) ? 'yes-no-question' : /[!！]$/.test(text) ? 'exclamation' : 'statement';
  fillIn(sentence, { type, start, end: start + text.length });
  return text;
}

/** Typical RMS levels in dB of read speech recorded at a usual level. */
function usualEnergy({ manner, voiced }: PhoneInfo): number {
  if (manner === 'pause') return -70;
  if (manner === 'vowel') return -20;
  return voiced ? -26 : -36;
}

function toSeconds(phones: readonly Element[]): boolean {
  const durations = phones.map((phone) => Number(phone.attributes.get('duration')));
  if (durations.filter((duration) => duration > MILLISECONDS_FROM).length * 2 <= phones.length) return false;
  const timeOf = (pair: Element): number => Number(pair.attributes.get('time'));
  const timed = phones.some((phone) => descendantsNamed(phone, 'pair').some((pair) => timeOf(pair) > 1));
  for (const [index, phone] of phones.entries()) {
    phone.attributes.set('duration', String(durations[index] / 1000));
    for (const pair of timed ? descendantsNamed(phone, 'pair') : []) {
      pair.attributes.set('time', String(timeOf(pair) / durations[index]));
    }
  }
  return true;
}

/** Changes the tree in place, and gives notices of what had to be guessed. */
export function complete(root: Element, phoneSet: PhoneSet): Notice[] {
  const ours = root.attributes.has('version') && root.attributes.has('stage');
  const texts: string[] = [];
  let offset = 0;
  for (const sentence of childrenNamed(root, 's')) {
    texts.push(completeSentence(sentence, offset, ours));
    offset += texts[texts.length - 1].length + 1;
  }
  for (const syllable of descendantsNamed(root, 'syllable')) fillIn(syllable, { stress: 0 });
  const phones = [...descendantsNamed(root, 'PHON'), ...descendantsNamed(root, 'pause')];
  const timed = descendantsNamed(root, 'PHON').some((phone) => phone.attributes.has('duration'));
  const stage = timed ? 'prosody' : phones.length > 0 ? 'phones' : 'words';
  fillIn(root, { version: UTTERANCE_VERSION, stage, text: texts.join(' ') });
  if (ours) return [];
  for (const phone of phones) {
    fillIn(phone, { energy: usualEnergy(phoneInfo(phoneSet, phone.attributes.get('phoneme') ?? '')) });
  }
  return toSeconds(phones) ? [{ code: 'xml-milliseconds', message: 'Durations were read as milliseconds.' }] : [];
}
