import { unpackModel } from '@halfphone/io';
import { createG2p, G2P_FORMAT, type G2pModel } from '@halfphone/text';
import { defineCommand } from '../command.js';
import { linesOf, openText, readWhole } from '../read-text.js';
import { print } from '../terminal.js';

export const command = defineCommand({
  operands: ['MODEL', '[WORD...]'],
  flags: {},
  examples: ['g2p.bin blorvik zanthe', 'g2p.bin < words.txt > guessed.dict'],
  async run(_values, [path, ...words]) {
    const g2p = createG2p(unpackModel<G2pModel>(G2P_FORMAT, readWhole(path)));
    for await (const line of words.length > 0 ? words : linesOf(openText('-').pieces)) {
      const word = line.trim();
      print(word ? `${word}\t${g2p(word.toLowerCase()).join(' ')}\n` : '\n');
    }
  },
});
