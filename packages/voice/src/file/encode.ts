import { bytesOf } from '@halfphone/io';
import { checksum } from '../checksum.js';
import type { Inventory } from '../inventory.js';
import { joinBytes } from '../join-bytes.js';
import { sectionsOf } from '../open-inventory.js';
import { memorySection } from '../sections.js';
import {
  aligned,
  MAGIC,
  MODEL_PREFIX,
  PAGE_BYTES,
  PREFIX_BYTES,
  pageCount,
  type SectionEntry,
  VOICE_VERSION,
  type VoiceHeader,
  type VoiceInfo,
} from './format.js';

export interface VoiceParts {
  readonly info: VoiceInfo;
  readonly inventory: Inventory;
  /** What `packModel` gave, by the `kind` of each model's format. */
  readonly models: Readonly<Record<string, Uint8Array>>;
}

/** The file's bytes in order, as pieces, so that writing a large voice needs no second copy of it. */
export function voicePieces({ info, inventory, models }: VoiceParts): Uint8Array[] {
  const sections = [
    ...[...sectionsOf(inventory)].filter(([name]) => !name.startsWith(MODEL_PREFIX)),
    ...Object.keys(models)
      .sort()
      .map((kind) => [MODEL_PREFIX + kind, memorySection('u8', models[kind])] as const),
  ];
  const pieces: Uint8Array[] = [];
  let offset = 0;
  const add = (bytes: Uint8Array): void => {
    pieces.push(bytes, new Uint8Array(aligned(bytes.length) - bytes.length));
    offset += aligned(bytes.length);
  };
  const entries = sections.map(([name, section]): SectionEntry => {
    const data = section.bytes(0, section.byteLength);
    const pages = bytesOf(
      Uint32Array.from({ length: pageCount(data.length) }, (_, page) =>
        checksum(data.subarray(page * PAGE_BYTES, (page + 1) * PAGE_BYTES)),
      ),
    );
    const entry = { name, type: section.type, offset, byteLength: data.length, checksum: checksum(pages) };
    add(pages);
    add(data);
    return entry;
  });
  const { id, sampleRate, phoneSet, size } = inventory;
  const header: VoiceHeader = { info, inventory: { id, sampleRate, phoneSet, size }, sections: entries };
  const json = new TextEncoder().encode(JSON.stringify(header));
  const head = new Uint8Array(aligned(PREFIX_BYTES + json.length));
  head.set(MAGIC);
  new Uint32Array(head.buffer, MAGIC.length, 3).set([VOICE_VERSION, json.length, checksum(json)]);
  head.set(json, PREFIX_BYTES);
  return [head, ...pieces];
}

export function encodeVoice(parts: VoiceParts): Uint8Array {
  return joinBytes(voicePieces(parts));
}
