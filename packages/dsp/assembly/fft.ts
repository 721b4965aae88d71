// A real FFT as a half-length complex one: Stockham's self-sorting form, radix 4, four butterflies at a time.
// A complex array is its real parts followed, `gap` floats on, by its imaginary parts.
import { add, get, getOne, mul, put, putOne, reversed, spread, sub } from './vector';

/** Fills 4n floats for a complex length n: six rows of n/4 butterfly twiddles, then from 2n two rows of n for unpacking. */
export function prepare(table: i32, n: i32, cosine: f64, sine: f64): void {
  // Rotating in double precision by the given angle, -pi/n, stays exact to single precision.
  let re: f64 = 1;
  let im: f64 = 0;
  const quarter = n >> 2;
  for (let k = 0; k < 2 * n; k++) {
    if (k < n) {
      putOne(table + 2 * n + k, <f32>re);
      putOne(table + 3 * n + k, <f32>im);
    }
    for (let power = 1; power <= 3; power++) {
      const p = k / (2 * power);
      if (p * 2 * power != k || p >= quarter) continue;
      putOne(table + (2 * power - 2) * quarter + p, <f32>re);
      putOne(table + (2 * power - 1) * quarter + p, <f32>im);
    }
    const next = re * cosine - im * sine;
    im = re * sine + im * cosine;
    re = next;
  }
}

@inline function putTransposed(to: i32, a: v128, b: v128, c: v128, d: v128): void {
  const abLow = f32x4.shuffle(a, b, 0, 4, 1, 5);
  const abHigh = f32x4.shuffle(a, b, 2, 6, 3, 7);
  const cdLow = f32x4.shuffle(c, d, 0, 4, 1, 5);
  const cdHigh = f32x4.shuffle(c, d, 2, 6, 3, 7);
  put(to, f32x4.shuffle(abLow, cdLow, 0, 1, 4, 5));
  put(to + 4, f32x4.shuffle(abLow, cdLow, 2, 3, 6, 7));
  put(to + 8, f32x4.shuffle(abHigh, cdHigh, 0, 1, 4, 5));
  put(to + 12, f32x4.shuffle(abHigh, cdHigh, 2, 3, 6, 7));
}

/** In the first pass neighbouring butterflies have their own twiddles and interleave their outputs. */
@inline function twiddle(index: i32, stride: i32): v128 {
  return stride == 1 ? get(index) : spread(index);
}

function radix4(table: i32, quarter: i32, stride: i32, from: i32, to: i32, gap: i32): void {
  for (let i = 0; i < quarter; i += 4) {
    const x = from + i;
    const aRe = get(x), bRe = get(x + quarter), cRe = get(x + 2 * quarter), dRe = get(x + 3 * quarter);
    const y = x + gap;
    const aIm = get(y), bIm = get(y + quarter), cIm = get(y + 2 * quarter), dIm = get(y + 3 * quarter);
    const acSumRe = add(aRe, cRe), acSumIm = add(aIm, cIm), acRe = sub(aRe, cRe), acIm = sub(aIm, cIm);
    const bdSumRe = add(bRe, dRe), bdSumIm = add(bIm, dIm), bdRe = sub(bRe, dRe), bdIm = sub(bIm, dIm);
    const group = i & -stride;
    const w = table + group;
    const re0 = add(acSumRe, bdSumRe), im0 = add(acSumIm, bdSumIm);
    let re = add(acRe, bdIm), im = sub(acIm, bdRe);
    let cos = twiddle(w, stride), sin = twiddle(w + quarter, stride);
    const re1 = sub(mul(re, cos), mul(im, sin)), im1 = add(mul(re, sin), mul(im, cos));
    re = sub(acSumRe, bdSumRe), im = sub(acSumIm, bdSumIm);
    cos = twiddle(w + 2 * quarter, stride), sin = twiddle(w + 3 * quarter, stride);
    const re2 = sub(mul(re, cos), mul(im, sin)), im2 = add(mul(re, sin), mul(im, cos));
    re = sub(acRe, bdIm), im = add(acIm, bdRe);
    cos = twiddle(w + 4 * quarter, stride), sin = twiddle(w + 5 * quarter, stride);
    const re3 = sub(mul(re, cos), mul(im, sin)), im3 = add(mul(re, sin), mul(im, cos));
    const out = to + 3 * group + i;
    if (stride == 1) {
      putTransposed(out, re0, re1, re2, re3);
      putTransposed(out + gap, im0, im1, im2, im3);
    } else {
      put(out, re0), put(out + stride, re1), put(out + 2 * stride, re2), put(out + 3 * stride, re3);
      const outIm = out + gap;
      put(outIm, im0), put(outIm + stride, im1), put(outIm + 2 * stride, im2), put(outIm + 3 * stride, im3);
    }
  }
}

function radix2(half: i32, data: i32): void {
  for (let i = data; i < data + half; i += 4) {
    const a = get(i), b = get(i + half);
    put(i, add(a, b));
    put(i + half, sub(a, b));
  }
}

/** Returns whichever of the two arrays holds the result. */
function complexFft(table: i32, n: i32, from: i32, to: i32, gap: i32): i32 {
  let stride = 1;
  for (; stride * 4 <= n; stride *= 4) {
    radix4(table, n >> 2, stride, from, to, gap);
    const result = to;
    to = from;
    from = result;
  }
  if (stride < n) {
    radix2(stride, from);
    radix2(stride, from + gap);
  }
  return from;
}

/** `data` holds 2n samples and gets n + 1 complex bins with a gap of n + 4. `work` is 4n + 16 floats. */
export function forward(table: i32, n: i32, data: i32, work: i32): void {
  const gap = n + 4;
  for (let k = 0; k < n; k += 4) {
    const a = get(data + 2 * k), b = get(data + 2 * k + 4);
    put(work + k, f32x4.shuffle(a, b, 0, 2, 4, 6));
    put(work + gap + k, f32x4.shuffle(a, b, 1, 3, 5, 7));
  }
  const z = complexFft(table, n, work, work + 2 * gap, gap);
  putOne(z + n, getOne(z));
  putOne(z + gap + n, getOne(z + gap));
  const half = f32x4.splat(0.5);
  for (let k = 0; k < n; k += 4) {
    const aRe = get(z + k), aIm = get(z + gap + k);
    const bRe = reversed(get(z + n - k - 3)), bIm = reversed(get(z + gap + n - k - 3));
    const oddRe = add(aIm, bIm), oddIm = sub(bRe, aRe);
    const cos = get(table + 2 * n + k), sin = get(table + 3 * n + k);
    put(data + k, mul(half, add(add(aRe, bRe), sub(mul(oddRe, cos), mul(oddIm, sin)))));
    put(data + gap + k, mul(half, add(sub(aIm, bIm), add(mul(oddRe, sin), mul(oddIm, cos)))));
  }
  putOne(data + n, getOne(z) - getOne(z + gap));
  putOne(data + gap + n, 0);
}

/** Undoes `forward`, by the forward transform with real and imaginary parts swapped. */
export function inverse(table: i32, n: i32, data: i32, work: i32): void {
  const gap = n + 4;
  putOne(data + gap, 0);
  putOne(data + gap + n, 0);
  for (let k = 0; k < n; k += 4) {
    const aRe = get(data + k), aIm = get(data + gap + k);
    const bRe = reversed(get(data + n - k - 3)), bIm = reversed(get(data + gap + n - k - 3));
    const re = sub(aRe, bRe), im = add(aIm, bIm);
    const cos = get(table + 2 * n + k), sin = get(table + 3 * n + k);
    put(work + gap + k, sub(add(aRe, bRe), sub(mul(im, cos), mul(re, sin))));
    put(work + k, add(sub(aIm, bIm), add(mul(re, cos), mul(im, sin))));
  }
  const z = complexFft(table, n, work, work + 2 * gap, gap);
  const scale = f32x4.splat(0.5 / <f32>n);
  for (let k = 0; k < n; k += 4) {
    const even = mul(scale, get(z + gap + k)), odd = mul(scale, get(z + k));
    put(data + 2 * k, f32x4.shuffle(even, odd, 0, 4, 1, 5));
    put(data + 2 * k + 4, f32x4.shuffle(even, odd, 2, 6, 3, 7));
  }
}
