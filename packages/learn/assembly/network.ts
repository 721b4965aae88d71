// SIMD kernels for the neural network. Pointers and strides are in bytes; counts are in 32-bit floats.
// Only exactly rounded operations are used, so every machine learns the same weights.

/** c = a × b, where b is packed. `rows` is a multiple of 4 and `columns` of 8. Swap a's strides to transpose it. */
export function multiply(rows: i32, columns: i32, depth: i32, a: usize, aRow: usize, aStep: usize, b: usize, c: usize, cRow: usize): void {
  const bRow = <usize>columns << 2;
  for (let column: usize = 0; column < bRow; column += 32) {
    for (let row: usize = 0; row < <usize>rows; row += 4) {
      let s00 = f32x4.splat(0), s01 = s00, s10 = s00, s11 = s00, s20 = s00, s21 = s00, s30 = s00, s31 = s00;
      let left = a + row * aRow;
      let right = b + column;
      for (let k = 0; k < depth; k++) {
        const low = v128.load(right);
        const high = v128.load(right, 16);
        let x = v128.load32_splat(left);
        s00 = f32x4.add(s00, f32x4.mul(x, low));
        s01 = f32x4.add(s01, f32x4.mul(x, high));
        x = v128.load32_splat(left + aRow);
        s10 = f32x4.add(s10, f32x4.mul(x, low));
        s11 = f32x4.add(s11, f32x4.mul(x, high));
        x = v128.load32_splat(left + 2 * aRow);
        s20 = f32x4.add(s20, f32x4.mul(x, low));
        s21 = f32x4.add(s21, f32x4.mul(x, high));
        x = v128.load32_splat(left + 3 * aRow);
        s30 = f32x4.add(s30, f32x4.mul(x, low));
        s31 = f32x4.add(s31, f32x4.mul(x, high));
        left += aStep;
        right += bRow;
      }
      const out = c + row * cRow + column;
      v128.store(out, s00);
      v128.store(out, s01, 16);
      v128.store(out + cRow, s10);
      v128.store(out + cRow, s11, 16);
      v128.store(out + 2 * cRow, s20);
      v128.store(out + 2 * cRow, s21, 16);
      v128.store(out + 3 * cRow, s30);
      v128.store(out + 3 * cRow, s31, 16);
    }
  }
}

/** One layer for one input. Zeros are skipped, and most inputs and rectified values are zero. */
export function forward(depth: i32, columns: i32, input: usize, weights: usize, output: usize, rectify: bool): void {
  const width = <usize>columns << 2;
  memory.fill(output, 0, width);
  for (let k: usize = 0; k < <usize>depth; k++) {
    const value = load<f32>(input + (k << 2));
    if (value == 0) continue;
    const x = f32x4.splat(value);
    const row = weights + k * width;
    for (let at: usize = 0; at < width; at += 32) {
      v128.store(output + at, f32x4.add(v128.load(output + at), f32x4.mul(x, v128.load(row + at))));
      v128.store(output + at, f32x4.add(v128.load(output + at, 16), f32x4.mul(x, v128.load(row + at, 16))), 16);
    }
  }
  if (!rectify) return;
  for (let at: usize = 0; at < width; at += 16) v128.store(output + at, f32x4.pmax(v128.load(output + at), f32x4.splat(0)));
}

/** Rectifies in place, dropping a share of the values at random and scaling up the rest. `seed` is four words. */
export function rectify(rows: i32, columns: i32, values: usize, stride: usize, dropout: f32, seed: usize): void {
  const threshold = i32x4.splat(<i32>(dropout * 16777216));
  const scale = f32x4.splat(1 / (1 - dropout));
  let random = v128.load(seed);
  for (let row: usize = 0; row < <usize>rows; row++) {
    const first = values + row * stride;
    for (let at = first; at < first + (<usize>columns << 2); at += 16) {
      random = v128.xor(random, i32x4.shl(random, 13));
      random = v128.xor(random, i32x4.shr_u(random, 17));
      random = v128.xor(random, i32x4.shl(random, 5));
      const kept = i32x4.ge_s(i32x4.shr_u(random, 8), threshold);
      v128.store(at, v128.and(kept, f32x4.mul(scale, f32x4.pmax(v128.load(at), f32x4.splat(0)))));
    }
  }
  v128.store(seed, random);
}

/** Takes packed errors back through `rectify`. */
export function gate(rows: i32, columns: i32, errors: usize, values: usize, stride: usize, dropout: f32): void {
  const scale = f32x4.splat(1 / (1 - dropout));
  const width = <usize>columns << 2;
  for (let row: usize = 0; row < <usize>rows; row++) {
    for (let at: usize = 0; at < width; at += 16) {
      const active = f32x4.gt(v128.load(values + row * stride + at), f32x4.splat(0));
      v128.store(errors + row * width + at, v128.and(active, f32x4.mul(scale, v128.load(errors + row * width + at))));
    }
  }
}

export function transpose(rows: i32, columns: i32, from: usize, to: usize): void {
  for (let row = 0; row < rows; row += 4) {
    for (let column = 0; column < columns; column++) {
      const at = from + (<usize>(row * columns + column) << 2);
      const step = <usize>columns << 2;
      v128.store(to + (<usize>(column * rows + row) << 2), f32x4(load<f32>(at), load<f32>(at + step), load<f32>(at + 2 * step), load<f32>(at + 3 * step)));
    }
  }
}

/** One step of Adam with decoupled weight decay (Kingma and Ba 2015; Loshchilov and Hutter 2019). */
export function step(count: i32, weights: usize, gradients: usize, means: usize, squares: usize, rate: f32, keep: f32): void {
  // The tiny terms keep the moments of unused weights out of the denormal range, which is very slow.
  const tiny = f32x4.splat(1e-20);
  for (let at: usize = 0; at < <usize>count << 2; at += 16) {
    const gradient = v128.load(gradients + at);
    const mean = f32x4.add(f32x4.add(f32x4.mul(v128.load(means + at), f32x4.splat(0.9)), f32x4.mul(gradient, f32x4.splat(0.1))), tiny);
    const square = f32x4.add(f32x4.add(f32x4.mul(v128.load(squares + at), f32x4.splat(0.999)), f32x4.mul(f32x4.mul(gradient, gradient), f32x4.splat(0.001))), tiny);
    v128.store(means + at, mean);
    v128.store(squares + at, square);
    const change = f32x4.div(f32x4.mul(mean, f32x4.splat(rate)), f32x4.add(f32x4.sqrt(square), f32x4.splat(1e-5)));
    v128.store(weights + at, f32x4.sub(f32x4.mul(v128.load(weights + at), f32x4.splat(keep)), change));
  }
}
