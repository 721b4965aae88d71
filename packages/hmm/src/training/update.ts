// New models from a pass's statistics. Every estimate leans on a prior, so that a phone heard once or never is safe.
import { phoneSetOf } from '@halfphone/utterance';
import {
  type AlignerModel,
  assembleModel,
  ENTRY,
  type Gaussian,
  MIDDLE,
  mixtureOf,
  PARTS,
} from '../acoustics/model.js';
import { clusterContexts, questionsOf } from './context-tree.js';
import { emptyMoments, estimate, pool, UNIT_GAUSSIAN } from './moments.js';
import type { StateMoments } from './statistics.js';

/** How many frames a prior counts as. */
export const PRIOR_FRAMES = 20;
/** A component is split only if each half would have this many frames. */
const LEAST_COMPONENT_FRAMES = 150;

/** For each context-free state, one Gaussian or one for each component. */
export type Priors = readonly (readonly Gaussian[])[];

/** Without a seed, a phone leans on all the phones of its manner and voicing. */
export function classPriors(model: AlignerModel, moments: StateMoments): Priors {
  const classes = phoneSetOf(model).phones.map(({ manner, voiced }) => `${manner} ${voiced}`);
  const classOf = (state: number): string => `${classes[Math.floor(state / PARTS)]} ${state % PARTS}`;
  const priors = new Map<string, Gaussian[]>();
  for (const name of new Set(moments.map((_, state) => classOf(state)))) {
    const members = moments.flatMap((details, state) => (classOf(state) === name ? [...details.values()] : []));
    priors.set(name, [estimate(pool(members), UNIT_GAUSSIAN, PRIOR_FRAMES)]);
  }
  return moments.map((_, state) => priors.get(classOf(state)) ?? []);
}

export function updateMonophones(
  model: AlignerModel,
  moments: StateMoments,
  priors: Priors,
  priorFrames: number,
): AlignerModel {
  const mixtures = moments.map((details, state) => {
    const all = pool(details.values());
    if (state % PARTS !== MIDDLE) return [estimate(all, priors[state][0], priorFrames)];
    const components = mixtureOf(model, state);
    return components.map(({ weight }, component) => {
      const own = details.get(component) ?? emptyMoments();
      const prior = priors[state][priors[state].length === components.length ? component : 0];
      return {
        ...estimate(own, prior, priorFrames),
        weight: (own[0] + weight * PRIOR_FRAMES) / (all[0] + PRIOR_FRAMES),
      };
    });
  });
  return assembleModel(model, mixtures);
}

/** Doubles the components of the middle states that have the frames for it, up to `most(phone)`. */
export function splitMixtures(
  model: AlignerModel,
  moments: StateMoments,
  most: (phone: number) => number,
): AlignerModel {
  const mixtures = moments.map((details, state) => {
    const components = mixtureOf(model, state);
    if (state % PARTS !== MIDDLE || 2 * components.length > most(Math.floor(state / PARTS))) return components;
    return components.flatMap((gaussian, component) => {
      if ((details.get(component)?.[0] ?? 0) < 2 * LEAST_COMPONENT_FRAMES) return [gaussian];
      return [-0.2, 0.2].map((nudge) => ({
        weight: gaussian.weight / 2,
        mean: gaussian.mean.map((value, d) => value + nudge * Math.sqrt(gaussian.variance[d])),
        variance: gaussian.variance,
      }));
    });
  });
  return assembleModel(model, mixtures);
}

/** Adds tied context-dependent states to a context-free model. */
export function addContexts(model: AlignerModel, moments: StateMoments): AlignerModel {
  const { phoneCount } = model;
  const [before, after] = [questionsOf(phoneSetOf(model), 'end'), questionsOf(phoneSetOf(model), 'start')];
  const mixtures = moments.map((_, state) => mixtureOf(model, state));
  const states = model.states.slice();
  moments.forEach((byNeighbour, state) => {
    if (state % PARTS === MIDDLE) return;
    const leaves = clusterContexts(byNeighbour, state % PARTS === ENTRY ? before : after, phoneCount);
    if (leaves.length === 1) return;
    for (const leaf of leaves) {
      // State numbers are 16 bits wide.
      if (mixtures.length > 0xffff) return;
      for (const neighbour of leaf.neighbours) states[state * phoneCount + neighbour] = mixtures.length;
      mixtures.push([estimate(leaf.moments, mixtures[state][0], PRIOR_FRAMES)]);
    }
  });
  return assembleModel(model, mixtures, states);
}
