// The envelope that each half-phone should come out with.
import { ENVELOPE_ORDER, ENVELOPE_POINTS, ENVELOPE_SIZE, type Inventory } from '@halfphone/voice';
import { kernelsFor } from '../kernels/fastest.js';
import type { Settings } from '../options.js';
import { isRelease, type Slot } from '../timing/slots.js';
import { secondariesOf } from './method.js';
import { spreadVowel } from './vowel-space.js';

/** Level and tilt are left out of contrast: raising them would only make the voice louder and darker. */
const FIRST_CONTRASTED = 2;

function fuse(
  slot: Slot,
  inventory: Inventory,
  settings: Settings,
  own: Float32Array,
  fused: Float32Array,
  scratch: Float32Array,
): void {
  fused.set(own);
  const others = secondariesOf(slot, settings);
  const predicted =
    settings.steering > 0 && slot.choice.envelope?.length === ENVELOPE_SIZE ? slot.choice.envelope : undefined;
  if (slot.phone.manner === 'pause' || (others.length === 0 && !predicted)) return;
  const { mix } = kernelsFor(inventory.sampleRate);
  for (const unit of others) {
    inventory.envelope(unit, scratch);
    mix(fused, 1, scratch, 1);
  }
  const steering = predicted ? settings.steering : 0;
  const deepening = 1 + settings.contrast;
  mix(fused, (deepening * (1 - steering)) / (others.length + 1), predicted ?? own, deepening * steering);
  for (let from = 0; from < ENVELOPE_SIZE; from += ENVELOPE_ORDER)
    for (let k = 0; k < FIRST_CONTRASTED; k++) fused[from + k] /= deepening;
  for (let point = 0; point < ENVELOPE_POINTS && settings.clarity > 0; point++) {
    const share = (slot.half + point / (ENVELOPE_POINTS - 1)) / 2;
    spreadVowel(fused, point * ENVELOPE_ORDER, slot.phone, share, settings.clarity, inventory.sampleRate);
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
  const fused = new Float32Array(own.length);
  const scratch = new Float32Array(ENVELOPE_SIZE);
  slots.forEach((slot, index) => {
    const from = index * ENVELOPE_SIZE;
    inventory.envelope(slot.choice.primary, own, from);
    fuse(
      slot,
      inventory,
      settings,
      own.subarray(from, from + ENVELOPE_SIZE),
      fused.subarray(from, from + ENVELOPE_SIZE),
      scratch,
    );
    const before: Slot | undefined = slots[index - 1];
    // A burst is a step by nature, and so is the far end of a pause.
    const isSmooth =
      before?.end === slot.start &&
      !isRelease(slot) &&
      !(before.phone.manner === 'pause' && slot.phone.manner === 'pause');
    if (isSmooth) smoothJoin(fused, from, settings.smoothing);
  });
  for (let i = 0; i < own.length; i++) fused[i] -= own[i];
  return fused;
}
