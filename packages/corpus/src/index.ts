export type { DecodedAudio } from './audio/decoded.js';
export { decodeAudio, readAudio } from './audio/read-audio.js';
export type { Corpus, Layout, LeftOut, Recording } from './corpus.js';
export { cacheFolder } from './download/cache-folder.js';
export { type DebianFiles, type DebianFilesRequest, findDebianFiles } from './download/debian-files.js';
export type { DownloadOptions, DownloadProgress } from './download/fetch-file.js';
export {
  type DownloadCorpusOptions,
  downloadCorpus,
  KNOWN_CORPORA,
  type KnownCorpus,
} from './download/known-corpora.js';
export { type Interval, isSilence, type Labels, type Tier } from './labels/labels.js';
export {
  fileNameOf,
  formatLabels,
  type LabelFormat,
  parseLabels,
  readLabels,
  withLabels,
} from './labels/read-labels.js';
export { formatTextGrid } from './labels/text-grid.js';
export { matchIds, readIdList } from './layout/id-list.js';
export { type ReadCorpusOptions, readCorpus } from './layout/read-corpus.js';
