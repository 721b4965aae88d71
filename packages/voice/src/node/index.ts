import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { HalfphoneError } from '@halfphone/io';
import { openSafeFile } from '@halfphone/io/node';
import { type VoiceParts, voicePieces } from '../file/encode.js';
import { openSource, type Voice } from '../file/open.js';
import type { ByteSource } from '../file/stored-section.js';

function fileSource(path: string): ByteSource {
  let descriptor: number | undefined;
  const close = (): void => {
    if (descriptor !== undefined) closeSync(descriptor);
    descriptor = undefined;
  };
  try {
    descriptor = openSync(path, 'r');
  } catch (cause) {
    throw new HalfphoneError(
      'not-found',
      `Cannot open the voice ${path} (${(cause as NodeJS.ErrnoException).code}). Check the path.`,
      { cause },
    );
  }
  const status = fstatSync(descriptor);
  if (!status.isFile()) {
    close();
    throw new HalfphoneError('invalid-input', `${path} is not a file. Give a .hpv voice file.`);
  }
  return {
    name: path,
    length: status.size,
    close,
    readInto(target, position) {
      if (descriptor === undefined) throw new HalfphoneError('usage', `The voice ${path} was closed. Open it again.`);
      for (let done = 0; done < target.length; ) {
        const count = readSync(descriptor, target, done, target.length - done, position + done);
        if (count === 0)
          throw new HalfphoneError('truncated', `${path} was cut off while in use. Get or build the voice again.`);
        done += count;
      }
    },
  };
}

/** Opens a voice file, reading only its header. The file stays open until `close`. */
export function openVoiceFile(path: string): Voice {
  const source = fileSource(path);
  try {
    return openSource(source);
  } catch (error) {
    source.close();
    throw error;
  }
}

export function writeVoiceFile(path: string, parts: VoiceParts): void {
  const pieces = voicePieces(parts);
  const file = openSafeFile(path);
  for (const piece of pieces) file.write(piece);
  file.commit();
}
