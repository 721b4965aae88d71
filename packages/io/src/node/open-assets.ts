import { readFileSync } from 'node:fs';
import type { Asset, OpenAssets } from '../assets.js';
import { HalfphoneError } from '../error.js';
import { lazy } from '../lazy.js';

function readAsset(url: URL): Uint8Array {
  try {
    const file = readFileSync(url);
    return new Uint8Array(file.buffer, file.byteOffset, file.length);
  } catch (cause) {
    throw new HalfphoneError('not-found', `Cannot read ${url.pathname}. Install or build its package again.`, {
      cause,
    });
  }
}

export const openAssets: OpenAssets = async <Name extends string>(urls: Record<Name, URL>) => {
  const entries = Object.entries<URL>(urls).map(([name, url]) => [name, lazy(() => readAsset(url))]);
  return Object.fromEntries(entries) as Record<Name, Asset>;
};
