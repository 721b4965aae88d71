import { HalfphoneError, packModel } from '@halfphone/io';
import { openSafeFile, writeFileSafely } from '@halfphone/io/node';
import { createG2p, G2P_FORMAT, isHeldOut, readLexicon, scoreG2p, trainG2p } from '@halfphone/text';
import { defineCommand, formatTable } from '../command.js';
import { readWhole } from '../read-text.js';
import { print, progress, tell } from '../terminal.js';

function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

export const command = defineCommand({
  operands: ['LEXICON'],
  flags: {
    output: { short: 'o', value: 'MODEL', required: true, help: 'The model file to write' },
    'hold-out': { help: 'Keep a tenth of the words out of training, chosen by hash, and score on them' },
    order: { value: 'N', range: [2, 12], integer: true, help: 'How many letters the n-gram spans' },
    passes: { value: 'N', range: [1, 100], integer: true, help: 'How often the network goes through the lexicon' },
  },
  examples: ['lexicon.dict -o g2p.bin --hold-out'],
  async run({ output, 'hold-out': holdOut, order, passes }, [path]) {
    const entries = readLexicon(readWhole(path))
      .filter(({ alias }) => !alias)
      .map(({ word, pronunciation }) => ({ word: word.toLowerCase(), phones: pronunciation.trim().split(/\s+/) }));
    if (entries.filter(({ phones }) => phones.length > 1).length * 2 <= entries.length) {
      throw new HalfphoneError(
        'invalid-input',
        `${path} has too few words with spaces between their phones. Write them so.`,
      );
    }
    // Training is long, so a place that cannot be written is better found out now.
    openSafeFile(output).discard();
    const training = entries.filter(({ word }) => !holdOut || !isHeldOut(word));
    const model = trainG2p(training, {
      order,
      passes,
      onProgress: (fraction) => progress.update({ step: 'Training', fraction }),
    });
    writeFileSafely(output, packModel(G2P_FORMAT, model));
    tell(`Wrote ${output}, learned from ${training.length} entries`);
    if (!holdOut) return;
    const score = scoreG2p(
      createG2p(model),
      entries.filter(({ word }) => isHeldOut(word)),
    );
    const rows: [string, string][] = [
      ['held-out words', String(score.words)],
      ['words right', `${percent(score.wordAccuracy)}, with stress ${percent(score.wordAccuracyWithStress)}`],
      ['phones right', `${percent(score.phoneAccuracy)}, with stress ${percent(score.phoneAccuracyWithStress)}`],
    ];
    print(`${formatTable(rows)}\n`);
  },
});
