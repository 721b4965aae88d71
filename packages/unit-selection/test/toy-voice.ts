import { SELECTION_TRAINERS } from '@halfphone/unit-selection/train';
import { createInventory, describeRecording } from '@halfphone/voice';
import { phonesOf, toyCorpus } from '../../../test-data/toy-corpus.js';

export const corpus = toyCorpus(40);
export const utterances = corpus.map(({ utterance }) => utterance);
export const inventory = createInventory(corpus.map((recording) => describeRecording(recording)));
const models = new Map();
for (const { format, train } of SELECTION_TRAINERS) models.set(format.kind, await train(utterances, inventory));
export const voice = { inventory, model: ({ kind }) => models.get(kind) };

export const choicesOf = (utterance) => phonesOf(utterance).flatMap(({ halves }) => halves);
export const primariesOf = (utterance) => choicesOf(utterance).map(({ primary }) => primary);
export const symbolOf = (unit) => inventory.phoneSet.phones[inventory.phones.phone[unit >> 1]].symbol;
