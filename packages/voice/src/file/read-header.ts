import { HalfphoneError } from '@halfphone/io';
import { checksum } from '../checksum.js';
import {
  aligned,
  MAGIC,
  MOST_HEADER_BYTES,
  PREFIX_BYTES,
  pageCount,
  VOICE_VERSION,
  type VoiceHeader,
} from './format.js';
import { type ByteSource, readBytes } from './stored-section.js';

function isCount(value: unknown): boolean {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function isWellFormed({ info, inventory, sections }: VoiceHeader): boolean {
  return (
    typeof info.name === 'string' &&
    typeof info.language === 'string' &&
    typeof inventory.id === 'string' &&
    isCount(inventory.size / 2) &&
    isCount(inventory.sampleRate) &&
    inventory.sampleRate >= 4000 &&
    inventory.sampleRate <= 192_000 &&
    inventory.phoneSet.phones.length <= 255 &&
    inventory.phoneSet.phones.every(({ symbol }) => typeof symbol === 'string') &&
    sections.every(
      ({ name, offset, byteLength }) => typeof name === 'string' && isCount(offset / 64) && isCount(byteLength),
    )
  );
}

function parseHeader(json: Uint8Array): VoiceHeader | undefined {
  try {
    const header: VoiceHeader = JSON.parse(new TextDecoder().decode(json));
    return isWellFormed(header) ? header : undefined;
  } catch {
    return undefined;
  }
}

/** The header, and where the sections start. */
export function readHeader(source: ByteSource): { header: VoiceHeader; sectionsStart: number } {
  const needs = (length: number): void => {
    if (source.length >= length) return;
    throw new HalfphoneError(
      'truncated',
      `${source.name} is cut off: it has ${source.length} bytes and needs at least ${length}. Get or build the voice again.`,
    );
  };
  const prefix = readBytes(source, 0, Math.min(PREFIX_BYTES, source.length));
  if (!prefix.subarray(0, MAGIC.length).every((byte, index) => byte === MAGIC[index])) {
    throw new HalfphoneError(
      'invalid-input',
      `${source.name} is not a Halfphone voice. Give a .hpv file, as "halfphone voice build" makes.`,
    );
  }
  needs(PREFIX_BYTES);
  const fields = new DataView(prefix.buffer, prefix.byteOffset + MAGIC.length);
  const [version, length, sum] = [0, 4, 8].map((offset) => fields.getUint32(offset, true));
  if (version > VOICE_VERSION) {
    throw new HalfphoneError(
      'newer-version',
      `${source.name} has format version ${version}; this release reads up to ${VOICE_VERSION}. Upgrade Halfphone.`,
    );
  }
  const damaged = new HalfphoneError('corrupted', `${source.name} has a damaged header. Get or build the voice again.`);
  if (version === 0 || length > MOST_HEADER_BYTES) throw damaged;
  needs(PREFIX_BYTES + length);
  const json = readBytes(source, PREFIX_BYTES, length);
  const header = checksum(json) === sum ? parseHeader(json) : undefined;
  if (!header) throw damaged;
  const sectionsStart = aligned(PREFIX_BYTES + length);
  for (const { offset, byteLength } of header.sections)
    needs(sectionsStart + offset + aligned(4 * pageCount(byteLength)) + aligned(byteLength));
  return { header, sectionsStart };
}
