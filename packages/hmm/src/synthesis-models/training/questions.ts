import type { PhoneSet } from '@halfphone/utterance';
import { questionsOf } from '../../training/context-tree.js';
import { type Attribute, contextAttributes } from '../contexts.js';
import { type Questions, SET_BYTES } from '../model.js';

function setsOf(attribute: Attribute, phoneSet: PhoneSet): number[][] {
  if (attribute.kind === 'phone') {
    const sets = attribute.edges.flatMap((edge) => questionsOf(phoneSet, edge)).map((phones) => [...phones]);
    return [...new Map(sets.map((phones) => [phones.join(), phones])).values()];
  }
  const values = Array.from({ length: attribute.most + 1 }, (_, value) => value);
  if (attribute.kind === 'category') return values.map((value) => [value]);
  return values.slice(1).map((limit) => values.slice(0, limit));
}

/** Every question that a tree may ask, in the order of their attributes. */
export function listQuestions(phoneSet: PhoneSet): Questions {
  const all = contextAttributes().flatMap((attribute, index) =>
    setsOf(attribute, phoneSet).map((values) => ({ index, values })),
  );
  const sets = new Uint8Array(all.length * SET_BYTES);
  all.forEach(({ values }, question) => {
    for (const value of values) sets[question * SET_BYTES + (value >> 3)] |= 1 << (value & 7);
  });
  return { attributes: Uint8Array.from(all, ({ index }) => index), sets };
}
