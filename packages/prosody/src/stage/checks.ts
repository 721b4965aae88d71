import { HalfphoneError } from '@halfphone/io';
import type { ProsodyTask } from '../parts.js';

/** A part may be the user's own, and a wrong answer would otherwise show only as broken sound, stages later. */
export function checked<T>(
  task: ProsodyTask,
  values: readonly T[],
  count: number,
  isSound: (value: T, index: number) => boolean = () => true,
): readonly T[] {
  if (values?.length !== count) {
    throw new HalfphoneError(
      'invalid-input',
      `The ${task} model gave ${values?.length} values. Make it give ${count}.`,
    );
  }
  const bad = values.findIndex((value, index) => !isSound(value, index));
  if (bad < 0) return values;
  throw new HalfphoneError(
    'invalid-input',
    `The ${task} model gave ${values[bad]} at position ${bad}. Make it give a usable number.`,
  );
}

export function isPositive(value: number): boolean {
  return value > 0 && Number.isFinite(value);
}
