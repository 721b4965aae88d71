export { createInventory } from './create-inventory.js';
export { cycleSlope } from './cycle-slope.js';
export {
  type AlignedRecording,
  type DescribeOptions,
  describeRecording,
  type RecordingUnits,
} from './describe-recording.js';
export { ENVELOPE_ORDER, ENVELOPE_POINTS, ENVELOPE_SIZE, envelopeAxis, envelopeBasis } from './envelope.js';
export { encodeVoice, type VoiceParts } from './file/encode.js';
export type { VoiceInfo } from './file/format.js';
export { openVoice, type Voice } from './file/open.js';
export type { Inventory, UnitColumns } from './inventory.js';
export { type PhoneColumns, type PhoneFeatures, phoneFeatures } from './phone-features.js';
export { markBefore } from './recorded-signal.js';
export type { PitchMarks, UnitSource, UnitSpan } from './unit-source.js';
