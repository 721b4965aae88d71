// Reads a corpus for the scripts beside this one.
import { readAudio, readCorpus } from '@halfphone/corpus';
import { loadEnglish } from '@halfphone/text-en';
import type { Audio, Utterance } from '@halfphone/utterance';

export interface Take {
  readonly id: string;
  readonly audio: Audio;
  readonly utterance: Utterance<'phones'>;
}

/** The English recordings whose ids sort before `firstTestId`. */
export async function* trainingTakes(folder: string, firstTestId: string): AsyncGenerator<Take> {
  const english = await loadEnglish();
  for (const { id, audio, text } of (await readCorpus(folder)).recordings) {
    if (id >= firstTestId) continue;
    yield { id, audio: await readAudio(audio), utterance: english.pronounce(english.analyze(text)) };
  }
}

export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
