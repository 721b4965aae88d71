export { loadProsody, mergeProsody, PROSODY_FORMAT, type ProsodyModel, type ProsodyOptions } from './model.js';
export { type ModelName, PROSODY_CHOICES, PROSODY_MODELS, PROSODY_TASKS, type ProsodyTrainable } from './models.js';
export type {
  Contour,
  F0Predictor,
  Parts,
  PausePredictor,
  PhonePredictor,
  ProsodyTask,
  WordClassifier,
  Words,
} from './parts.js';
export type { Plan, PlannedSyllable } from './plan.js';
export { createProsody } from './stage/create.js';
export { labelRecordings, type TrainingOptions, trainProsody } from './train.js';
export { type TransplantOptions, transplantProsody } from './transplant.js';
