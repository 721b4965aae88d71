// A network that has already heard two speakers. A voice that starts from it knows what contexts its own corpus lacks
// should sound like, and needs a fifth of the training.
import { type ModelFormat, openAssets, packModel, unpackModel } from '@halfphone/io';
import type { Network } from '@halfphone/learn';
import type { PhoneSet } from '@halfphone/utterance';

/** The version covers the network's inputs too. */
const SEED_FORMAT: ModelFormat = { kind: 'envelope-seed', version: 1 };
/** Weights are stored as bytes, with one step size for this many. */
const BLOCK = 64;

interface Seed {
  /** The phone set's symbols, in the order that the inputs have them. */
  readonly phones: string;
  readonly sizes: readonly number[];
  readonly steps: Float32Array;
  readonly codes: Int8Array;
}

function symbolsOf({ phones }: PhoneSet): string {
  return phones.map(({ symbol }) => symbol).join(' ');
}

export function packSeed({ sizes, weights }: Network, phoneSet: PhoneSet): Uint8Array {
  const steps = new Float32Array(Math.ceil(weights.length / BLOCK)).map(
    (_, block) => Math.max(1e-9, ...weights.subarray(block * BLOCK, (block + 1) * BLOCK).map(Math.abs)) / 127,
  );
  const codes = Int8Array.from(weights, (weight, at) => Math.round(weight / steps[Math.floor(at / BLOCK)]));
  return packModel(SEED_FORMAT, { phones: symbolsOf(phoneSet), sizes, steps, codes } satisfies Seed);
}

/** The bundled network, if it is for this phone set. */
export async function loadSeed(phoneSet: PhoneSet): Promise<Network | undefined> {
  const { seed } = await openAssets({ seed: new URL('../../models/envelope-seed.bin', import.meta.url) });
  const { phones, sizes, steps, codes } = unpackModel<Seed>(SEED_FORMAT, seed());
  if (phones !== symbolsOf(phoneSet)) return undefined;
  return { sizes, weights: Float32Array.from(codes, (code, at) => code * steps[Math.floor(at / BLOCK)]) };
}
