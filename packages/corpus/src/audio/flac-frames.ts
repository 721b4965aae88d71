// Cuts a FLAC file into frames (RFC 9639). The decoding library's own cutter can lose a short last frame.
import { lazy } from '@halfphone/io';

const crcTable = lazy(() =>
  Uint16Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc & 0x8000 ? 0x8005 : 0);
    return crc;
  }),
);

function afterMetadata(bytes: Uint8Array): number {
  let offset = 4;
  for (let isLast = false; !isLast && offset + 4 <= bytes.length; ) {
    isLast = bytes[offset] >= 0x80;
    offset += 4 + (bytes[offset + 1] << 16) + (bytes[offset + 2] << 8) + bytes[offset + 3];
  }
  return offset;
}

/** A frame does not say how long it is. It ends where its CRC comes to zero and a header like its own follows. */
export function flacFrames(bytes: Uint8Array): Uint8Array[] {
  const table = crcTable();
  const frames: Uint8Array[] = [];
  let start = afterMetadata(bytes);
  let lastWhole = start;
  let crc = 0;
  for (let end = start + 1; end <= bytes.length; end++) {
    crc = ((crc & 255) << 8) ^ table[(crc >> 8) ^ bytes[end - 1]];
    if (crc !== 0) continue;
    lastWhole = end;
    const sameRate = ((bytes[end + 2] ^ bytes[start + 2]) & 15) === 0;
    if (bytes[end] === 0xff && bytes[end + 1] === bytes[start + 1] && sameRate) {
      frames.push(bytes.subarray(start, end));
      start = end;
    }
  }
  // Only a tag may follow the last frame.
  const isWhole = lastWhole > start && bytes.length - lastWhole <= 128;
  return isWhole ? [...frames, bytes.subarray(start, lastWhole)] : frames;
}
