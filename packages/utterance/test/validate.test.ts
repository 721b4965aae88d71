import { UtteranceError, validateUtterance } from '@halfphone/utterance';
import { expect, it } from 'vitest';
import { catSentence } from './samples.js';

const WORD = 'sentences[0].tokens[1].words[0]';
const PHONE = `${WORD}.syllables[0].phones[1]`;

function withValue(path: string, value: unknown) {
  const copy = JSON.parse(JSON.stringify(catSentence()));
  const keys = path.match(/\w+/g)!;
  keys.slice(0, -1).reduce((at, key) => at[key], copy)[keys.at(-1)!] = value;
  return copy;
}

it.each([
  ['stage', 'sound'],
  ['phoneSet', 'xx'],
  ['sentences', {}],
  [`${WORD}.wordClass`, 'NN'],
  [`${WORD}.end`, 1],
  [`${WORD}.acent`, true],
  [`${WORD}.pause.symbol`, 'S'],
  [`${WORD}.syllables[0].phones`, []],
  [`${PHONE}.symbol`, 'AE1'],
  [`${PHONE}.duration`, -1],
  [`${PHONE}.duration`, Number.NaN],
  [`${PHONE}.energy`, undefined],
  [`${PHONE}.f0[0].time`, 1.5],
])('gives the path %s for %j', (path, value) => {
  const validate = () => validateUtterance(withValue(path, value));
  expect(validate).toThrow(UtteranceError);
  expect(validate).toThrow(expect.objectContaining({ path, message: expect.stringContaining(path) }));
});

it('asks for the fields of the stage that is claimed', () => {
  expect(() => validateUtterance(withValue('stage', 'units'))).toThrow('sentences[0].pause.halves is missing');
});

it('takes an utterance back when its stage is lowered', () => {
  const { sentences } = validateUtterance(withValue('stage', 'phones'), 'phones');
  expect(sentences[0].tokens[0].words[0].syllables[0].phones).toEqual([{ symbol: 'DH' }, { symbol: 'AX' }]);
});

it('takes null for an absent field', () => {
  expect(validateUtterance(withValue(`${WORD}.accent`, null))).toEqual(catSentence());
});

it('refuses another stage than the one asked for, a newer version and an endless sentence', () => {
  expect(() => validateUtterance(catSentence(), 'words')).toThrow('must be words here');
  expect(() => validateUtterance(withValue('version', 2))).toThrow(expect.objectContaining({ code: 'newer-version' }));
  expect(() => validateUtterance(withValue(`${PHONE}.duration`, 3600))).toThrow('at most 3600 seconds');
});
