// Line spectral pairs: the roots of the sum and difference polynomials of A(z), found as Chebyshev series in cos(w)
// (Kabal and Ramachandran 1986).

/** The first half of a symmetric polynomial's coefficients, with its fixed roots at z = 1 or -1 divided out. */
function halfPolynomial(a: ArrayLike<number>, sign: 1 | -1): Float64Array {
  const order = a.length - 1;
  const half = new Float64Array(((order + (sign > 0 ? 1 : 0)) >> 1) + 1);
  for (let i = 0; i < half.length; i++) {
    half[i] = a[i] + (i > 0 ? sign * a[order + 1 - i] : 0);
    if (order % 2 === 0 && i > 0) half[i] -= sign * half[i - 1];
    if (order % 2 === 1 && sign < 0 && i > 1) half[i] += half[i - 2];
  }
  return half;
}

/** Clenshaw's recurrence. */
function valueAt(half: Float64Array, x: number): number {
  let near = 0;
  let far = 0;
  for (let i = 0; i < half.length - 1; i++) {
    const next = 2 * x * near - far + half[i];
    far = near;
    near = next;
  }
  return x * near - far + half[half.length - 1] / 2;
}

/** The Illinois form of false position. */
function rootBetween(half: Float64Array, from: number, to: number): number {
  let a = from;
  let b = to;
  let atA = valueAt(half, a);
  let atB = valueAt(half, b);
  for (let round = 0; round < 60 && Math.abs(b - a) > 1e-11 && atB !== 0; round++) {
    const x = b - (atB * (b - a)) / (atB - atA);
    const atX = valueAt(half, x);
    if (atX * atB < 0) {
      a = b;
      atA = atB;
    } else atA /= 2;
    b = x;
    atB = atX;
  }
  return b;
}

/** Walks down from cos(0), taking a root from each polynomial in turn. False if the grid was too coarse. */
function findRoots(halves: readonly Float64Array[], steps: number, lsp: Float64Array): boolean {
  const twiceCosine = 2 * Math.cos(Math.PI / steps);
  let x = 1;
  let gridBefore = 1;
  let grid = twiceCosine / 2;
  let step = 1;
  for (let found = 0; found < lsp.length; found++) {
    const half = halves[found % 2];
    const positive = valueAt(half, x) > 0;
    while (valueAt(half, grid) > 0 === positive) {
      if (++step > steps) return false;
      x = grid;
      grid = step === steps ? -1 : twiceCosine * x - gridBefore;
      gridBefore = x;
    }
    x = rootBetween(half, x, grid);
    lsp[found] = Math.acos(x);
  }
  return true;
}

/** The line spectral frequencies of `[1, a1, ..., an]`: n angles in radians, ascending between 0 and pi. */
export function lpcToLsp(coefficients: ArrayLike<number>): Float64Array {
  const halves = [halfPolynomial(coefficients, 1), halfPolynomial(coefficients, -1)];
  const lsp = new Float64Array(Math.max(0, coefficients.length - 1));
  for (let steps = 128; steps <= 1 << 16; steps *= 8) if (findRoots(halves, steps, lsp)) return lsp;
  throw new RangeError('The filter is not stable, so it has no line spectral pairs. Use coefficients from lpc().');
}

/** Undoes `lpcToLsp`. Ascending frequencies give a stable filter. */
export function lspToLpc(lsp: ArrayLike<number>): Float64Array {
  const order = lsp.length;
  const sum = new Float64Array(order + 3);
  const difference = new Float64Array(order + 3);
  sum[0] = 1;
  difference[0] = 1;
  if (order % 2 === 0) {
    sum[1] = 1;
    difference[1] = -1;
  } else difference[2] = -1;
  for (let root = 0; root < order; root++) {
    const polynomial = root % 2 === 0 ? sum : difference;
    const middle = -2 * Math.cos(lsp[root]);
    for (let i = order; i >= 2; i--) polynomial[i] += middle * polynomial[i - 1] + polynomial[i - 2];
    polynomial[1] += middle;
  }
  const coefficients = new Float64Array(order + 1);
  for (let i = 0; i <= order; i++) coefficients[i] = (sum[i] + difference[i]) / 2;
  return coefficients;
}
