// The twins of the plain code in src/checksum.ts, src/coding/ and src/envelope.ts. All give the very same numbers.
// Addresses are in bytes.

const BLOCK_SAMPLES = 512;
const ORDER = 12;
const HEADER_BYTES = 1 + ORDER;
const ESCAPE_RUN = 12;
const ESCAPE_BITS = 20;
const FIRST_MEAN = 256;

export function hashWords(words: usize, count: i32, hash: i32): i32 {
  for (const end = words + <usize>(count << 2); words < end; words += 4)
    hash = (rotl<i32>(hash, 13) ^ load<i32>(words)) * <i32>0x9e3779b1;
  return hash;
}

@inline function double(array: usize, index: i32): f64 {
  return load<f64>(array + <usize>(index << 3));
}

@inline function peek(bytes: usize, position: i32): u32 {
  const at = bytes + <usize>(position >> 3);
  const word = load<u32>(at);
  return ((rotl<u32>(word, 8) & 0x00ff00ff) | (rotr<u32>(word, 8) & 0xff00ff00)) << (position & 7);
}

/** `reflections` has a double for each code, `a` room for ORDER doubles, and `history` starts with ORDER zeros. */
export function decodeBlock(bytes: usize, step: f64, reflections: usize, a: usize, history: usize, samples: usize): void {
  for (let order = 0; order < ORDER; order++) {
    const reflection = double(reflections, load<u8>(bytes + <usize>order, 1));
    for (let low = 0, high = order - 1; low <= high; low++, high--) {
      const first = double(a, low), second = double(a, high);
      store<f64>(a + <usize>(low << 3), first - reflection * second);
      store<f64>(a + <usize>(high << 3), second - reflection * first);
    }
    store<f64>(a + <usize>(order << 3), reflection);
  }
  let position = HEADER_BYTES * 8;
  let mean = FIRST_MEAN;
  let last: f64 = 0;
  for (let n = 0; n < BLOCK_SAMPLES; n++) {
    const ahead = peek(bytes, position);
    const run = <i32>clz<u32>(ahead);
    let code: i32;
    if (run < ESCAPE_RUN) {
      const low = 32 - clz<i32>(mean >> 5);
      code = (run << low) | (<i32>(ahead >>> (31 - run - low)) & ((1 << low) - 1));
      position += run + 1 + low;
    } else {
      code = <i32>(peek(bytes, position + ESCAPE_RUN) >>> (32 - ESCAPE_BITS));
      position += ESCAPE_RUN + ESCAPE_BITS;
    }
    mean += 2 * min<i32>(code, 4096) - (mean >> 3);
    const x = history + <usize>(n << 3);
    const oldest = load<f64>(a, 88) * load<f64>(x) + load<f64>(a, 80) * load<f64>(x, 8)
      + load<f64>(a, 72) * load<f64>(x, 16) + load<f64>(a, 64) * load<f64>(x, 24);
    const older = load<f64>(a, 56) * load<f64>(x, 32) + load<f64>(a, 48) * load<f64>(x, 40)
      + load<f64>(a, 40) * load<f64>(x, 48) + load<f64>(a, 32) * load<f64>(x, 56);
    last = oldest + older + load<f64>(a, 24) * load<f64>(x, 64) + load<f64>(a, 16) * load<f64>(x, 72)
      + load<f64>(a, 8) * load<f64>(x, 80) + load<f64>(a) * last + <f64>((code >> 1) ^ -(code & 1)) * step;
    store<f64>(x, last, 8 * ORDER);
    store<f32>(samples + <usize>(n << 2), <f32>last);
  }
}

/** Turns `count` signed bytes, a multiple of 4, into floats, each by its own scale and offset. */
export function unpack(codes: usize, count: usize, scales: usize, offsets: usize, values: usize): void {
  for (let i: usize = 0; i < count; i += 4) {
    const wide = i32x4.extend_low_i16x8_s(i16x8.extend_low_i8x16_s(v128.load32_zero(codes + i)));
    const scaled = f32x4.mul(f32x4.convert_i32x4_s(wide), v128.load(scales + 4 * i));
    v128.store(values + 4 * i, f32x4.add(scaled, v128.load(offsets + 4 * i)));
  }
}
