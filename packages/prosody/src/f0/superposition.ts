// F0 as a phrase component plus an accent-group component, each a Bézier polynomial chosen by a tree (UPC 3).
// SEMA splits every contour into components first and then models them. JEMA never does: it looks for the classes
// and polynomials whose sum best fits the measured pitch of the whole corpus, so it needs no F0 where there is none.
import { type Forest, leafOf, trainTree } from '@halfphone/learn';
import type { Coding } from '../attributes/syllables.js';
import type { MeasuredPitch } from '../corpus/recordings.js';
import { clamp, sum } from '../statistics.js';
import { addSample, bezierAt, CONTROLS, emptyFit, fitBezier, solveFit } from './bezier.js';
import { type Curve, middles, sampled, spreadOver } from './curve.js';
import { accentGroups, type Group, groupTable, phraseGroups } from './groups.js';
import type { Melody, ShapeLearner, ShapePredictor } from './model.js';

export interface Superposition {
  readonly coding: Coding;
  /** Trees whose leaves are control points. */
  readonly phrases: Forest;
  readonly accents: Forest;
}

/** An accent group of the corpus, with its phrase. */
interface Piece {
  readonly accent: Group;
  readonly phrase: Group;
  readonly melody: Melody;
  readonly pitch: readonly MeasuredPitch[];
}

type Layer = 'accent' | 'phrase';

const SAMPLES = 8;
const TREES = { accent: { minLeaf: 25, damping: 40 }, phrase: { minLeaf: 60, damping: 60 } };
const ROUNDS = 2;
const SWEEPS = 2;

function shareOf({ start, end }: Group, time: number): number {
  return clamp((time - start) / Math.max(1e-6, end - start), 0, 1);
}

function curveOf(controls: ArrayLike<number>, group: Group): Curve {
  return (time) => bezierAt(controls, shareOf(group, time));
}

function component(tree: Forest, group: Group): Curve {
  const leaf = leafOf(tree, group.row);
  return curveOf(tree.leaves.subarray(leaf * CONTROLS, (leaf + 1) * CONTROLS), group);
}

/** Each accent group with the phrase that it lies in. */
function nested(accents: readonly Group[], phrases: readonly Group[]): { accent: Group; phrase: Group }[] {
  let at = 0;
  return accents.map((accent) => ({
    accent,
    phrase: phrases[Math.min(phrases.length - 1, accent.endsPhrase ? at++ : at)],
  }));
}

function piecesOf(melodies: readonly Melody[], coding: Coding): Piece[] {
  return melodies.flatMap((melody) =>
    nested(accentGroups(melody.plan, melody.times, coding), phraseGroups(melody.plan, melody.times, coding)).map(
      (groups) => ({
        ...groups,
        melody,
        pitch: melody.pitch.filter(({ time }) => time >= groups.accent.start && time < groups.accent.end),
      }),
    ),
  );
}

/** The pieces that make up each group of a layer. */
function membersOf(pieces: readonly Piece[], layer: Layer): Map<Group, Piece[]> {
  const members = new Map<Group, Piece[]>();
  for (const piece of pieces) members.set(piece[layer], [...(members.get(piece[layer]) ?? []), piece]);
  return members;
}

function trainSeparately(pieces: readonly Piece[]): Omit<Superposition, 'coding'> {
  const phrases = new Map<Group, number[]>();
  for (const { phrase, melody } of pieces) {
    if (!phrases.has(phrase)) phrases.set(phrase, fitBezier(sampled(melody.curve, phrase, 3 * SAMPLES)));
  }
  const accents = pieces.map(({ accent, phrase, melody }) => {
    const below = curveOf(phrases.get(phrase) ?? [], phrase);
    return fitBezier(sampled((time) => melody.curve(time) - below(time), accent, SAMPLES));
  });
  return {
    phrases: trainTree(groupTable([...phrases.keys()]), [...phrases.values()], { minLeaf: 20, damping: 30 }),
    accents: trainTree(groupTable(pieces.map(({ accent }) => accent)), accents, TREES.accent),
  };
}

/** Classes for one layer that best explain what the other layer leaves. Long groups count for more. */
function regrow(pieces: readonly Piece[], layer: Layer, other: (piece: Piece) => Curve): Forest {
  const members = [...membersOf(pieces, layer)];
  const contours = members.map(([group, own]) => {
    const others = own.map(other);
    const at = (time: number): number =>
      Math.max(
        0,
        own.findLastIndex(({ accent }) => accent.start <= time),
      );
    return sampled((time) => own[0].melody.curve(time) - others[at(time)](time), group, SAMPLES);
  });
  const seconds = members.map(([, own]) => 0.01 + sum(own.flatMap(({ pitch }) => pitch.map(({ weight }) => weight))));
  const scale = seconds.length / sum(seconds);
  const tree = trainTree(groupTable(members.map(([group]) => group)), contours, {
    ...TREES[layer],
    weights: seconds.map((weight) => weight * scale),
  });
  const leaves = Array.from({ length: tree.leaves.length / SAMPLES }, (_, leaf) =>
    fitBezier([...tree.leaves.subarray(leaf * SAMPLES, (leaf + 1) * SAMPLES)]),
  );
  return { ...tree, dimension: CONTROLS, leaves: Float32Array.from(leaves.flat()) };
}

/** Each class's polynomial by least squares over the measured pitch of all its members, drawn toward `start`'s. */
function refit(start: Forest, pieces: readonly Piece[], layer: Layer, other: (piece: Piece) => Curve): Forest {
  const priorSeconds = layer === 'accent' ? 8 : 30;
  const fits = Array.from({ length: start.leaves.length / CONTROLS }, (_, leaf) => {
    const fit = emptyFit();
    const controls = start.leaves.subarray(leaf * CONTROLS, (leaf + 1) * CONTROLS);
    for (const t of middles(SAMPLES)) addSample(fit, t, bezierAt(controls, t), priorSeconds / SAMPLES);
    return fit;
  });
  for (const piece of pieces) {
    const [fit, rest] = [fits[leafOf(start, piece[layer].row)], other(piece)];
    for (const { time, value, weight } of piece.pitch)
      addSample(fit, shareOf(piece[layer], time), value - rest(time), weight);
  }
  return { ...start, leaves: Float32Array.from(fits.flatMap(solveFit)) };
}

function trainJointly(pieces: readonly Piece[]): Omit<Superposition, 'coding'> {
  let phrases = regrow(pieces, 'phrase', () => () => 0);
  const phraseOf = ({ phrase }: Piece): Curve => component(phrases, phrase);
  let accents = regrow(pieces, 'accent', phraseOf);
  const accentOf = ({ accent }: Piece): Curve => component(accents, accent);
  for (let round = 1; round < ROUNDS; round++) {
    phrases = regrow(pieces, 'phrase', accentOf);
    accents = regrow(pieces, 'accent', phraseOf);
  }
  const start = { phrases, accents };
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    phrases = refit(start.phrases, pieces, 'phrase', accentOf);
    accents = refit(start.accents, pieces, 'accent', phraseOf);
  }
  return { phrases, accents };
}

function create({ coding, phrases, accents }: Superposition): ShapePredictor {
  return (plan, times) =>
    nested(accentGroups(plan, times, coding), phraseGroups(plan, times, coding)).flatMap(({ accent, phrase }) => {
      const [below, above] = [component(phrases, phrase), component(accents, accent)];
      return spreadOver(
        sampled((time) => below(time) + above(time), accent, 12),
        accent,
      );
    });
}

export const jointShape: ShapeLearner<Superposition> = {
  train: (melodies, coding) => ({ coding, ...trainJointly(piecesOf(melodies, coding)) }),
  create,
};

export const separateShape: ShapeLearner<Superposition> = {
  train: (melodies, coding) => ({ coding, ...trainSeparately(piecesOf(melodies, coding)) }),
  create,
};
