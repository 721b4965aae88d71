import { expect, it } from 'vitest';
import { trainClassifier, type Use } from '../scripts/heteronyms/train.js';
import { classify, METHODS, type MethodName } from '../src/heteronyms/classifier.js';

function use(neighbour: string, reading: string, nearby: string[] = [], kind = 'free'): Use {
  return { character: '字', reading, attributes: { guess: 'a1', values: [kind, `${kind} ${neighbour}`], nearby } };
}

const BY_NEIGHBOUR = Array.from({ length: 24 }, (_, index) => use(`${index % 3}`, index % 3 === 0 ? 'b2' : 'a1'));

it.each(Object.keys(METHODS) as MethodName[])(
  '%s corrects the first guess where it is wrong, and only there',
  (method) => {
    const classifier = trainClassifier(BY_NEIGHBOUR, [method])!;
    const readings = [use('0', ''), use('1', ''), use('0', '', [], 'word')].map((one) =>
      classify(classifier, one.attributes),
    );
    expect(readings).toEqual(['b2', 'a1', 'a1']);
  },
);

it('chooses the method that validates best', () => {
  // Only the GLM looks at the topic.
  const byTopic = Array.from({ length: 30 }, (_, index) => use('0', index % 3 ? 'a1' : 'b2', [index % 3 ? 'x' : 'y']));
  expect(trainClassifier(byTopic)?.method).toBe('glm');
  expect(trainClassifier(BY_NEIGHBOUR)?.method).toBe('tbl');
});

it('trains nothing for a character that is always guessed right', () => {
  expect(trainClassifier([use('0', 'a1'), use('1', 'a1')])).toBeUndefined();
});
