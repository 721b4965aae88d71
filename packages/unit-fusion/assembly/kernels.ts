// The SIMD twins of src/kernels/plain.ts, which says what each one computes. Addresses are in floats.
import { forward, inverse } from '../../dsp/assembly/fft';
import { add, get, getOne, mul, put, putOne, spread, sub, total } from '../../dsp/assembly/vector';

export { prepare } from '../../dsp/assembly/fft';

@inline function all(value: f32): v128 {
  return f32x4.splat(value);
}

/** One step of Horner's rule. */
@inline function then(sum: v128, x: v128, coefficient: f32): v128 {
  return add(mul(sum, x), all(coefficient));
}

/** Writes up to 3 floats past the samples. */
export function taper(samples: i32, lead: i32, right: i32): void {
  const rising = all(<f32>-Math.PI / <f32>(lead + 1)), falling = all(<f32>Math.PI / <f32>right);
  let offset = sub(f32x4(0, 1, 2, 3), all(<f32>lead));
  for (let n = samples; n < samples + lead + right; n += 4) {
    // The cosine is the sine of the angle left to a right angle, by its Taylor series to within 1e-9.
    const x = sub(all(<f32>(Math.PI / 2)), f32x4.pmax(mul(offset, rising), mul(offset, falling)));
    const square = mul(x, x);
    let series = then(all(1.0 / 6227020800), square, -1.0 / 39916800);
    series = then(then(series, square, 1.0 / 362880), square, -1.0 / 5040);
    series = then(then(then(series, square, 1.0 / 120), square, -1.0 / 6), square, 1);
    put(n, mul(get(n), then(mul(series, x), all(0.5), 0.5)));
    offset = add(offset, all(4));
  }
}

/** 10 to the power of `decibels / 20`: a power of 2 written into the exponent, times a series for the remainder. */
@inline function amplitude(decibels: v128): v128 {
  const doublings = mul(decibels, all(<f32>(Math.LN10 / 20 / Math.LN2)));
  const whole = f32x4.nearest(doublings);
  const x = mul(sub(doublings, whole), all(<f32>Math.LN2));
  let series = then(then(then(all(1.0 / 5040), x, 1.0 / 720), x, 1.0 / 120), x, 1.0 / 24);
  series = then(then(then(then(series, x, 1.0 / 6), x, 0.5), x, 1), x, 1);
  return i32x4.add(series, i32x4.shl(i32x4.trunc_sat_f32x4_s(whole), 23));
}

/** Fills one step's column of `envelopeBasis`, from the cosine of its angle, by Chebyshev's recurrence. */
export function fillBasis(basis: i32, order: i32, row: i32, step: i32, cosine: f64): void {
  let before = cosine, value: f64 = 1;
  for (let k = 0; k < order; k++) {
    putOne(basis + k * row + step, <f32>(k == 0 ? 1 : Math.SQRT2 * value));
    const next = 2 * cosine * value - before;
    before = value;
    value = next;
  }
}

/** Writes a row of gains for each point's `order` corrections. `row` is a multiple of 4. */
export function gainsOf(
  corrections: i32, points: i32, order: i32, basis: i32, row: i32, lowest: f32, highest: f32, gains: i32,
): void {
  for (let point = 0; point < points; point++) {
    for (let step = 0; step < row; step += 4) {
      let sum = all(0);
      for (let k = 0; k < order; k++) sum = add(sum, mul(get(basis + k * row + step), spread(corrections + point * order + k)));
      put(gains + point * row + step, amplitude(f32x4.max(all(lowest), f32x4.min(all(highest), sum))));
    }
  }
}

/** `count` is a multiple of 4. */
export function mix(into: i32, weight: f32, other: i32, otherWeight: f32, count: i32): void {
  for (let i = 0; i < count; i += 4) put(into + i, add(mul(all(weight), get(into + i)), mul(all(otherWeight), get(other + i))));
}

/** `shifts` has one for each of `steps`, a multiple of 4, and is overwritten. */
export function warp(point: i32, order: i32, basis: i32, steps: i32, shifts: i32, least: f32, levels: i32): void {
  for (let step = 0; step < steps; step += 4) {
    let sum = all(0);
    for (let k = 0; k < order; k++) sum = add(sum, mul(get(basis + k * steps + step), spread(point + k)));
    put(levels + step, sum);
  }
  const changes = shifts;
  for (let step = 0; step < steps; step++) {
    const shift = getOne(shifts + step);
    const below = max<i32>(0, min<i32>(steps - 2, step + <i32>floor<f32>(shift)));
    const low = getOne(levels + below), high = getOne(levels + below + 1);
    const change = low + (<f32>(step - below) + shift) * (high - low) - getOne(levels + step);
    putOne(changes + step, abs<f32>(shift) < least ? 0 : change / <f32>steps);
  }
  for (let k = 0; k < order; k++) {
    let sum = all(0);
    for (let step = 0; step < steps; step += 4) sum = add(sum, mul(get(basis + k * steps + step), get(changes + step)));
    putOne(point + k, getOne(point + k) + total(sum));
  }
}

/** Writes the curve that lies `share` of the way from one row of gains to the next. */
export function interpolate(gains: i32, row: i32, share: f32, curve: i32): void {
  for (let step = 0; step < row; step += 4) {
    const from = get(gains + step);
    put(curve + step, add(from, mul(all(share), sub(get(gains + row + step), from))));
  }
}

/** Filters 2n samples in place. `places` has each of the n + 1 bins' place on the curve. */
export function filter(table: i32, n: i32, frame: i32, work: i32, places: i32, curve: i32): void {
  forward(table, n, frame, work);
  const imaginary = frame + n + 4;
  for (let bin = 0; bin <= n; bin += 4) {
    const place = get(places + bin);
    const whole = f32x4.floor(place);
    const at = i32x4.shl(i32x4.add(i32x4.trunc_sat_f32x4_s(whole), i32x4.splat(curve)), 2);
    // Each bin needs two neighbouring gains, which load together.
    const first = v128.load64_lane(i32x4.extract_lane(at, 1), v128.load64_zero(i32x4.extract_lane(at, 0)), 1);
    const second = v128.load64_lane(i32x4.extract_lane(at, 3), v128.load64_zero(i32x4.extract_lane(at, 2)), 1);
    const below = f32x4.shuffle(first, second, 0, 2, 4, 6), above = f32x4.shuffle(first, second, 1, 3, 5, 7);
    const gain = add(below, mul(sub(place, whole), sub(above, below)));
    put(frame + bin, mul(get(frame + bin), gain));
    put(imaginary + bin, mul(get(imaginary + bin), gain));
  }
  inverse(table, n, frame, work);
}
