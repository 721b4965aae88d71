// Stands in for src/cleaning/ until that lands: it keeps everything.
import type { Audio, Utterance } from '@halfphone/utterance';

export interface CleaningOptions {
  readonly level?: boolean;
}
export interface RecordingSummary {
  readonly id: string;
}
export function normaliseLevel(audio: Audio, _utterance: Utterance<'prosody'>, _level: number): Audio {
  return audio;
}
export function summariseRecording({ id }: { id: string } & Record<string, unknown>): RecordingSummary {
  return { id };
}
export function cleanCorpus(
  summaries: readonly RecordingSummary[],
  _options?: CleaningOptions,
): {
  recordings: { id: string; leftOut?: string; unusable: boolean[]; trainsProsody: boolean; score: number }[];
  counts: { step: string; description: string; recordings: number; phones: number }[];
} {
  return { recordings: summaries.map(({ id }) => ({ id, unusable: [], trainsProsody: true, score: 0 })), counts: [] };
}
