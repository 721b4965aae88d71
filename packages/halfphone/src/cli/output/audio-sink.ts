import { openSafeFile } from '@halfphone/io/node';
import { createWavEncoder, type Encoding, encodePcm, type WavEncoder } from '@halfphone/waveform';
import type { SpeechChunk } from '../../stream.js';
import { print } from '../terminal.js';

/** Somewhere that speech goes. No file takes its name before `commit`. */
export interface Sink {
  write(chunk: SpeechChunk): void | Promise<void>;
  /** Writes what is left. Every sink ends before any commits, so a full disk spoils none of the outputs. */
  end(): void | Promise<void>;
  commit(): void;
  discard(): void;
}

export interface AudioFormat {
  readonly encoding?: Encoding;
  readonly raw?: boolean;
}

/** Encodes chunks as they come. `put` gets a position only for the header that has the true length. */
export function audioWriter(
  { encoding, raw }: AudioFormat,
  put: (bytes: Uint8Array, position?: number) => void,
): Pick<Sink, 'write' | 'end'> {
  let wav: WavEncoder | undefined;
  return {
    write({ sampleRate, samples }) {
      if (raw) return put(encodePcm(samples, encoding));
      if (!wav) {
        wav = createWavEncoder(sampleRate, encoding);
        put(wav.header);
      }
      put(wav.encode(samples));
    },
    end() {
      if (!wav) return;
      const { tail, header } = wav.finish();
      put(tail);
      put(header, 0);
    },
  };
}

export function fileSink(path: string, format: AudioFormat): Sink {
  const file = openSafeFile(path);
  return { ...audioWriter(format, file.write), commit: file.commit, discard: file.discard };
}

/** A pipe cannot go back, so a WAV's length stays open, and a byte of padding would be read as a sample. */
export function standardOutputSink(format: AudioFormat): Sink {
  const nothing = (): void => {};
  return { write: audioWriter(format, print).write, end: nothing, commit: nothing, discard: nothing };
}
