// Every built-in model by task and name, the default first.
import type { Trainable } from '@halfphone/utterance';
import { networkShape, treeShape } from './f0/by-phone.js';
import { codebookShape } from './f0/codebook.js';
import { f0Model, levelShape } from './f0/model.js';
import { selectionShape } from './f0/selection.js';
import { jointShape, separateShape } from './f0/superposition.js';
import type { Adapting, Parts, ProsodyTask } from './parts.js';
import { boostedAccents, contentWords } from './phrasing/accents.js';
import { adaptablePhrasing, punctuationBreaks } from './phrasing/adapt.js';
import { languageModelBreaks } from './phrasing/break-lm.js';
import { boostedBreaks, cartBreaks, glmBreaks } from './phrasing/classifiers.js';
import { qmt1Pauses, rulePauses } from './phrasing/pauses.js';
import { crfProsodicWords, lexicalWords } from './phrasing/prosodic-words.js';
import { transducerBreaks } from './phrasing/transducer.js';
import { durationModel, intensityModel, ROOT } from './timing/models.js';
import { phoneMeans, phoneNetwork, phoneQmt1, phoneTree } from './timing/phone-learners.js';
import { twoStep } from './timing/two-step.js';

/** A model's data is its own affair: store it with `packModel` and hand it back to `create`. */
export type ProsodyTrainable<Task extends ProsodyTask> = Trainable<unknown, Parts[Task], Adapting<unknown>>;

/**
 * The default's spread of log F0 against the speaker's, on the sentences that it was trained on. It is above 1 because
 * predictions for new sentences spread less, and a smooth contour lacks the small wobbles of a real one.
 */
const SPREAD_SHARE = 1.08;

function rule<Part>(part: Part): Trainable<null, Part> {
  return { train: () => null, create: () => part };
}

const MODELS = {
  phrasing: {
    boosted: adaptablePhrasing(boostedBreaks),
    glm: adaptablePhrasing(glmBreaks),
    transducer: adaptablePhrasing(transducerBreaks),
    'break-lm': adaptablePhrasing(languageModelBreaks),
    cart: adaptablePhrasing(cartBreaks),
    punctuation: rule(punctuationBreaks),
  },
  prosodicWords: { crf: crfProsodicWords, lexical: rule(lexicalWords) },
  accents: { boosted: boostedAccents, 'content-words': rule(contentWords) },
  pauses: { qmt1: qmt1Pauses, punctuation: rule(rulePauses) },
  duration: {
    best: durationModel(phoneNetwork, ROOT),
    cart: durationModel(phoneTree),
    'two-step-foot': durationModel(twoStep(({ syllable }) => syllable.stress > 0)),
    'two-step-syllable': durationModel(twoStep(() => true)),
    qmt1: durationModel(phoneQmt1, ROOT),
    mean: durationModel(phoneMeans),
  },
  intensity: { cart: intensityModel(phoneTree), mean: intensityModel(phoneMeans) },
  f0: {
    best: f0Model(networkShape, SPREAD_SHARE),
    selection: f0Model(selectionShape),
    jema: f0Model(jointShape),
    sema: f0Model(separateShape),
    codebook: f0Model(codebookShape),
    cart: f0Model(treeShape),
    mean: f0Model(levelShape),
  },
};

export type ModelName<Task extends ProsodyTask> = keyof (typeof MODELS)[Task] & string;

export const PROSODY_MODELS: {
  readonly [Task in ProsodyTask]: Readonly<Record<ModelName<Task>, ProsodyTrainable<Task>>>;
} = MODELS;

export const PROSODY_TASKS = Object.keys(MODELS) as readonly ProsodyTask[];

/** The names of each task's models, the default first. */
export const PROSODY_CHOICES = Object.fromEntries(
  PROSODY_TASKS.map((task) => [task, Object.keys(MODELS[task])]),
) as unknown as {
  readonly [Task in ProsodyTask]: readonly ModelName<Task>[];
};
