// Ties the contexts of one state with a decision tree over the neighbouring phone (Young, Odell and Woodland's
// method). Questions come from articulation, so a neighbour that the corpus never had still finds a leaf.
import type { PhoneInfo, PhoneSet, VowelQuality } from '@halfphone/utterance';
import { DIMENSION } from '../acoustics/observations.js';
import { type Moments, pool, selfLikelihood } from './moments.js';

/** The phones of which the answer is yes. */
type Question = ReadonlySet<number>;

interface Leaf {
  readonly neighbours: readonly number[];
  readonly moments: Moments;
}

const LEAST_LEAF_FRAMES = 40;

function traitsOf(phone: PhoneInfo, edge: VowelQuality | undefined): string[] {
  const { manner, place, voiced } = phone;
  const isObstruent = manner === 'stop' || manner === 'affricate' || manner === 'fricative';
  const isClosed = manner === 'stop' || manner === 'affricate' || manner === 'pause';
  const region = place.startsWith('labi') ? 'lips' : /dental|alveolar|retroflex/.test(place) ? 'tongue tip' : 'back';
  const traits = [
    `is ${phone.symbol}`,
    manner,
    place,
    `voiced ${voiced}`,
    `${manner} ${voiced}`,
    `${manner} ${region}`,
  ];
  traits.push(`obstruent ${isObstruent}`, `closed ${isClosed}`, `sonorant ${voiced && !isObstruent}`);
  if (manner !== 'vowel' && manner !== 'pause') traits.push(region);
  if (phone.aspirated) traits.push('aspirated');
  if (edge) {
    traits.push('open tract', `rounded ${edge.rounded}`);
    for (const limit of [0.3, 0.55, 0.8]) {
      traits.push(`height ${limit} ${edge.height > limit}`, `backness ${limit} ${edge.backness > limit}`);
    }
  }
  return traits;
}

/** `edge` is the end of the neighbour that touches the state. */
export function questionsOf({ phones }: PhoneSet, edge: 'start' | 'end'): Question[] {
  const byTrait = new Map<string, Set<number>>();
  phones.forEach((phone, index) => {
    for (const trait of traitsOf(phone, phone.quality?.[edge])) {
      byTrait.set(trait, (byTrait.get(trait) ?? new Set<number>()).add(index));
    }
  });
  return [...byTrait.values()];
}

/** Splits for as long as the gain in likelihood pays for another Gaussian (minimum description length). */
export function clusterContexts(
  byNeighbour: ReadonlyMap<number, Moments>,
  questions: readonly Question[],
  phoneCount: number,
): Leaf[] {
  const leafOf = (neighbours: readonly number[]): Leaf => ({
    neighbours,
    moments: pool(neighbours.flatMap((neighbour) => byNeighbour.get(neighbour) ?? [])),
  });
  const root = leafOf(Array.from({ length: phoneCount }, (_, index) => index));
  const price = DIMENSION * Math.log(root.moments[0] + 1);
  const grow = (leaf: Leaf): Leaf[] => {
    if (leaf.moments[0] < 2 * LEAST_LEAF_FRAMES) return [leaf];
    let bestScore = selfLikelihood(leaf.moments) + price;
    let best: Question | undefined;
    for (const question of questions) {
      const yes = leafOf(leaf.neighbours.filter((neighbour) => question.has(neighbour))).moments;
      if (Math.min(yes[0], leaf.moments[0] - yes[0]) < LEAST_LEAF_FRAMES) continue;
      const score = selfLikelihood(yes) + selfLikelihood(leaf.moments.map((value, index) => value - yes[index]));
      if (score > bestScore) [bestScore, best] = [score, question];
    }
    if (!best) return [leaf];
    return [true, false].flatMap((answer) =>
      grow(leafOf(leaf.neighbours.filter((neighbour) => best.has(neighbour) === answer))),
    );
  };
  return grow(root);
}
