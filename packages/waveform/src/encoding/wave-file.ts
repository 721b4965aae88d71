import * as wavefile from 'wavefile';

type Library = Pick<typeof wavefile, 'WaveFile'>;

/** Bundlers see the package's named export. Node sees a CommonJS module with everything under `default`. */
function unwrap(library: Library & { readonly default?: Library }): Library {
  return library.default ?? library;
}

/** A mono file. `depth` is one of wavefile's bit-depth codes. */
export function waveFileOf(
  sampleRate: number,
  depth: string,
  samples: ArrayLike<number>,
): InstanceType<Library['WaveFile']> {
  const file = new (unwrap(wavefile).WaveFile)();
  file.fromScratch(1, sampleRate, depth, samples);
  return file;
}
