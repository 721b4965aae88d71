// An inventory over sections. Nothing is read until it is used, so a large voice opens as fast as a small one.
import { type ArrayType, HalfphoneError, lazy, type TypedArray } from '@halfphone/io';
import type { PhoneSet } from '@halfphone/utterance';
import { ENVELOPE_SIZE } from './envelope.js';
import type { Inventory, UnitColumns } from './inventory.js';
import { kernels } from './kernels/fastest.js';
import { groupOf, OTHER_SECTIONS, PHONE_COLUMNS, UNIT_COLUMNS } from './layout.js';
import { openSignals } from './open-signals.js';
import type { PhoneColumns } from './phone-features.js';
import type { Section, Sections } from './sections.js';

interface InventoryHeader {
  readonly id: string;
  readonly sampleRate: number;
  readonly phoneSet: PhoneSet;
  readonly size: number;
}

const origins: WeakMap<Inventory, Sections> = new WeakMap();

export function sectionsOf(inventory: Inventory): Sections {
  const sections = origins.get(inventory);
  if (sections) return sections;
  throw new HalfphoneError(
    'usage',
    'This inventory cannot be stored. Make it with createInventory, or open it from a voice.',
  );
}

function requireSection(sections: Sections, name: string, type: ArrayType, count?: number): Section {
  const section = sections.get(name);
  const width = Number(type.slice(1)) / 8;
  if (section?.type === type && (count === undefined || section.byteLength === count * width)) return section;
  throw new HalfphoneError(
    'corrupted',
    `The voice's section "${name}" is missing or has the wrong size. Get or build the voice again.`,
  );
}

function lazyColumns<Columns>(
  sections: Sections,
  prefix: string,
  types: Record<string, ArrayType>,
  count: number,
): Columns {
  const columns = {};
  for (const [name, type] of Object.entries(types)) {
    const section = requireSection(sections, `${prefix}.${name}`, type, count);
    let column: TypedArray | undefined;
    Object.defineProperty(columns, name, { enumerable: true, get: () => (column ??= section.all()) });
  }
  return columns as Columns;
}

export function openInventory(header: InventoryHeader, sections: Sections): Inventory {
  const { size } = header;
  const phoneCount = header.phoneSet.phones.length;
  const other = (name: keyof typeof OTHER_SECTIONS, count?: number): Section =>
    requireSection(sections, name, OTHER_SECTIONS[name], count);
  const units = lazyColumns<UnitColumns>(sections, 'unit', UNIT_COLUMNS, size);
  const order = other('order', size);
  const places = other('places', size);
  const groupStarts = other('groupStarts', 2 * phoneCount * phoneCount + 1);
  const envelopes = other('envelopes', size * ENVELOPE_SIZE);
  const ids = other('recordings');
  const { unpackEnvelope, unpackEnvelopes } = kernels();
  const recordings = lazy((): string[] => JSON.parse(new TextDecoder().decode(ids.all())));
  const inventory: Inventory = {
    ...header,
    ...openSignals(other('signalIndex'), other('signals')),
    get recordings() {
      return recordings();
    },
    phones: lazyColumns<PhoneColumns>(sections, 'phone', PHONE_COLUMNS, size / 2),
    units,
    span(unit) {
      if (!(Number.isInteger(unit) && unit >= 0 && unit < size)) {
        throw new HalfphoneError(
          'invalid-input',
          `The voice has no unit ${unit}. Select the units again with this voice.`,
        );
      }
      return {
        recording: units.recording[unit],
        start: units.start[unit],
        end: units.start[unit] + units.length[unit],
      };
    },
    unitsOf(phone, half, neighbour) {
      const starts = groupStarts.all();
      const first = groupOf(phone, half, neighbour ?? 0, phoneCount);
      const from = starts[first];
      const to = starts[first + (neighbour === undefined ? phoneCount : 1)];
      return order.covering(4 * from, 4 * to).subarray(from, to) as Uint32Array;
    },
    envelope(unit, into, offset = 0) {
      const from = places.all()[unit] * ENVELOPE_SIZE;
      unpackEnvelope(envelopes.covering(from, from + ENVELOPE_SIZE) as Int8Array, from, into, offset);
    },
    envelopes(wanted, into) {
      const placeOf = places.all();
      const starts: number[] = [];
      for (let at = 0; at < wanted.length; at++) starts.push(placeOf[wanted[at]] * ENVELOPE_SIZE);
      for (let at = 0; at < starts.length; at++) envelopes.covering(starts[at], starts[at] + ENVELOPE_SIZE);
      unpackEnvelopes(envelopes.covering(0, 0) as Int8Array, starts, into);
    },
  };
  origins.set(inventory, sections);
  return inventory;
}
