import { HalfphoneError } from '@halfphone/io';
import { checkSize, nestedTooDeep, UTTERANCE_LIMITS } from './limits.js';
import type { AnyUtterance, StageName, Utterance } from './schema.js';
import type { NumberArray } from './validation/shape.js';
import { validateUtterance } from './validation/validate.js';

/** Nine digits give every 32-bit float back exactly, in half the room that a double's digits take. */
export function plainNumbers(array: NumberArray): number[] {
  return array instanceof Float32Array ? Array.from(array, (value) => Number(value.toPrecision(9))) : Array.from(array);
}

/** JSON with typed arrays as plain lists, which any language can read. Without `indent` it is one line. */
export function utteranceToJson<S extends StageName>(
  utterance: Utterance<S> | AnyUtterance,
  { indent = 0 }: { readonly indent?: number } = {},
): string {
  return JSON.stringify(
    utterance,
    (_key, value) => (ArrayBuffer.isView(value) ? plainNumbers(value as NumberArray) : value),
    indent,
  );
}

function checkNesting(json: string): void {
  let depth = 0;
  let quoted = false;
  for (let index = 0; index < json.length; index++) {
    const character = json[index];
    if (character === '"') quoted = !quoted;
    else if (quoted) index += character === '\\' ? 1 : 0;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > UTTERANCE_LIMITS.nesting) {
      throw nestedTooDeep('JSON');
    }
  }
}

/** Reads and validates what `utteranceToJson` or plain `JSON.stringify` wrote. */
export function utteranceFromJson(json: string): AnyUtterance {
  checkSize(json, 'JSON', UTTERANCE_LIMITS.jsonCharacters);
  checkNesting(json);
  let data: unknown;
  try {
    data = JSON.parse(json.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new HalfphoneError('invalid-input', `The utterance is not JSON: ${(cause as Error).message}.`, { cause });
  }
  return validateUtterance(data);
}
