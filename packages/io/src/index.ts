export { openAssets } from '#open-assets';
export type { Asset } from './assets.js';
export { type DecodeTextOptions, decodeText } from './decode-text.js';
export { type ErrorCode, HalfphoneError } from './error.js';
export { escapeMarkup } from './escape.js';
export { type Content, html, type Markup } from './html.js';
export { lazy } from './lazy.js';
export { type ModelFormat, packModel, unpackModel } from './pack.js';
export { type ArrayType, arrayTypeOf, bytesOf, type TypedArray, viewAs } from './typed-arrays.js';
