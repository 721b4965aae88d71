export type { Catalogue, Engine, SpeechRequest, SpokenSentence, StageMenu } from '../engine.js';
export type { Take, TakeRequest } from '../take.js';
export { hostEngine } from './host.js';
export { makeTake } from './make-take.js';
