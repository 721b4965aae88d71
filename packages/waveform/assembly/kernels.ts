// The SIMD twins of src/kernels/plain.ts, which says what each one computes. Addresses are in bytes, and each kernel
// works on whole vectors of four samples, so it runs a little past `count`.

export function add(sums: usize, samples: usize, count: usize): void {
  for (let at: usize = 0; at < 4 * count; at += 16)
    v128.store(sums + at, f32x4.add(v128.load(sums + at), v128.load(samples + at)));
}

/** The samples past `count` must be zeros. */
export function peak(samples: usize, count: usize): f32 {
  // Without their signs, floats are in the order of their bits, and NaN comes after them all.
  let peaks = i32x4.splat(0);
  for (let at: usize = 0; at < 4 * count; at += 16) peaks = i32x4.max_s(peaks, f32x4.abs(v128.load(samples + at)));
  peaks = i32x4.max_s(peaks, i32x4.shuffle(peaks, peaks, 2, 3, 0, 1));
  return f32x4.extract_lane(i32x4.max_s(peaks, i32x4.shuffle(peaks, peaks, 1, 0, 3, 2)), 0);
}

export function toPcm16(samples: usize, count: usize, out: usize): void {
  for (let at: usize = 0; at < 2 * count; at += 8) {
    // Adding a half would round in single precision, so the part above the floor is compared instead.
    const scaled = f32x4.mul(v128.load(samples + 2 * at), f32x4.splat(0x8000));
    const floor = f32x4.floor(scaled);
    const roundsUp = f32x4.ge(f32x4.sub(scaled, floor), f32x4.splat(0.5));
    const whole = i32x4.sub(i32x4.trunc_sat_f32x4_s(floor), roundsUp);
    v128.store64_lane(out + at, i16x8.narrow_i32x4_s(whole, whole), 0);
  }
}
