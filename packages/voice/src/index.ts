export type { PitchMarks, UnitSource, UnitSpan } from './unit-source.js';
