/** What the readers refuse. Each is well above real use. */
export const LIMITS = {
  /** Node reads no more than this in one piece. */
  audioBytes: 2 ** 31 - 1,
  /** Of one recording: 3 hours at 48 kHz, or 2 GB once decoded. */
  audioSamples: 2 ** 29,
  channels: 64,
  lowestSampleRate: 4000,
  highestSampleRate: 768_000,
  /** Of a prompt list, transcript or label file. */
  textBytes: 64 * 2 ** 20,
  corpusFiles: 1_000_000,
  folderDepth: 16,
  /** Of a download, and of all that is unpacked from it. */
  archiveBytes: 32 * 2 ** 30,
} as const;
