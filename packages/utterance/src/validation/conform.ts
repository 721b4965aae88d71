// Checks a value against a shape and gives a fresh copy of it.
import { HalfphoneError } from '@halfphone/io';
import { STAGES, type StageName } from '../schema.js';
import type { AnyShape, NumberArray, NumberRange, RecordKind } from './shape.js';

/** An utterance from outside is wrong at `path`, such as `sentences[0].tokens[2].words[0].text`. */
export class UtteranceError extends HalfphoneError {
  readonly path: string;

  constructor(path: string, problem: string) {
    super('invalid-input', `The utterance is invalid: ${path || 'it'} ${problem}.`);
    this.path = path;
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function mismatch(path: string, expected: string, value: unknown): UtteranceError {
  if (value === undefined) return new UtteranceError(path, `is missing; it must be ${expected}`);
  let found = typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : typeof value;
  if (Array.isArray(value)) found = `a list of ${value.length}`;
  else if (value === null || typeof value === 'number' || typeof value === 'boolean') found = String(value);
  return new UtteranceError(path, `must be ${expected}, not ${found}`);
}

function inRange(value: unknown, { min, max, integer }: NumberRange): value is number {
  return typeof value === 'number' && value >= min && value <= max && (!integer || Number.isInteger(value));
}

function describeRange({ min, max, integer }: NumberRange): string {
  return `a ${integer ? 'whole ' : ''}number from ${min}${max === Number.MAX_SAFE_INTEGER ? '' : ` to ${max}`}`;
}

function conformNumbers(value: unknown, shape: AnyShape & { kind: 'numbers' }, path: string): NumberArray {
  if (typeof value !== 'object' || value === null) throw mismatch(path, 'a list of numbers', value);
  // Plain JSON.stringify writes a typed array as {"0": ..., "1": ...}.
  const items = value as ArrayLike<unknown>;
  const length = Array.isArray(value) || ArrayBuffer.isView(value) ? items.length : Object.keys(value).length;
  const array = new shape.Type(length);
  for (let index = 0; index < length; index++) {
    const item = items[index];
    if (!inRange(item, shape)) throw mismatch(`${path}[${index}]`, describeRange(shape), item);
    array[index] = item;
  }
  return array;
}

export function existsAt({ from = 'words', until = 'audio' }: AnyShape, stage: StageName): boolean {
  const index = STAGES.indexOf(stage);
  return index >= STAGES.indexOf(from) && index <= STAGES.indexOf(until);
}

function conformRecord(value: unknown, { fields, rule }: RecordKind, stage: StageName, path: string): unknown {
  if (!isRecord(value)) throw mismatch(path, 'an object', value);
  const pathTo = (field: string): string => (path ? `${path}.${field}` : field);
  const copy: Record<string, unknown> = {};
  for (const name in fields) {
    const shape = fields[name];
    // Python writes None for what it does not know.
    if (!existsAt(shape, stage) || (shape.optional && (value[name] ?? undefined) === undefined)) continue;
    copy[name] = conform(value[name], shape, stage, pathTo(name));
  }
  const unknown = Object.keys(value).find((name) => !Object.hasOwn(fields, name) && value[name] !== undefined);
  if (unknown !== undefined) {
    throw new UtteranceError(pathTo(unknown.slice(0, 40)), `is none of the fields ${Object.keys(fields).join(', ')}`);
  }
  const problem = rule?.(copy as never);
  if (problem) throw new UtteranceError(pathTo(problem[0]), problem[1]);
  return copy;
}

/** Fields of other stages than `stage` are dropped, so lowering an utterance's stage takes it back. */
export function conform(value: unknown, shape: AnyShape, stage: StageName, path: string): unknown {
  const demand = (holds: boolean, expected: () => string): unknown => {
    if (holds) return value;
    throw mismatch(path, expected(), value);
  };
  switch (shape.kind) {
    case 'text':
      return demand(typeof value === 'string', () => 'text');
    case 'flag':
      return demand(typeof value === 'boolean', () => 'true or false');
    case 'choice':
      return demand(shape.values.includes(value as string), () => `one of ${shape.values.join(', ')}`);
    case 'number':
      return demand(inRange(value, shape), () => describeRange(shape));
    case 'numbers':
      return conformNumbers(value, shape, path);
    case 'list': {
      if (!Array.isArray(value)) throw mismatch(path, 'a list', value);
      demand(value.length >= shape.min, () => `a list of at least ${shape.min}`);
      demand(value.length <= shape.max, () => `a list of at most ${shape.max}`);
      return Array.from(value, (item, index) => conform(item, shape.item, stage, `${path}[${index}]`));
    }
    case 'name-or':
      return typeof value === 'string' ? value : conform(value, shape.record, stage, path);
    case 'record':
      return conformRecord(value, shape, stage, path);
  }
}
