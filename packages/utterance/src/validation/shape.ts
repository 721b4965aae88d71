// A small language for describing plain data. One table written in it drives validation and the XML form, and the
// compiler holds that table to the schema's types.
import type { StageName } from '../schema.js';

export interface NumberRange {
  readonly min: number;
  readonly max: number;
  readonly integer?: boolean;
}

export type NumberArray = Int32Array | Uint8Array | Float32Array;

export interface RecordKind {
  readonly kind: 'record';
  readonly fields: Readonly<Record<string, AnyShape>>;
  /** What is wrong between the fields, once each is right by itself: the field to blame and why. */
  readonly rule?: (value: never) => readonly [field: string, problem: string] | undefined;
}

type Kind =
  | { readonly kind: 'text' | 'flag' }
  | { readonly kind: 'choice'; readonly values: readonly (string | number)[] }
  | ({ readonly kind: 'number' } & NumberRange)
  | ({ readonly kind: 'numbers'; readonly Type: new (length: number) => NumberArray } & NumberRange)
  | { readonly kind: 'list'; readonly item: AnyShape; readonly min: number; readonly max: number }
  | { readonly kind: 'name-or'; readonly record: AnyShape }
  | RecordKind;

interface Placement {
  readonly optional?: boolean;
  /** The first and last stage that have the field. */
  readonly from?: StageName;
  readonly until?: StageName;
  /** The attribute's or element's name, where it is not the field's. */
  readonly xml?: string;
}

export type AnyShape = Kind & Placement;

/** `type` never exists. It makes a shape fit exactly one type, so a field added to the schema must be added here. */
export type Shape<T> = AnyShape & { readonly type?: (value: T) => T };

export const text: Shape<string> = { kind: 'text' };
export const flag: Shape<boolean> = { kind: 'flag' };

export function number(min: number, max: number): Shape<number> {
  return { kind: 'number', min, max };
}

export function integer(min: number, max: number): Shape<number> {
  return { kind: 'number', min, max, integer: true };
}

export function choice<const T extends string | number>(...values: readonly T[]): Shape<T> {
  return { kind: 'choice', values };
}

export function numbers<T extends NumberArray>(Type: new (length: number) => NoInfer<T>, range: NumberRange): Shape<T> {
  return { kind: 'numbers', Type, ...range };
}

export function list<T>(item: Shape<T>, min = 0, max = Number.POSITIVE_INFINITY): Shape<readonly T[]> {
  return { kind: 'list', item, min, max };
}

export function pair<T>(item: Shape<T>): Shape<readonly [T, T]> {
  return { kind: 'list', item, min: 2, max: 2 };
}

export function record<T>(
  fields: { readonly [K in keyof Required<T>]: Shape<T[K]> },
  rule?: (value: T) => readonly [field: string, problem: string] | undefined,
): Shape<T> {
  return { kind: 'record', fields, rule };
}

export function nameOr<T>(shape: Shape<T>): Shape<string | T> {
  return { kind: 'name-or', record: shape };
}

export function optional<T>(shape: Shape<T>): Shape<T | undefined> {
  return { ...(shape as AnyShape), optional: true };
}

export function during<T>(from: StageName, shape: Shape<T>, until?: StageName): Shape<T> {
  return { ...shape, from, until };
}

export function named<T>(xml: string, shape: Shape<T>): Shape<T> {
  return { ...shape, xml };
}
