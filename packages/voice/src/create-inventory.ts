import { bytesOf, HalfphoneError, type TypedArray, viewAs } from '@halfphone/io';
import { phoneSetOf } from '@halfphone/utterance';
import { checksum } from './checksum.js';
import type { RecordingUnits } from './describe-recording.js';
import { ENVELOPE_SIZE } from './envelope.js';
import type { Inventory } from './inventory.js';
import { joinBytes } from './join-bytes.js';
import { groupOf, OTHER_SECTIONS, PHONE_COLUMNS, UNIT_COLUMNS } from './layout.js';
import { openInventory } from './open-inventory.js';
import { memorySection, type Section } from './sections.js';

/** A counting sort of the units by phone, half and outer neighbour. */
function sortUnits(
  recordings: readonly RecordingUnits[],
  phoneCount: number,
): Record<'order' | 'places' | 'groupStarts', Uint32Array> {
  const unusableGroup = 2 * phoneCount * phoneCount;
  const groups = recordings.flatMap(({ phones, units }) =>
    Array.from(units.usable, (usable, unit) => {
      const neighbours = unit & 1 ? phones.next : phones.previous;
      return usable ? groupOf(phones.phone[unit >> 1], unit & 1, neighbours[unit >> 1], phoneCount) : unusableGroup;
    }),
  );
  const groupStarts = new Uint32Array(unusableGroup + 1);
  for (const group of groups) if (group < unusableGroup) groupStarts[group + 1]++;
  for (let group = 0; group < unusableGroup; group++) groupStarts[group + 1] += groupStarts[group];
  const next = groupStarts.slice();
  const places = Uint32Array.from(groups, (group) => next[group]++);
  const order = new Uint32Array(groups.length);
  for (let unit = 0; unit < places.length; unit++) order[places[unit]] = unit;
  return { order, places, groupStarts };
}

function checkAlike(recordings: readonly RecordingUnits[]): void {
  if (recordings.length === 0) throw new HalfphoneError('usage', 'An inventory needs recordings. Give at least one.');
  const [first] = recordings;
  const odd = recordings.find(
    (other) => other.sampleRate !== first.sampleRate || phoneSetOf(other).name !== phoneSetOf(first).name,
  );
  if (odd) {
    throw new HalfphoneError(
      'invalid-input',
      `"${odd.id}" and "${first.id}" differ in sample rate or phone set. Resample or transcribe them alike.`,
    );
  }
}

/** Joins described recordings into one inventory. Its units keep the order of `recordings`. */
export function createInventory(recordings: readonly RecordingUnits[]): Inventory {
  checkAlike(recordings);
  const phoneSet = phoneSetOf(recordings[0]);
  const sections = new Map<string, Section>();
  for (const [name, type] of Object.entries(PHONE_COLUMNS)) {
    const parts = recordings.map(({ phones }) => phones[name as keyof typeof PHONE_COLUMNS]);
    sections.set(`phone.${name}`, memorySection(type, viewAs(type, joinBytes(parts))));
  }
  for (const [name, type] of Object.entries(UNIT_COLUMNS)) {
    const parts = recordings.map(({ units }, index) =>
      name === 'recording'
        ? new Uint32Array(units.start.length).fill(index)
        : units[name as keyof RecordingUnits['units']],
    );
    sections.set(`unit.${name}`, memorySection(type, viewAs(type, joinBytes(parts))));
  }
  const sorted = sortUnits(recordings, phoneSet.phones.length);
  const envelopes = new Int8Array(sorted.order.length * ENVELOPE_SIZE);
  const signalIndex = new Float64Array(3 * recordings.length);
  let unit = 0;
  let signalStart = 0;
  recordings.forEach((recording, index) => {
    for (let from = 0; from < recording.envelopes.length; from += ENVELOPE_SIZE) {
      envelopes.set(recording.envelopes.subarray(from, from + ENVELOPE_SIZE), sorted.places[unit++] * ENVELOPE_SIZE);
    }
    signalIndex.set([signalStart, recording.markCount, recording.sampleCount], 3 * index);
    signalStart += recording.signal.length;
  });
  const others: Record<keyof typeof OTHER_SECTIONS, TypedArray> = {
    ...sorted,
    envelopes,
    recordings: new TextEncoder().encode(JSON.stringify(recordings.map(({ id }) => id))),
    signalIndex,
    signals: joinBytes(recordings.map(({ signal }) => signal)),
  };
  for (const [name, array] of Object.entries(others))
    sections.set(name, memorySection(OTHER_SECTIONS[name as keyof typeof others], array));
  const hash = [...sections.values()].reduce((seed, section) => checksum(bytesOf(section.all()), seed), 0);
  const id = `${unit}-${hash.toString(16).padStart(8, '0')}`;
  return openInventory({ id, sampleRate: recordings[0].sampleRate, phoneSet, size: unit }, sections);
}
