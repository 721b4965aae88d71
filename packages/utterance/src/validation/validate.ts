import { HalfphoneError } from '@halfphone/io';
import { type PhoneSet, phoneIndex } from '../phone-set.js';
import { phoneSetOf } from '../phone-sets/built-in.js';
import { type AnyUtterance, type Phone, STAGES, type StageName, UTTERANCE_VERSION, type Utterance } from '../schema.js';
import type { Syllable } from '../schema-text.js';
import { conform, isRecord, UtteranceError } from './conform.js';
import { utteranceShape } from './utterance-shape.js';

function namedPhoneSet(utterance: AnyUtterance): PhoneSet {
  try {
    return phoneSetOf(utterance);
  } catch (error) {
    throw new UtteranceError('phoneSet', `is unknown. ${(error as Error).message.replace(/\.$/, '')}`);
  }
}

function checkSymbols(utterance: Utterance<'phones'>, phoneSet: PhoneSet): void {
  const checkPause = (pause: Phone | undefined, path: string): void => {
    const { symbol } = phoneSet.phones[0];
    if (pause && pause.symbol !== symbol) throw new UtteranceError(`${path}.pause.symbol`, `must be "${symbol}"`);
  };
  const checkSyllables = (syllables: readonly Syllable<Phone>[], path: string): void => {
    for (const [syllable, { phones }] of syllables.entries()) {
      const phone = phones.findIndex(({ symbol }) => phoneIndex(phoneSet, symbol) < 1);
      if (phone < 0) continue;
      throw new UtteranceError(
        `${path}.syllables[${syllable}].phones[${phone}].symbol`,
        `must be a spoken phone of the set ${phoneSet.name}, not ${JSON.stringify(phones[phone].symbol.slice(0, 40))}`,
      );
    }
  };
  for (const [sentence, { pause, tokens }] of utterance.sentences.entries()) {
    checkPause(pause, `sentences[${sentence}]`);
    for (const [token, { words }] of tokens.entries()) {
      for (const [index, word] of words.entries()) {
        const path = `sentences[${sentence}].tokens[${token}].words[${index}]`;
        checkSyllables(word.syllables, path);
        checkPause(word.pause, path);
        for (const [at, variant] of word.variants?.entries() ?? []) {
          checkSyllables(variant.syllables, `${path}.variants[${at}]`);
        }
      }
    }
  }
}

/**
 * Checks data from outside and gives a clean copy, or throws an `UtteranceError` with the path of the first bad field.
 * With `stage`, the utterance must be at that stage.
 */
export function validateUtterance(data: unknown): AnyUtterance;
export function validateUtterance<S extends StageName>(data: unknown, stage: S): Utterance<S>;
export function validateUtterance(data: unknown, expected?: StageName): AnyUtterance | Utterance<StageName> {
  const { version, stage } = isRecord(data) ? data : { version: undefined, stage: undefined };
  if (typeof version === 'number' && version > UTTERANCE_VERSION) {
    throw new HalfphoneError(
      'newer-version',
      `The utterance has version ${version}; this release reads up to ${UTTERANCE_VERSION}. Upgrade Halfphone.`,
    );
  }
  const known = STAGES.find((name) => name === stage) ?? 'words';
  const utterance = conform(data, utteranceShape(), known, '') as AnyUtterance;
  if (expected && utterance.stage !== expected) {
    throw new UtteranceError('stage', `must be ${expected} here, not ${utterance.stage}`);
  }
  const phoneSet = namedPhoneSet(utterance);
  if (utterance.stage !== 'words') checkSymbols(utterance as Utterance<'phones'>, phoneSet);
  return utterance;
}
