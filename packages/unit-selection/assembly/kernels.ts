// The twins of `roughCosts` and `lowest`, and of `envelopeDistance`. Addresses are in bytes.

// All that `roughCosts` compares of a phone lies in 16 bytes, so that a unit costs one wait for memory and not eight:
// previous, next, stress, tone and word edges (u8); from 6 the word, from 8 both lengths and from 12 both pitches (u16).

/** Copies a column of `width` bytes a phone into the records, from `field` on. */
export function interleave(column: usize, width: usize, count: usize, field: usize): void {
  for (let phone: usize = 0; phone < count; phone++) {
    if (width == 1) store<u8>(field + 16 * phone, load<u8>(column + phone));
    else if (width == 2) store<u16>(field + 16 * phone, load<u16>(column + 2 * phone));
    else store<u32>(field + 16 * phone, load<u32>(column + 4 * phone));
  }
}

/** `cost` if the two differ, without a branch, which would be guessed wrongly half the time. */
@inline function unless(a: i32, b: i32, cost: f64): f64 {
  return reinterpret<f64>(reinterpret<i64>(cost) & -<i64>(a != b));
}

export function roughCosts(
  records: usize, units: usize, count: usize, costs: usize, before: usize, after: usize,
  half: i32, stress: i32, tone: i32, wordEdges: i32, word: i32, isPause: bool, samples: f64, f0: f64,
): void {
  const beforeWeight = half == 0 ? 0.6 : 0.2, afterWeight = half == 0 ? 0.2 : 0.6;
  const wanted = f64x2(samples, f0), factors = f64x2(3, 5), caps = f64x2(Infinity, 1);
  // A loop that only fetches has many fetches under way at once.
  for (let i: usize = 0; i < count; i++) store<u32>(costs + 4 * i, load<u32>(records + 16 * <usize>(load<u32>(units + 4 * i) >> 1)));
  for (let i: usize = 0; i < count; i++) {
    const unit = <usize>load<u32>(units + 4 * i);
    const record = records + 16 * (unit >> 1);
    const own = <i32>load<u16>(record, 8) + <i32>load<u16>(record, 10);
    // The duration and the pitch go through the same steps side by side.
    const found = f64x2.convert_low_i32x4_s(i32x4(own, load<u16>(record + 2 * (unit & 1), 12), 0, 0));
    const gaps = f64x2.pmin(f64x2.div(f64x2.mul(factors, f64x2.abs(f64x2.sub(found, wanted))), f64x2.add(found, wanted)), caps);
    const cost = beforeWeight * <f64>load<f32>(before + 4 * <usize>load<u8>(record))
      + afterWeight * <f64>load<f32>(after + 4 * <usize>load<u8>(record, 1))
      + unless(load<u8>(record, 2), stress, 0.5)
      + unless(load<u8>(record, 3), tone, 0.7)
      + unless(load<u8>(record, 4), wordEdges, 0.3)
      + unless(load<u16>(record, 6), word, 0.1)
      + (isPause ? 0 : f64x2.extract_lane(gaps, 0))
      + (f0 == 0 ? 0 : f64x2.extract_lane(gaps, 1));
    store<f32>(costs + 4 * i, <f32>cost);
  }
}

/** Moves the `most` cheapest units to the front, cheapest first; equal costs keep their order. */
export function keepCheapest(units: usize, count: usize, costs: usize, most: usize): void {
  for (let i: usize = 1; i < count; i++) {
    const cost = load<f32>(costs + 4 * i), unit = load<u32>(units + 4 * i);
    if (i >= most && !(cost < load<f32>(costs + 4 * most - 4))) continue;
    let at = 4 * min<usize>(i, most - 1);
    for (; at > 0 && load<f32>(costs + at - 4) > cost; at -= 4) {
      store<f32>(costs + at, load<f32>(costs + at - 4));
      store<u32>(units + at, load<u32>(units + at - 4));
    }
    store<f32>(costs + at, cost);
    store<u32>(units + at, unit);
  }
}

@inline function pairAt(address: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(address));
}

/** The squared distance between two envelopes of `size` floats, over the first `order` of every `stride`; `order` is even. */
export function envelopeSquares(a: usize, b: usize, size: usize, stride: usize, order: usize, levelWeight: f64): f64 {
  let sums = f64x2.splat(0);
  for (let point: usize = 0; point < 4 * size; point += 4 * stride) {
    const first = f64x2.mul(f64x2.sub(pairAt(a + point), pairAt(b + point)), f64x2(levelWeight, 1));
    let sum = f64x2.mul(first, first);
    for (let at = point + 8; at < point + 4 * order; at += 8) {
      const difference = f64x2.sub(pairAt(a + at), pairAt(b + at));
      sum = f64x2.add(sum, f64x2.mul(difference, difference));
    }
    sums = f64x2.add(sums, sum);
  }
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}
