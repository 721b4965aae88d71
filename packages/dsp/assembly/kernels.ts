// The SIMD twins of src/kernels/plain.ts, which says what each one computes.
import { add, get, getOne, mul, put, putOne, spread, total } from './vector';

export { forward, inverse, prepare } from './fft';

/** Writes up to 15 floats past `count`. */
export function correlate(pattern: i32, length: i32, signal: i32, out: i32, count: i32): void {
  for (let lag = 0; lag < count; lag += 16) {
    let a = f32x4.splat(0), b = a, c = a, d = a;
    for (let i = 0; i < length; i++) {
      const weight = spread(pattern + i);
      const x = <usize>((signal + lag + i) << 2);
      a = add(a, mul(weight, v128.load(x)));
      b = add(b, mul(weight, v128.load(x, 16)));
      c = add(c, mul(weight, v128.load(x, 32)));
      d = add(d, mul(weight, v128.load(x, 48)));
    }
    put(out + lag, a), put(out + lag + 4, b), put(out + lag + 8, c), put(out + lag + 12, d);
  }
}

export function polyphase(bank: i32, taps: i32, phases: i32, signal: i32, start: f64, step: f64, out: i32, count: i32): void {
  for (let j = 0; j < count; j++) {
    const position = start + <f64>j * step;
    const whole = <i32>position;
    const row = bank + taps * <i32>((position - <f64>whole) * <f64>phases + 0.5);
    let a = f32x4.splat(0), b = a;
    for (let i = 0; i < taps; i += 8) {
      a = add(a, mul(get(row + i), get(signal + whole + i)));
      b = add(b, mul(get(row + i + 4), get(signal + whole + i + 4)));
    }
    putOne(out + j, total(add(a, b)));
  }
}

@inline function sumAt(sums: i32, index: i32): f64 {
  return load<f64>(<usize>((sums << 2) + (index << 3)));
}

/** The signal is `2 * reach` floats. `sums` has room for one more double than that, and gets the running energy. */
export function periodicity(signal: i32, reach: i32, widths: i32, out: i32, count: i32, sums: i32): void {
  let energy: f64 = 0;
  for (let i = 0; i <= 2 * reach; i++) {
    store<f64>(<usize>((sums << 2) + (i << 3)), energy);
    const x = <f64>getOne(signal + i);
    energy += x * x;
  }
  for (let lag = 0; lag < count; lag++) {
    const width = <i32>getOne(widths + lag);
    const first = reach - ((width + lag) >> 1);
    let x = <usize>((signal + first) << 2);
    const end = x + <usize>(width << 2);
    const shift = <usize>(lag << 2);
    let a = f32x4.splat(0), b = a;
    for (; x + 32 <= end; x += 32) {
      a = add(a, mul(v128.load(x), v128.load(x + shift)));
      b = add(b, mul(v128.load(x, 16), v128.load(x + shift, 16)));
    }
    if (x < end) a = add(a, mul(v128.load(x), v128.load(x + shift)));
    const early = sumAt(sums, first + width) - sumAt(sums, first);
    const late = sumAt(sums, first + lag + width) - sumAt(sums, first + lag);
    // The floor covers the rounding of the running sums where a loud stretch gives way to silence.
    const floor = 1e-12 * energy + 1e-20;
    putOne(out + lag, <f32>(<f64>total(add(a, b)) / sqrt<f64>((early + floor) * (late + floor))));
  }
}

/** `count` is rounded up to a multiple of 4. */
export function multiply(data: i32, factors: i32, count: i32): void {
  for (let i = 0; i < count; i += 4) put(data + i, mul(get(data + i), get(factors + i)));
}

/** Replaces the real parts with the squared magnitudes. `count` is rounded up to a multiple of 4. */
export function power(real: i32, imaginary: i32, count: i32): void {
  for (let i = 0; i < count; i += 4) {
    const re = get(real + i), im = get(imaginary + i);
    put(real + i, add(mul(re, re), mul(im, im)));
  }
}
