// Scores models/g2p.bin on the tenth of CMUdict's headwords that it never sees. With --train, makes it instead.
import { createG2p, G2P_FORMAT, isHeldOut, type LexiconEntry, scoreG2p, trainG2p } from '@halfphone/text';
import { cmudictEntries } from './cmudict.mjs';
import { percent, readModel, saveModel, shouldTrain } from './model-files.js';

const entries: LexiconEntry[] = await cmudictEntries();

if (shouldTrain) {
  saveModel('g2p', G2P_FORMAT, trainG2p(entries.filter(({ word }) => !isHeldOut(word))));
} else {
  // Scored in CMUdict's own symbols, where schwa is AH0.
  const standard = (phones: readonly string[]): string[] => phones.map((phone) => phone.replace('AX', 'AH'));
  const g2p = createG2p(readModel('g2p', G2P_FORMAT));
  const unseen = entries
    .filter(({ word }) => isHeldOut(word))
    .map(({ word, phones }) => ({ word, phones: standard(phones) }));
  const score = scoreG2p((word) => standard(g2p(word)), unseen);
  console.log(`${score.words} unseen words`);
  console.log(`ignoring stress: words ${percent(score.wordAccuracy)}, phones ${percent(score.phoneAccuracy)}`);
  console.log(
    `with stress: words ${percent(score.wordAccuracyWithStress)}, phones ${percent(score.phoneAccuracyWithStress)}`,
  );
}
