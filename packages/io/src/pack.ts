// A model is plain data: JSON values and typed arrays. Packed, the arrays follow the JSON as aligned raw bytes, so
// that loading a large model parses only its outline. Layout: "HPM1", the JSON's length (u32), the JSON, the arrays.
import { HalfphoneError } from './error.js';
import { arrayTypeOf, bytesOf, type TypedArray, viewAs } from './typed-arrays.js';

const MAGIC = 0x314d5048;
const PREFIX_BYTES = 8;
const ARRAY_KEY = '$array';

/** Names a stored format. Raise `version` whenever older code could misread what newer code writes. */
export interface ModelFormat {
  readonly kind: string;
  readonly version: number;
}

interface Outline extends ModelFormat {
  readonly arrayBytes: number;
}

function alignUp(length: number): number {
  return Math.ceil(length / 8) * 8;
}

export function packModel(format: ModelFormat, model: unknown): Uint8Array {
  const arrays: { bytes: Uint8Array; offset: number }[] = [];
  let arrayBytes = 0;
  const body = JSON.stringify(model, function (this: Record<string, unknown>, key: string, value: unknown) {
    // `this[key]`, because Node's Buffer has turned itself into JSON before `value` gets here.
    const type = arrayTypeOf(this[key]);
    if (type) {
      const entry = { bytes: bytesOf(this[key] as TypedArray), offset: arrayBytes };
      arrays.push(entry);
      arrayBytes += alignUp(entry.bytes.length);
      return { [ARRAY_KEY]: [type, entry.offset, entry.bytes.length] };
    }
    if (value instanceof Map || value instanceof Set || (typeof value === 'number' && !Number.isFinite(value))) {
      throw new HalfphoneError('usage', `"${key}" in the ${format.kind} model is ${value}. Store finite plain data.`);
    }
    return value;
  });
  const outline: Outline = { kind: format.kind, version: format.version, arrayBytes };
  const json = new TextEncoder().encode(`[${JSON.stringify(outline)},${body}]`);
  const arraysStart = alignUp(PREFIX_BYTES + json.length);
  const packed = new Uint8Array(arraysStart + arrayBytes);
  new Uint32Array(packed.buffer, 0, 2).set([MAGIC, json.length]);
  packed.set(json, PREFIX_BYTES);
  for (const { bytes, offset } of arrays) packed.set(bytes, arraysStart + offset);
  return packed;
}

function withArrays(value: unknown, arrays: Uint8Array): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const fields = value as Record<string, unknown>;
  const reference = fields[ARRAY_KEY];
  if (Array.isArray(reference)) {
    return viewAs(reference[0], arrays.subarray(reference[1], reference[1] + reference[2]));
  }
  for (const key of Object.keys(fields)) {
    if (typeof fields[key] === 'object') fields[key] = withArrays(fields[key], arrays);
  }
  return value;
}

function readOutline(json: Uint8Array, kind: string): [Outline, unknown] {
  try {
    const [outline, body] = JSON.parse(new TextDecoder().decode(json));
    if (Number.isInteger(outline.version) && Number.isInteger(outline.arrayBytes)) return [outline, body];
  } catch {
    // Reported below, with the outlines that parse but say nothing.
  }
  throw new HalfphoneError('corrupted', `The ${kind} model is damaged. Get or train it again.`);
}

/** The inverse of `packModel`. The model's typed arrays are views of `bytes`. */
export function unpackModel<Model>(format: ModelFormat, bytes: Uint8Array): Model {
  const { kind } = format;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < PREFIX_BYTES || view.getUint32(0, true) !== MAGIC) {
    throw new HalfphoneError('invalid-input', `This is not a Halfphone model file. Give a ${kind} model.`);
  }
  const jsonEnd = PREFIX_BYTES + view.getUint32(4, true);
  const cutOff = (): Error => new HalfphoneError('truncated', `The ${kind} model is cut off. Get or train it again.`);
  if (jsonEnd > bytes.length) throw cutOff();
  const [outline, body] = readOutline(bytes.subarray(PREFIX_BYTES, jsonEnd), kind);
  if (outline.kind !== kind) {
    throw new HalfphoneError('invalid-input', `This is a ${outline.kind} model. Give a ${kind} model.`);
  }
  if (outline.version > format.version) {
    throw new HalfphoneError(
      'newer-version',
      `The ${kind} model has version ${outline.version}; this release reads up to ${format.version}. Upgrade Halfphone.`,
    );
  }
  const arrays = bytes.subarray(alignUp(jsonEnd));
  if (arrays.length < outline.arrayBytes) throw cutOff();
  return withArrays(body, arrays) as Model;
}
