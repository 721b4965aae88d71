// Toshiba 3.2: GLM, TBL, C4.5 and CART are tried for each heteronym, and the one that validates best is kept.
import type { ModelFormat } from '@halfphone/io';
import type { Attributes } from './attributes.js';
import { C45 } from './methods/c45.js';
import { CART } from './methods/cart.js';
import { GLM } from './methods/glm.js';
import { KEEP, type Method } from './methods/method.js';
import { TBL } from './methods/tbl.js';

export const HETERONYMS_FORMAT: ModelFormat = { kind: 'mandarin-heteronyms', version: 1 };
export const CLASSIFIER_FORMAT: ModelFormat = { kind: 'mandarin-heteronym', version: 1 };

export type MethodName = 'tbl' | 'c4.5' | 'cart' | 'glm';

/** In order of preference, which settles ties. */
export const METHODS: Readonly<Record<MethodName, Method<unknown>>> = { tbl: TBL, 'c4.5': C45, cart: CART, glm: GLM };

export interface Classifier {
  readonly method: MethodName;
  /** The readings that labels 1, 2 and so on stand for. */
  readonly readings: readonly string[];
  readonly model: unknown;
}

/** Each character's classifier is packed on its own, and unpacked when the character is first met. */
export type HeteronymModel = Readonly<Record<string, Uint8Array>>;

export function classify({ method, readings, model }: Classifier, attributes: Attributes): string {
  const label = METHODS[method].predict(model, attributes);
  return label === KEEP ? attributes.guess : readings[label - 1];
}
