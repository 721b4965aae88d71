import { HalfphoneError } from '@halfphone/io';
import { createRandom } from '@halfphone/learn';
import * as prosody from '@halfphone/prosody';
import * as score from '@halfphone/prosody/score';
import { validateUtterance } from '@halfphone/utterance';
import { expect, test } from 'vitest';
import { text } from './speaker.js';

test('the exports are pinned', () => {
  expect(Object.keys(prosody).sort()).toEqual([
    'PROSODY_CHOICES',
    'PROSODY_FORMAT',
    'PROSODY_MODELS',
    'PROSODY_TASKS',
    'createProsody',
    'labelRecordings',
    'loadProsody',
    'mergeProsody',
    'trainProsody',
    'transplantProsody',
  ]);
  expect(Object.keys(score).sort()).toEqual(['formatProsodyScores', 'prosodyReport', 'scoreProsody']);
});

test('a damaged model gives a valid utterance or a clear error, and never hangs', async () => {
  const model = await prosody.loadProsody();
  const random = createRandom(1);
  let refused = 0;
  for (const key of Object.keys(model.parts)) {
    const [task, name] = key.split('/');
    for (let trial = 0; trial < 12; trial++) {
      const bytes = model.parts[key].slice();
      // Half of the trials hit the outline, and half the arrays.
      const [reach, hits] = trial % 2 ? [Math.min(600, bytes.length), 1] : [bytes.length, 1 + bytes.length / 3000];
      for (let hit = 0; hit < hits; hit++) bytes[Math.floor(random() * reach)] = 48 + random() * (trial % 2 ? 60 : 200);
      let result: unknown;
      try {
        result = prosody.createProsody(
          { ...model, parts: { ...model.parts, [key]: bytes } },
          { [task]: name },
        )(text('we saw the cat, you ran.'));
      } catch (error) {
        expect(error, key).toBeInstanceOf(HalfphoneError);
        refused++;
        continue;
      }
      validateUtterance(result);
    }
  }
  expect(refused).toBeGreaterThan(50);
});
