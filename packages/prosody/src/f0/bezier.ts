// Bézier polynomials over a unit of speech, from 0 at its start to 1 at its end, fitted by least squares.

/** A fourth-order polynomial has five control points (UPC 2.2.4). */
export const CONTROLS = 5;

/** Keeps a fit to few or bunched samples from swinging wide between them. */
const STIFFNESS = 0.002;

/** The Bernstein polynomials. */
function basisAt(t: number): number[] {
  const s = 1 - t;
  return [s * s * s * s, 4 * t * s * s * s, 6 * t * t * s * s, 4 * t * t * t * s, t * t * t * t];
}

export function bezierAt(controls: ArrayLike<number>, t: number): number {
  return basisAt(t).reduce((total, weight, index) => total + weight * controls[index], 0);
}

/** The normal equations of a fit: each row ends with its right-hand side. */
type BezierFit = Float64Array[];

export function emptyFit(): BezierFit {
  return Array.from({ length: CONTROLS }, () => new Float64Array(CONTROLS + 1));
}

export function addSample(fit: BezierFit, t: number, value: number, weight: number): void {
  const basis = basisAt(t);
  for (let row = 0; row < CONTROLS; row++) {
    for (let column = 0; column < CONTROLS; column++) fit[row][column] += weight * basis[row] * basis[column];
    fit[row][CONTROLS] += weight * basis[row] * value;
  }
}

/** By Gauss-Jordan elimination, which needs no pivoting as the matrix is positive definite. Uses up the fit. */
export function solveFit(fit: BezierFit): number[] {
  for (let row = 0; row < CONTROLS; row++) {
    fit[row][row] += STIFFNESS * (row === 0 || row === CONTROLS - 1 ? 1 : 2) + 1e-9;
    if (row > 0) fit[row][row - 1] -= STIFFNESS;
    if (row < CONTROLS - 1) fit[row][row + 1] -= STIFFNESS;
  }
  fit.forEach((pivot, column) => {
    for (const row of fit) {
      const factor = row === pivot ? 0 : row[column] / pivot[column];
      for (let index = column; index <= CONTROLS; index++) row[index] -= factor * pivot[index];
    }
  });
  return fit.map((row, index) => row[CONTROLS] / row[index]);
}

/** The control points for values at the middles of equal parts. */
export function fitBezier(values: readonly number[]): number[] {
  const fit = emptyFit();
  for (const [index, value] of values.entries())
    addSample(fit, (index + 0.5) / values.length, value, 1 / values.length);
  return solveFit(fit);
}
