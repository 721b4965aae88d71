import { HalfphoneError } from '@halfphone/io';
import type { PhoneSet } from '../phone-set.js';
import { EN_GB } from './en-gb.js';
import { EN_US } from './en-us.js';
import { ZH_CN } from './zh-cn.js';

const BUILT_IN: readonly PhoneSet[] = [EN_US, EN_GB, ZH_CN];

/** The phone set that an utterance or a voice names or carries. */
export function phoneSetOf({ phoneSet }: { readonly phoneSet: string | PhoneSet }): PhoneSet {
  if (typeof phoneSet !== 'string') return phoneSet;
  const found = BUILT_IN.find(({ name }) => name === phoneSet);
  if (found) return found;
  const names = BUILT_IN.map(({ name }) => name).join(', ');
  throw new HalfphoneError(
    'invalid-input',
    `No phone set is named "${phoneSet}". Use one of ${names}, or give the set itself.`,
  );
}

/** The name of the built-in set for a language tag: its own, or else the first of the same language. */
export function phoneSetNameFor(language: string): string {
  const tag = language.toLowerCase().replace('_', '-');
  const names = BUILT_IN.map(({ name }) => name);
  const related = (name: string): boolean => name.split('-')[0] === tag.split('-')[0];
  return names.find((name) => name.toLowerCase() === tag) ?? names.find(related) ?? language;
}
