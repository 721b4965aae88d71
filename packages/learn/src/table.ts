// The learners of discrete attributes share one input form, so that a caller can swap one for another.

/** One example's attributes, each a whole number from 0 to 255. */
export type Row = ArrayLike<number>;

export interface Table {
  /** For each attribute, whether its values have an order. Trees ask "at most n?" of those, "one of these?" of others. */
  readonly ordered: readonly boolean[];
  readonly rows: readonly Row[];
}

/** For each row, a number or a vector. */
export type Targets = ArrayLike<number> | readonly ArrayLike<number>[];

export interface PackedTable {
  readonly count: number;
  readonly width: number;
  readonly ordered: readonly boolean[];
  /** For each attribute, one more than its greatest value. */
  readonly levels: Int32Array;
  /** Row after row. */
  readonly cells: Uint8Array;
}

export interface PackedTargets {
  readonly dimension: number;
  readonly values: Float64Array;
}

export function packTable({ ordered, rows }: Table): PackedTable {
  if (rows.length === 0) throw new RangeError('The table has no rows. Give at least one example.');
  const width = ordered.length;
  const levels = new Int32Array(width).fill(1);
  const cells = new Uint8Array(rows.length * width);
  rows.forEach((row, index) => {
    if (row.length !== width) throw new RangeError(`Row ${index} has ${row.length} attributes. Give it ${width}.`);
    for (let attribute = 0; attribute < width; attribute++) {
      const value = row[attribute];
      if ((value & 255) !== value) {
        throw new RangeError(`Attribute ${attribute} of row ${index} is ${value}. Use whole numbers from 0 to 255.`);
      }
      cells[index * width + attribute] = value;
      if (value >= levels[attribute]) levels[attribute] = value + 1;
    }
  });
  return { count: rows.length, width, ordered, levels, cells };
}

export function packTargets(targets: Targets, count: number): PackedTargets {
  if (targets.length !== count || count === 0) {
    throw new RangeError(`There are ${targets.length} targets for ${count} rows. Give one for each, and at least one.`);
  }
  const dimension = typeof targets[0] === 'number' ? 1 : targets[0].length;
  const values = new Float64Array(count * dimension);
  for (let row = 0; row < count; row++) {
    const target = targets[row];
    const vector = typeof target === 'number' ? [target] : target;
    for (let index = 0; index < dimension; index++) {
      if (vector.length !== dimension || !Number.isFinite(vector[index])) {
        throw new RangeError(`Entry ${row} is not ${dimension} finite number(s). Mend it or leave it out.`);
      }
      values[row * dimension + index] = vector[index];
    }
  }
  return { dimension, values };
}

/** One weight for each row: those given, or ones. */
export function packWeights(weights: ArrayLike<number> | undefined, count: number): Float64Array {
  const packed = weights ? Float64Array.from(weights) : new Float64Array(count).fill(1);
  if (packed.length !== count || !packed.every((weight) => weight > 0 && weight < Number.POSITIVE_INFINITY)) {
    throw new RangeError(`Give ${count} finite weights above 0, one for each row.`);
  }
  return packed;
}
