export {
  type PhoneContext,
  type Position,
  phoneContexts,
  phoneInfo,
  type SyllableContext,
  syllableContexts,
  type WordContext,
  wordContexts,
} from './context.js';
export { withControls } from './controls.js';
export { utteranceFromJson, utteranceToJson } from './json.js';
export {
  MANNERS,
  type Manner,
  PAUSE,
  type PhoneInfo,
  type PhoneSet,
  PLACES,
  type Place,
  phoneDistance,
  phoneIndex,
  type VowelQuality,
} from './phone-set.js';
export { phoneSetOf } from './phone-sets/built-in.js';
export { pitchContour } from './pitch-contour.js';
export type * from './schema.js';
export { SENTENCE_TYPES, STAGES, UTTERANCE_VERSION } from './schema.js';
export type * from './schema-text.js';
export { WORD_CLASSES } from './schema-text.js';
export { chain, type FrontEnd, type Stage, type TextOptions, type Trainable } from './stage.js';
export { UtteranceError } from './validation/conform.js';
export { validateUtterance } from './validation/validate.js';
export { mapPhones, mapWords, type Segment, segmentsOf, wordsOf } from './walk.js';
