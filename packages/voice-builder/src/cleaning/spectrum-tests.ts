// Tests of single phones by Gaussians that are trained inside the aligned boundaries, so imported labels get them too.
import { type PhoneSet, phoneDistance } from '@halfphone/utterance';
import { type Example, LEAST_EXAMPLES, outliers, type Suspect } from './examples.js';
import { groupBy } from './robust.js';
import { SPECTRUM_SIZE } from './summary.js';

interface Gaussian {
  readonly mean: Float64Array;
  readonly variance: Float64Array;
  readonly logDeterminant: number;
}

const LEVELS = 3;
const SIMILAR_PHONES = 5;
/** How many examples a phone's overall Gaussian counts as, in the Gaussian for one F0 and energy. */
const PRIOR_EXAMPLES = 10;

function fit(examples: readonly Example[], prior?: Gaussian): Gaussian {
  const priorCount = prior ? PRIOR_EXAMPLES : 0;
  const sums = new Float64Array(SPECTRUM_SIZE).map((_, d) => (prior ? priorCount * prior.mean[d] : 0));
  const squares = sums.map((_, d) => (prior ? priorCount * (prior.variance[d] + prior.mean[d] ** 2) : 0));
  for (const { summary, segment } of examples) {
    for (let d = 0; d < SPECTRUM_SIZE; d++) {
      const value = summary.spectra[segment * SPECTRUM_SIZE + d];
      sums[d] += value;
      squares[d] += value * value;
    }
  }
  const count = examples.length + priorCount;
  const mean = sums.map((sum) => sum / count);
  const variance = squares.map((sum, d) => Math.max(0.01, sum / count - mean[d] ** 2));
  return { mean, variance, logDeterminant: variance.reduce((sum, value) => sum + Math.log(value), 0) };
}

/** The negative log likelihood, less a constant. */
function cost({ mean, variance, logDeterminant }: Gaussian, { summary, segment }: Example): number {
  let sum = logDeterminant;
  for (let d = 0; d < SPECTRUM_SIZE; d++)
    sum += (summary.spectra[segment * SPECTRUM_SIZE + d] - mean[d]) ** 2 / variance[d];
  return sum / 2;
}

function commonPhones(examples: readonly Example[]): [phone: number, examples: Example[]][] {
  return [...groupBy(examples, ({ phone }) => phone)].filter(([, group]) => group.length >= LEAST_EXAMPLES);
}

/** Toshiba 3.1.1: examples whose likelihood under their own phone lies far from that phone's usual. */
export function unlikely(examples: readonly Example[]): Suspect[] {
  return commonPhones(examples).flatMap(([, group]) => {
    const gaussian = fit(group);
    // The cube root makes a sum of squares nearly normal.
    const measure = (example: Example): number => Math.cbrt(cost(gaussian, example) - gaussian.logDeterminant / 2);
    return outliers(group, { groupOf: () => 0, measure, leastSpread: 0.2, above: 3.5 });
  });
}

/** A phone's nine Gaussians, for low, medium and high F0 by low, medium and high energy. */
function splitModel(group: readonly Example[]): (example: Example) => number {
  const levelsOf = (read: (example: Example) => number): ((example: Example) => number) => {
    const sorted = Float64Array.from(group, read).sort();
    const [low, high] = [1, 2].map((third) => sorted[Math.floor((third * sorted.length) / LEVELS)]);
    return (example) => Number(read(example) > low) + Number(read(example) > high);
  };
  const pitch = levelsOf(({ summary, segment }) => summary.pitches[segment]);
  const energy = levelsOf(({ summary, segment }) => summary.energies[segment]);
  const cellOf = (example: Example): number => LEVELS * pitch(example) + energy(example);
  const overall = fit(group);
  const cells = new Map([...groupBy(group, cellOf)].map(([cell, members]) => [cell, fit(members, overall)]));
  return (example) => cost(cells.get(cellOf(example)) ?? overall, example);
}

/** CircumReality 4.3: examples that a similar phone explains better than their own does, and unusually so. */
export function betweenPhones(examples: readonly Example[], { phones }: PhoneSet): Suspect[] {
  const models = commonPhones(examples).map(([phone, group]) => ({
    info: phones[phone],
    group,
    costOf: splitModel(group),
  }));
  return models.flatMap((own) => {
    const rivals = models
      .filter((other) => other !== own)
      .sort((a, b) => phoneDistance(own.info, a.info) - phoneDistance(own.info, b.info))
      .slice(0, SIMILAR_PHONES);
    if (rivals.length === 0) return [];
    const measure = (example: Example): number =>
      own.costOf(example) - Math.min(...rivals.map(({ costOf }) => costOf(example)));
    const found = outliers(own.group, { groupOf: () => 0, measure, leastSpread: 2, above: 2.5 });
    return found.filter(({ example }) => measure(example) > 0);
  });
}
