export { type AudiobookInput, type ChapterSentence, type CutChapter, cutAudiobook } from './cut-audiobook.js';
export { formatAudiobookTable } from './table.js';
