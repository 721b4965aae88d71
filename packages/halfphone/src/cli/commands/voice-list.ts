import { existsSync } from 'node:fs';
import { listVoices } from '../../node/installed-voices.js';
import { defineCommand } from '../command.js';
import { print } from '../terminal.js';

export const command = defineCommand({
  operands: [],
  flags: { json: { help: 'Print JSON' } },
  examples: [''],
  async run({ json }) {
    const voices = listVoices();
    if (json) return print(`${JSON.stringify(voices, undefined, 2)}\n`);
    for (const { name, language = 'unreadable', path } of voices) {
      print(`${name}\t${language}\t${existsSync(path) ? path : 'built on first use'}\n`);
    }
  },
});
