import { HalfphoneError } from './error.js';

const CONSTRUCTORS = {
  i8: Int8Array,
  u8: Uint8Array,
  i16: Int16Array,
  u16: Uint16Array,
  i32: Int32Array,
  u32: Uint32Array,
  f32: Float32Array,
  f64: Float64Array,
} as const;

export type ArrayType = keyof typeof CONSTRUCTORS;
export type TypedArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

/** The stored name of a typed array's element type, or undefined for any other value. */
export function arrayTypeOf(value: unknown): ArrayType | undefined {
  if (!ArrayBuffer.isView(value)) return undefined;
  return (Object.keys(CONSTRUCTORS) as ArrayType[]).find((type) => value instanceof CONSTRUCTORS[type]);
}

export function bytesOf(array: TypedArray): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

/** Views little-endian bytes as a typed array: in place where they are aligned, else as a copy. */
export function viewAs(type: string, bytes: Uint8Array): TypedArray {
  const View = Object.hasOwn(CONSTRUCTORS, type) ? CONSTRUCTORS[type as ArrayType] : undefined;
  if (!View || bytes.length % View.BYTES_PER_ELEMENT !== 0) {
    throw new HalfphoneError('corrupted', `${bytes.length} bytes are no array of type "${type}". Get the file again.`);
  }
  const aligned = bytes.byteOffset % View.BYTES_PER_ELEMENT === 0 ? bytes : new Uint8Array(bytes);
  return new View(aligned.buffer as ArrayBuffer, aligned.byteOffset, aligned.length / View.BYTES_PER_ELEMENT);
}
