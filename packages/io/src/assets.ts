/** Gives a data file's bytes. The first call may read the file; later calls give the same array. */
export type Asset = () => Uint8Array;

/**
 * Opens a package's data files. Node reads each on first use, so that start-up pays only for what it needs; a browser
 * fetches them all first. Write each URL as `new URL('../models/x.bin', import.meta.url)`, which bundlers follow.
 */
export type OpenAssets = <Name extends string>(urls: Record<Name, URL>) => Promise<Record<Name, Asset>>;
