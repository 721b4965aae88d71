import type { Asset, OpenAssets } from './assets.js';
import { HalfphoneError } from './error.js';

async function fetchAsset(url: URL): Promise<Asset> {
  const response = await fetch(url);
  if (!response.ok) {
    throw new HalfphoneError('not-found', `${url} answered ${response.status}. Serve this file beside your bundle.`);
  }
  const bytes = new Uint8Array(await response.arrayBuffer());
  return () => bytes;
}

export const openAssets: OpenAssets = async <Name extends string>(urls: Record<Name, URL>) => {
  const entries = Object.entries<URL>(urls).map(async ([name, url]) => [name, await fetchAsset(url)]);
  return Object.fromEntries(await Promise.all(entries)) as Record<Name, Asset>;
};
