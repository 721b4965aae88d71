/** A package may import only those of earlier layers. A name that ends in `*` stands for all that start with it. */
const LAYERS: readonly (readonly string[])[] = [
  ['io'],
  ['utterance', 'dsp', 'learn'],
  ['text', 'hmm', 'voice'],
  ['text-*', 'prosody', 'unit-selection', 'unit-fusion', 'waveform'],
  ['corpus'],
  ['voice-builder'],
  ['lab'],
  ['voice-*', 'playground'],
  ['halfphone'],
];

/** Packages up to this layer run in a browser, apart from their `src/node`. */
const LAST_BROWSER_LAYER = 3;

/** The layer of a package's folder, or -1. */
export function layerOf(folder: string): number {
  const exact = LAYERS.findIndex((names) => names.includes(folder));
  if (exact >= 0) return exact;
  return LAYERS.findIndex((names) => names.some((name) => name.endsWith('*') && folder.startsWith(name.slice(0, -1))));
}

/** `file` is a path within the package, with forward slashes. */
export function runsInBrowser(folder: string, file: string): boolean {
  if (!file.startsWith('src/') || /^src\/(node|cli|serve(?!\/browser))\//.test(file)) return false;
  return ['halfphone', 'playground'].includes(folder) || layerOf(folder) <= LAST_BROWSER_LAYER;
}

/** A voice's recipe is compiled with its package, but only a checkout runs it. */
export function isShipped(file: string): boolean {
  return /^(src|bin)\//.test(file) && !file.startsWith('src/recipe/');
}
