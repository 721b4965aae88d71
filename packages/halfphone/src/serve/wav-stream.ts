import type { Audio } from '@halfphone/utterance';
import { createWavEncoder, type WavEncoder } from '@halfphone/waveform';

/** A WAV whose header leaves the length open. The header waits for the first sentence, which may yet be refused. */
export async function* wavStream(speech: AsyncIterable<Audio>): AsyncGenerator<Uint8Array> {
  let encoder: WavEncoder | undefined;
  for await (const { sampleRate, samples } of speech) {
    if (!encoder) {
      encoder = createWavEncoder(sampleRate);
      yield encoder.header;
    }
    yield encoder.encode(samples);
  }
}
