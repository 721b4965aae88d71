export { type CutChapter, cutAudiobook } from './cut-audiobook.js';
export { formatAudiobookTable } from './table.js';
