import { formatListeningScores, scoreListeningTest } from '@halfphone/lab';
import { loadCharacterReadings } from '@halfphone/text-zh';
import { loadFrontEnd } from '../../languages.js';
import { defineCommand } from '../command.js';
import { print, printable } from '../terminal.js';

export const command = defineCommand({
  operands: ['RESULTS_DIR'],
  flags: { json: { help: 'Print JSON, not tables' } },
  examples: ['join-cost-results'],
  async run({ json }, [folder]) {
    // A typed character carries its dictionary tone, so that is what is expected.
    const [readings, frontEnd] = [await loadCharacterReadings(), await loadFrontEnd('zh-CN', { sandhi: false })];
    const scores = scoreListeningTest(folder, {
      characters: { readings, spoken: (text) => frontEnd.formatPhones(frontEnd.pronounce(frontEnd.analyze(text))) },
    });
    print(json ? `${JSON.stringify(scores, null, 2)}\n` : printable(formatListeningScores(scores)));
  },
});
