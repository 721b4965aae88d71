import { findPitchMarks, trackPitch } from '@halfphone/dsp';
import { HalfphoneError } from '@halfphone/io';
import { type Audio, type PhoneSet, phoneContexts, phoneSetOf, segmentsOf, type Utterance } from '@halfphone/utterance';
import { halve } from './halve.js';
import type { UnitColumns } from './inventory.js';
import { PHONE_COLUMNS } from './layout.js';
import { measureEnvelopes } from './measure-envelopes.js';
import { type PhoneColumns, type PhoneFeatures, phoneFeatures } from './phone-features.js';
import { encodeSignal, markBefore } from './recorded-signal.js';
import type { PitchMarks } from './unit-source.js';

export interface AlignedRecording {
  readonly id: string;
  /** Its phones and pauses follow each other from time 0, with the durations that they have in the audio. */
  readonly utterance: Utterance<'prosody'>;
  readonly audio: Audio;
  /** Found here if not given. */
  readonly marks?: PitchMarks;
  /** For each phone and pause, whether to keep it from being chosen. */
  readonly unusable?: readonly boolean[];
}

export interface DescribeOptions {
  /** Bits a sample of stored audio, from 2 to 16. At the default, 7, coding noise is about 45 dB below the speech. */
  readonly bits?: number;
}

/** One recording's share of an inventory. It is plain data, so it can be made in a worker and cached. */
export interface RecordingUnits {
  readonly id: string;
  readonly sampleRate: number;
  readonly phoneSet: string | PhoneSet;
  readonly phones: PhoneColumns;
  readonly units: Omit<UnitColumns, 'recording'>;
  readonly envelopes: Int8Array;
  readonly signal: Uint8Array;
  readonly markCount: number;
  readonly sampleCount: number;
}

/** Labels may run past the audio by rounding; by more, they belong to another recording. */
const OVERRUN_SECONDS = 0.05;
/** Windows reach this far beyond a unit. */
const MARGIN_SECONDS = 0.02;

function f0At(marks: PitchMarks, sample: number, sampleRate: number): number {
  const { positions, voiced } = marks;
  const mark = markBefore(marks, sample);
  if (!voiced[mark] || !voiced[mark + 1]) return 0;
  const first = voiced[mark - 1] ? mark - 1 : mark;
  const last = voiced[mark + 2] ? mark + 2 : mark + 1;
  return Math.round((sampleRate * (last - first)) / (positions[last] - positions[first]));
}

function levelOf(samples: Float32Array): number {
  let sum = 0;
  for (const sample of samples) sum += sample * sample;
  return Math.round(10 * Math.log10(sum / Math.max(1, samples.length) + 1e-10));
}

function toColumns(features: readonly PhoneFeatures[]): PhoneColumns {
  const entries = Object.entries(PHONE_COLUMNS).map(([name, type]) => {
    const values = features.map((phone) => phone[name as keyof PhoneFeatures]);
    return [name, type === 'u16' ? Uint16Array.from(values) : Uint8Array.from(values)];
  });
  return Object.fromEntries(entries);
}

function cutUnits(
  { id, utterance, audio }: AlignedRecording,
  phoneSet: PhoneSet,
  features: readonly PhoneFeatures[],
): { start: Uint32Array; length: Uint16Array } {
  const { samples, sampleRate } = audio;
  const start = new Uint32Array(2 * features.length);
  const length = new Uint16Array(2 * features.length);
  let time = 0;
  const now = (): number => Math.min(samples.length, Math.round(time * sampleRate));
  utterance.sentences.flatMap(segmentsOf).forEach(({ phone }, index) => {
    const from = now();
    time += phone.duration;
    const [a, b, c, d] = halve(audio, phoneSet.phones[features[index].phone], from, now());
    start.set([a, c], 2 * index);
    length.set([b - a, d - c], 2 * index);
  });
  if (features.length === 0 || !(time <= samples.length / sampleRate + OVERRUN_SECONDS)) {
    throw new HalfphoneError(
      'invalid-input',
      `"${id}" has ${features.length} phones that last ${time.toFixed(2)} s, and ${(samples.length / sampleRate).toFixed(2)} s of audio. Align it again.`,
    );
  }
  return { start, length };
}

/** Cuts a recording into half-phones, measures them, and codes its audio. */
export function describeRecording(recording: AlignedRecording, { bits = 7 }: DescribeOptions = {}): RecordingUnits {
  if (!(bits >= 2 && bits <= 16))
    throw new HalfphoneError('usage', `Audio cannot be stored in ${bits} bits a sample. Use 2 to 16.`);
  const { id, utterance, audio, unusable } = recording;
  const { samples, sampleRate } = audio;
  const marks = recording.marks ?? findPitchMarks(audio, trackPitch(audio));
  if (marks.positions.length < 2)
    throw new HalfphoneError('invalid-input', `"${id}" has fewer than two pitch marks. Give a longer recording.`);
  const phoneSet = phoneSetOf(utterance);
  const features = utterance.sentences.flatMap((sentence) =>
    phoneFeatures(phoneContexts(sentence, phoneSet), phoneSet),
  );
  const { start, length } = cutUnits(recording, phoneSet, features);
  const f0 = (share: number): Uint16Array =>
    length.map((count, unit) => f0At(marks, start[unit] + share * count, sampleRate));
  const margin = MARGIN_SECONDS * sampleRate;
  let next = 0;
  const isNeeded = (from: number, to: number): boolean => {
    while (next < start.length && start[next] + length[next] + margin <= from) next++;
    return next < start.length && start[next] - margin < to;
  };
  const signal = encodeSignal(samples, marks, bits, isNeeded);
  return {
    id,
    sampleRate,
    phoneSet: utterance.phoneSet,
    phones: toColumns(features),
    units: {
      start,
      length,
      f0Start: f0(0),
      f0Middle: f0(0.5),
      f0End: f0(1),
      energy: Int8Array.from(start, (from, unit) => levelOf(samples.subarray(from, from + length[unit]))),
      usable: Uint8Array.from(length, (count, unit) => (count > 0 && !unusable?.[unit >> 1] ? 1 : 0)),
      continues: Uint8Array.from(start, (from, unit) => (from === start[unit - 1] + length[unit - 1] ? 1 : 0)),
    },
    envelopes: measureEnvelopes(audio, marks, start, length),
    signal,
    markCount: marks.positions.length,
    sampleCount: samples.length,
  };
}
