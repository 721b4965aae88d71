import { bytesOf, HalfphoneError, type ModelFormat, unpackModel } from '@halfphone/io';
import type { Inventory } from '../inventory.js';
import { openInventory } from '../open-inventory.js';
import type { VoiceParts } from './encode.js';
import { MODEL_PREFIX, PAGE_BYTES, type VoiceInfo } from './format.js';
import { readHeader } from './read-header.js';
import { type ByteSource, storedSection } from './stored-section.js';

/** An opened voice. It reads and checks each part on first use, so any of its methods may find damage. */
export interface Voice {
  readonly info: VoiceInfo;
  readonly inventory: Inventory;
  /** The `kind` of each stored model. */
  readonly modelKinds: readonly string[];
  model<Model>(format: ModelFormat): Model;
  /** What `encodeVoice` needs to store the voice again, as after adding a model. */
  parts(): VoiceParts;
  /** Checks every byte now. */
  verify(): void;
  /** Lets go of the file, if there is one. */
  close(): void;
}

const VERIFY_BYTES: number = 512 * PAGE_BYTES;

export function openSource(source: ByteSource): Voice {
  const { header, sectionsStart } = readHeader(source);
  const sections = new Map(
    header.sections.map((entry) => [entry.name, storedSection(source, entry, sectionsStart + entry.offset)]),
  );
  const { info } = header;
  const inventory = openInventory(header.inventory, sections);
  const modelKinds = [...sections.keys()]
    .filter((name) => name.startsWith(MODEL_PREFIX))
    .map((name) => name.slice(MODEL_PREFIX.length));
  const packed = (kind: string): Uint8Array => {
    const section = sections.get(MODEL_PREFIX + kind);
    if (section) return bytesOf(section.all());
    throw new HalfphoneError(
      'not-found',
      `${source.name} has no ${kind} model. Build the voice with that model, or choose another system.`,
    );
  };
  return {
    info,
    inventory,
    modelKinds,
    model: (format) => unpackModel(format, packed(format.kind)),
    parts: () => ({ info, inventory, models: Object.fromEntries(modelKinds.map((kind) => [kind, packed(kind)])) }),
    verify() {
      for (const section of sections.values()) {
        for (let from = 0; from < section.byteLength; from += VERIFY_BYTES)
          section.bytes(from, Math.min(section.byteLength, from + VERIFY_BYTES));
      }
    },
    close: () => source.close(),
  };
}

/** Opens a voice that is in memory. Its sections are used in place. */
export function openVoice(bytes: Uint8Array): Voice {
  const whole = bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
  return openSource({
    name: 'The voice',
    length: whole.length,
    whole,
    readInto: (target, position) => target.set(whole.subarray(position, position + target.length)),
    close: () => {},
  });
}
