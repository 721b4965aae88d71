import { readIdList } from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import { writeFileSafely } from '@halfphone/io/node';
import { loadProsody } from '@halfphone/prosody';
import { formatProsodyScores, prosodyReport, scoreProsody } from '@halfphone/prosody/score';
import { alignCorpus } from '@halfphone/voice-builder';
import { defineCommand } from '../command.js';
import { CORPUS_FLAGS, corpusOptions, tellLeftOut } from '../corpus-flags.js';
import { print, stopCleaningUp, tell } from '../terminal.js';

export const command = defineCommand({
  operands: ['CORPUS'],
  flags: {
    test: { value: 'IDS_FILE', required: true, help: 'The recordings to score on, one id a line; the rest train' },
    report: { value: 'FILE', help: 'Also write an HTML report with plots of predicted and natural F0' },
    ...CORPUS_FLAGS,
  },
  examples: ['recordings --language en-US --test test-ids.txt --report prosody.html'],
  async run(values, [corpus]) {
    const heldOut = readIdList(values.test);
    const aligned = await alignCorpus({ ...(await corpusOptions(corpus, values)), heldOut });
    tellLeftOut(aligned);
    const test = aligned.recordings.filter((each) => each.heldOut).map(({ utterance }) => utterance);
    const train = aligned.recordings.filter((each) => !each.heldOut && !each.doubt).map(({ utterance }) => utterance);
    if (test.length === 0 || train.length === 0) {
      throw new HalfphoneError('invalid-input', `${values.test} must name some of the recordings, but not all.`);
    }
    stopCleaningUp();
    tell(`Training on ${train.length} recordings and scoring on ${test.length}`);
    const scores = scoreProsody({ train, test, base: await loadProsody() });
    print(`${formatProsodyScores(scores).trimEnd()}\n`);
    if (values.report) writeFileSafely(values.report, prosodyReport(scores));
  },
});
