import type { PackedTable, Row } from '../table.js';

/** The attributes whose values together pick one coefficient: one for a main effect, more for an interaction. */
export type Term = readonly number[];

/** A constant plus one coefficient for each term: the form of both QMT1 and the GLM. */
export interface AdditiveModel {
  readonly constant: readonly number[];
  readonly terms: readonly Term[];
  readonly levels: Int32Array;
  /** For each attribute, 1 if values past those seen count as the greatest seen. Other unseen values add nothing. */
  readonly ordered: Uint8Array;
  /** Term after term, cell after cell, one number for each output. */
  readonly coefficients: Float32Array;
}

/** A term with each training row's cell. */
export interface Factor {
  readonly term: Term;
  readonly size: number;
  readonly cells: Int32Array;
}

const MOST_CELLS = 1 << 20;

export function factorOf(table: PackedTable, term: Term): Factor {
  const size = term.reduce((product, attribute) => product * table.levels[attribute], 1);
  if (!(size <= MOST_CELLS)) {
    throw new RangeError(`The term [${term}] must name attributes of the table and have at most ${MOST_CELLS} cells.`);
  }
  const cells = new Int32Array(table.count);
  for (const attribute of term) {
    for (let row = 0; row < table.count; row++) {
      cells[row] = cells[row] * table.levels[attribute] + table.cells[row * table.width + attribute];
    }
  }
  return { term, size, cells };
}

export function additiveModel(
  table: PackedTable,
  constant: ArrayLike<number>,
  fitted: readonly { readonly term: Term; readonly coefficients: Float64Array }[],
): AdditiveModel {
  return {
    constant: Array.from(constant),
    terms: fitted.map(({ term }) => term),
    levels: table.levels,
    ordered: Uint8Array.from(table.ordered, Number),
    coefficients: Float32Array.from(fitted.flatMap(({ coefficients }) => Array.from(coefficients))),
  };
}

/** The predicted vector: for a GLM, the log odds. */
export function predictAdditive({ constant, terms, levels, ordered, coefficients }: AdditiveModel, row: Row): number[] {
  const sum = [...constant];
  let start = 0;
  for (const term of terms) {
    let size = 1;
    let cell = 0;
    for (const attribute of term) {
      const count = levels[attribute];
      const value = row[attribute] < count ? row[attribute] : ordered[attribute] ? count - 1 : Number.NaN;
      cell = cell * count + value;
      size *= count;
    }
    if (cell >= 0) {
      for (let index = 0; index < sum.length; index++) sum[index] += coefficients[(start + cell) * sum.length + index];
    }
    start += size;
  }
  return sum;
}
