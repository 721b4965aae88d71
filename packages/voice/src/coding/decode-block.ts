import {
  BLOCK_SAMPLES,
  ESCAPE_BITS,
  ESCAPE_RUN,
  FIRST_MEAN,
  HEADER_BYTES,
  MOST_BLOCK_BYTES,
  nextMean,
  ORDER,
  predict,
  reflectionOf,
  riceBits,
  stepOf,
  stepUp,
} from './block.js';

const history: Float64Array = new Float64Array(ORDER + BLOCK_SAMPLES);
const predictor: Float64Array = new Float64Array(ORDER);
/** Reading ahead from a padded copy keeps every access in bounds, and so on the engine's fast path. */
const padded: Uint8Array = new Uint8Array(MOST_BLOCK_BYTES);
const words: DataView = new DataView(padded.buffer);

/** The next 25 or more bits, at the top of a word. */
function peek(position: number): number {
  return words.getInt32(position >> 3) << (position & 7);
}

export function decodeBlock(bytes: Uint8Array, samples: Float32Array): void {
  if (bytes.length <= HEADER_BYTES || bytes.length > padded.length) {
    samples.fill(0);
    return;
  }
  padded.set(bytes);
  for (let order = 0; order < ORDER; order++) stepUp(predictor, order, reflectionOf(bytes[1 + order]));
  const step = stepOf(bytes[0]);
  let position = HEADER_BYTES * 8;
  let mean = FIRST_MEAN;
  for (let n = 0; n < BLOCK_SAMPLES; n++) {
    const ahead = peek(position);
    const run = Math.clz32(ahead);
    let code: number;
    if (run < ESCAPE_RUN) {
      const low = riceBits(mean);
      code = (run << low) | ((ahead >>> (31 - run - low)) & ((1 << low) - 1));
      position += run + 1 + low;
    } else {
      code = peek(position + ESCAPE_RUN) >>> (32 - ESCAPE_BITS);
      position += ESCAPE_RUN + ESCAPE_BITS;
    }
    mean = nextMean(mean, code);
    history[ORDER + n] = predict(predictor, history, n) + ((code >> 1) ^ -(code & 1)) * step;
  }
  samples.set(history.subarray(ORDER));
}
