// The part of training that reads recordings. Shards are independent, and their statistics add up.
import { phoneIndex, phoneInfo, phoneSetOf } from '@halfphone/utterance';
import { type AlignmentFeatures, FRAME_STEP } from '../acoustics/features.js';
import { type AlignerModel, ENTRY, EXIT, MIDDLE, PARTS, PAUSE_INDEX } from '../acoustics/model.js';
import { isLoud, NO_NORMALISER, observe } from '../acoustics/observations.js';
import { refine } from '../alignment/refine.js';
import { timedPhones } from '../alignment/timed-phones.js';
import { type AlignerInput, force, spokenWords } from '../search/force.js';
import { addFrame, addMoments, emptyMoments, MOMENTS_SIZE, type Moments } from './moments.js';

/** One sweep over the corpus. */
export interface TrainingPass {
  /** From 0, out of `count`. */
  readonly index: number;
  readonly count: number;
  /**
   * `speaker` measures loud frames; `flat` spreads the phones evenly; `plain` aligns without variants and pauses only
   * at punctuation; `full` aligns freely.
   */
  readonly kind: 'speaker' | 'flat' | 'plain' | 'full';
  readonly model: AlignerModel;
  /** How much of each shard to read, up to 1. */
  readonly share: number;
}

export interface AlignerStatistics {
  /** The length of all the shard's recordings, read or not. */
  readonly seconds: number;
  readonly keys: Int32Array;
  /** A row of moments for each key. */
  readonly rows: Float32Array;
}

/** For each context-free state, moments by neighbouring phone or, for a middle state, by mixture component. */
export type StateMoments = readonly ReadonlyMap<number, Moments>[];

/** A phone set has at most 255 phones. */
const KEYS_PER_STATE = 256;

type Row = (state: number, detail: number) => Moments;

export function addLoudFrames(moments: Moments, features: AlignmentFeatures): Moments {
  const observations = observe(features, NO_NORMALISER);
  for (let frame = 0; frame < features.count; frame++) {
    if (isLoud(features, frame)) addFrame(moments, observations, frame);
  }
  return moments;
}

/** Long quiet stretches go to the pause, and the other frames are dealt evenly to the phones. */
function gatherFlat(model: AlignerModel, { utterance, features }: AlignerInput, row: Row): void {
  const phoneSet = phoneSetOf(model);
  const phones = spokenWords(utterance)
    .flatMap(({ syllables }) => syllables.flatMap((syllable) => syllable.phones))
    .map(({ symbol }) => phoneIndex(phoneSet, phoneInfo(phoneSet, symbol).symbol));
  const observations = observe(features, model.normaliser);
  const speech: number[] = [];
  let quietFrom = 0;
  for (let frame = 0; frame <= features.count; frame++) {
    if (frame < features.count && !isLoud(features, frame)) continue;
    const isPause = quietFrom === 0 || frame === features.count || frame - quietFrom > 20;
    for (let quiet = quietFrom; quiet < frame; quiet++) {
      if (!isPause) speech.push(quiet);
      else for (let part = 0; part < PARTS; part++) addFrame(row(PAUSE_INDEX * PARTS + part, 0), observations, quiet);
    }
    if (frame < features.count) speech.push(frame);
    quietFrom = frame + 1;
  }
  if (phones.length === 0) return;
  speech.forEach((frame, index) => {
    const place = Math.floor((index * phones.length * PARTS) / speech.length);
    addFrame(row(phones[Math.floor(place / PARTS)] * PARTS + (place % PARTS), 0), observations, frame);
  });
}

/** Models learn from refined boundaries, so that they cannot drift away from the signal's own landmarks. */
function gatherAligned({ model, kind }: TrainingPass, input: AlignerInput, row: Row): void {
  const forced = force(model, input, kind === 'plain');
  if (!forced) return;
  const { scorer, observations } = forced;
  const { features } = input;
  const found = timedPhones(forced, phoneSetOf(model), features.duration);
  const phones = kind === 'plain' ? found : refine(found, features);
  const indexAt = (place: number): number => phones[place]?.runs[0].node.phone ?? PAUSE_INDEX;
  phones.forEach(({ start, end, runs }, place) => {
    const phone = indexAt(place);
    const first = Math.ceil(start / FRAME_STEP);
    const last = Math.min(features.count, Math.ceil(end / FRAME_STEP)) - 1;
    const middleFrom = Math.max(first + 1, Math.min(runs[0].end, last - 1));
    const exitFrom = Math.min(last, Math.max(runs[runs.length - 1].start, middleFrom + 1));
    for (let frame = first; frame <= last; frame++) {
      const part = frame < middleFrom ? ENTRY : frame < exitFrom ? MIDDLE : EXIT;
      if (part === MIDDLE) scorer.state(phone * PARTS + MIDDLE, frame);
      const detail = part === MIDDLE ? scorer.component : indexAt(part === ENTRY ? place - 1 : place + 1);
      addFrame(row(phone * PARTS + part, detail), observations, frame);
    }
  });
}

/** What one pass learns from one shard. A recording whose text cannot fit it adds nothing. */
export function gatherStatistics(pass: TrainingPass, shard: readonly AlignerInput[]): AlignerStatistics {
  const table = new Map<number, Moments>();
  const row: Row = (state, detail) => {
    const key = state * KEYS_PER_STATE + detail;
    const moments = table.get(key) ?? emptyMoments();
    if (moments[0] === 0) table.set(key, moments);
    return moments;
  };
  const wanted = Math.ceil(shard.length * pass.share);
  for (let taken = 0; taken < wanted; taken++) {
    // Each pass starts at another recording, so that the passes together hear more of the corpus.
    const input = shard[(pass.index + Math.floor((taken * shard.length) / wanted)) % shard.length];
    if (pass.kind === 'speaker') addLoudFrames(row(0, 0), input.features);
    else if (pass.kind === 'flat') gatherFlat(pass.model, input, row);
    else gatherAligned(pass, input, row);
  }
  const rows = new Float32Array(table.size * MOMENTS_SIZE);
  [...table.values()].forEach((moments, index) => {
    rows.set(moments, index * MOMENTS_SIZE);
  });
  const seconds = shard.reduce((sum, { features }) => sum + features.duration, 0);
  return { seconds, keys: Int32Array.from(table.keys()), rows };
}

export function mergeStatistics(shards: readonly AlignerStatistics[], phoneCount: number): StateMoments {
  const states = Array.from({ length: phoneCount * PARTS }, () => new Map<number, Moments>());
  for (const { keys, rows } of shards) {
    keys.forEach((key, index) => {
      const details = states[Math.floor(key / KEYS_PER_STATE)];
      const detail = key % KEYS_PER_STATE;
      details.set(detail, addMoments(details.get(detail) ?? emptyMoments(), rows, index * MOMENTS_SIZE));
    });
  }
  return states;
}
