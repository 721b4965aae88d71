// The envelope that each half-phone should come out with.
import { ENVELOPE_ORDER, ENVELOPE_POINTS, ENVELOPE_SIZE, type Inventory } from '@halfphone/voice';
import { kernelsFor } from '../kernels/fastest.js';
import type { Settings } from '../options.js';
import { isRelease, type Slot } from '../timing/slots.js';
import { secondariesOf } from './method.js';
import { spreadVowel } from './vowel-space.js';

/** Stored envelopes are smoothed over time, which hides the more variance the finer the detail: this share at the finest. */
const HIDDEN_VARIANCE = 0.5;
const MOST_DEEPENING = 2;
/** In dB². It keeps a single steady sound, which has no variance to restore, as it is. */
const LEAST_VARIANCE = 0.05;

interface Fused {
  readonly slot: Slot;
  readonly envelope: Float32Array;
  /** The primary unit's. */
  readonly own: Float32Array;
}

/** Turns the primary unit's envelope into the mean with the others, steered. False if there is nothing to fuse with. */
function fuse({ slot, envelope }: Fused, inventory: Inventory, settings: Settings, scratch: Float32Array): boolean {
  const others = secondariesOf(slot, settings);
  const predicted =
    settings.steering > 0 && slot.choice.envelope?.length === ENVELOPE_SIZE ? slot.choice.envelope : undefined;
  if (slot.phone.manner === 'pause' || (others.length === 0 && !predicted)) return false;
  const { mix } = kernelsFor(inventory.sampleRate);
  for (const unit of others) {
    inventory.envelope(unit, scratch);
    mix(envelope, 1, scratch, 1);
  }
  const steering = predicted ? settings.steering : 0;
  mix(envelope, (1 - steering) / (others.length + 1), predicted ?? scratch, steering);
  return true;
}

/** Each coefficient's mean and variance over time. */
function momentsOf(all: readonly Fused[], which: 'envelope' | 'own'): { means: Float64Array; variances: Float64Array } {
  const [means, squares] = [new Float64Array(ENVELOPE_ORDER), new Float64Array(ENVELOPE_ORDER)];
  const length = all.reduce((sum, { slot }) => sum + slot.end - slot.start, 0);
  for (const { slot, [which]: envelope } of all) {
    // The two inner points are enough, for they take in the whole unit.
    const weight = (slot.end - slot.start) / length / 2;
    for (let k = 0; k < ENVELOPE_ORDER; k++) {
      const early = envelope[ENVELOPE_ORDER + k];
      const late = envelope[2 * ENVELOPE_ORDER + k];
      means[k] += weight * (early + late);
      squares[k] += weight * (early * early + late * late);
    }
  }
  return { means, variances: squares.map((square, k) => square - means[k] ** 2 + LEAST_VARIANCE) };
}

/**
 * Applies clarity, then gives each coefficient back the variance that the recorded units had and averaging took away.
 * The sentence keeps its mean spectrum, which is much of what makes it this speaker.
 */
function sharpen(all: readonly Fused[], { clarity, contrast }: Settings, sampleRate: number): void {
  const before = momentsOf(all, 'envelope').means;
  for (const { slot, envelope } of clarity > 0 ? all : []) {
    for (let point = 0; point < ENVELOPE_POINTS; point++) {
      const share = (slot.half + point / (ENVELOPE_POINTS - 1)) / 2;
      spreadVowel(envelope, point * ENVELOPE_ORDER, slot.phone, share, clarity, sampleRate);
    }
  }
  const { means: after, variances } = momentsOf(all, 'envelope');
  const scales = momentsOf(all, 'own').variances.map((recorded, k) =>
    k === 0
      ? 1
      : Math.max(
          1,
          Math.min(MOST_DEEPENING, Math.sqrt(((1 + (HIDDEN_VARIANCE * k) / ENVELOPE_ORDER) * recorded) / variances[k])),
        ) ** contrast,
  );
  for (const { envelope } of all) {
    for (let from = 0; from < ENVELOPE_SIZE; from += ENVELOPE_ORDER) {
      for (let k = 0; k < ENVELOPE_ORDER; k++)
        envelope[from + k] = before[k] + scales[k] * (envelope[from + k] - after[k]);
    }
  }
}

/** Moves both sides of a join toward their mean, and the points behind them a third as far. */
function smoothJoin(fused: Float32Array, right: number, smoothing: number): void {
  const left = right - ENVELOPE_ORDER;
  for (let k = 0; k < ENVELOPE_ORDER; k++) {
    const step = 0.5 * smoothing * (fused[right + k] - fused[left + k]);
    fused[left + k] += step;
    fused[left - ENVELOPE_ORDER + k] += step / 3;
    fused[right + k] -= step;
    fused[right + ENVELOPE_ORDER + k] -= step / 3;
  }
}

/** For each slot in turn, what must be added to its primary unit's envelope. */
export function envelopeCorrections(slots: readonly Slot[], inventory: Inventory, settings: Settings): Float32Array {
  const own = new Float32Array(slots.length * ENVELOPE_SIZE);
  for (let index = 0; index < slots.length; index++)
    inventory.envelope(slots[index].choice.primary, own, index * ENVELOPE_SIZE);
  const fused = own.slice();
  const scratch = new Float32Array(ENVELOPE_SIZE);
  const all = slots.map((slot, index) => {
    const [from, to] = [index * ENVELOPE_SIZE, (index + 1) * ENVELOPE_SIZE];
    return { slot, envelope: fused.subarray(from, to), own: own.subarray(from, to) };
  });
  sharpen(
    all.filter((each) => fuse(each, inventory, settings, scratch)),
    settings,
    inventory.sampleRate,
  );
  slots.forEach((slot, index) => {
    const before: Slot | undefined = slots[index - 1];
    // A burst is a step by nature, and so is the far end of a pause.
    const isSmooth =
      before?.end === slot.start &&
      !isRelease(slot) &&
      !(before.phone.manner === 'pause' && slot.phone.manner === 'pause');
    if (isSmooth) smoothJoin(fused, index * ENVELOPE_SIZE, settings.smoothing);
  });
  for (let i = 0; i < own.length; i++) fused[i] -= own[i];
  return fused;
}
