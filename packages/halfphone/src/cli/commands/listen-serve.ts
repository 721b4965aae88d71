import { LISTENING_SECTIONS, serveListeningTest } from '@halfphone/lab';
import { defineCommand } from '../command.js';
import { tell } from '../terminal.js';

export const command = defineCommand({
  operands: ['RESULTS_DIR'],
  flags: {
    port: {
      value: 'N',
      range: [0, 65_535],
      integer: true,
      help: 'On 127.0.0.1; the default is 8372, and 0 is any free one',
    },
    section: { choices: LISTENING_SECTIONS, multiple: true, help: 'Hold only this part of the test' },
    trials: { value: 'N', range: [1, 1000], integer: true, help: 'In each part; the default is two for each system' },
  },
  examples: ['join-cost-results', 'join-cost-results --section preference --trials 20'],
  async run({ port = 8372, section, trials }, [folder]) {
    const sections = section.length > 0 ? section : undefined;
    const test = await serveListeningTest(folder, { port, sections, trials, onMessage: tell });
    const parts = Object.entries(test.trials).map(([name, count]) => `${count} of ${name}`);
    tell(`Each listener gets these trials: ${parts.join(', ')}. Every ${test.groups} listeners balance the order.`);
    tell(`Open ${test.url} and stop with Ctrl-C. Answers are saved as they arrive.`);
    await test.closed;
  },
});
