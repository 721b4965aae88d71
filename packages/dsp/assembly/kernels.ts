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

export function periodicity(centre: i32, widths: i32, out: i32, count: i32): void {
  for (let lag = 0; lag < count; lag++) {
    const width = <i32>getOne(widths + lag);
    const first = centre - ((width + lag) >> 1);
    let cross = f32x4.splat(0), early = cross, late = cross;
    for (let i = first; i < first + width; i += 4) {
      const a = get(i), b = get(i + lag);
      cross = add(cross, mul(a, b));
      early = add(early, mul(a, a));
      late = add(late, mul(b, b));
    }
    putOne(out + lag, total(cross) / (sqrt<f32>(total(early)) * sqrt<f32>(total(late)) + 1e-20));
  }
}
