// The twins of `roughCosts` and `lowest`, and of `envelopeDistance`. Addresses are in bytes.

let previous: usize, next: usize, stresses: usize, tones: usize, edges: usize, words: usize;
let lengths: usize, pitches: usize;

/** Says where the inventory's columns are. */
export function bind(
  previousAt: usize, nextAt: usize, stressAt: usize, toneAt: usize, edgesAt: usize, wordAt: usize,
  lengthAt: usize, pitchAt: usize,
): void {
  previous = previousAt, next = nextAt, stresses = stressAt, tones = toneAt, edges = edgesAt, words = wordAt;
  lengths = lengthAt, pitches = pitchAt;
}

/** `cost` if the two differ, without a branch, which would be guessed wrongly half the time. */
@inline function unless(a: i32, b: i32, cost: f64): f64 {
  return <f64>(<i32>(a != b)) * cost;
}

export function roughCosts(
  units: usize, count: usize, costs: usize, before: usize, after: usize,
  half: i32, stress: i32, tone: i32, wordEdges: i32, word: i32, isPause: bool, samples: f64, f0: f64,
): void {
  const beforeWeight = half == 0 ? 0.6 : 0.2, afterWeight = half == 0 ? 0.2 : 0.6;
  for (let i: usize = 0; i < count; i++) {
    const unit = <usize>load<u32>(units + 4 * i);
    const phone = unit >> 1;
    const own = <f64>(<i32>load<u16>(lengths + 4 * phone) + <i32>load<u16>(lengths + 4 * phone, 2));
    const pitch = <f64>(<i32>load<u16>(pitches + 2 * unit));
    const cost = beforeWeight * <f64>load<f32>(before + 4 * <usize>load<u8>(previous + phone))
      + afterWeight * <f64>load<f32>(after + 4 * <usize>load<u8>(next + phone))
      + unless(load<u8>(stresses + phone), stress, 0.5)
      + unless(load<u8>(tones + phone), tone, 0.7)
      + unless(load<u8>(edges + phone), wordEdges, 0.3)
      + unless(load<u16>(words + 2 * phone), word, 0.1)
      + (isPause ? 0 : (3 * abs<f64>(own - samples)) / (own + samples))
      + (f0 == 0 ? 0 : min<f64>(1, (5 * abs<f64>(pitch - f0)) / (pitch + f0)));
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
