// Models place a boundary to within a frame or two, and with a bias. Where the signal itself shows the boundary, it is
// moved there: voiced/unvoiced and closure/release boundaries (Toshiba 2.4.3), and the edges of pauses.
import type { PitchTrack } from '@halfphone/dsp';
import type { PhoneInfo } from '@halfphone/utterance';
import { type AlignmentFeatures, LEVEL_STEP, LOUD_LEVEL } from '../acoustics/features.js';
import { bestTime, floorLevel, meanLevel, rise } from './landmarks.js';
import type { TimedPhone } from './timed-phones.js';

// All in seconds.
const SHORTEST_PHONE = 0.02;
/** Covers a pitch period down to 100 Hz. */
const SPAN = 0.01;
const VOICING_REACH = 0.025;
/** How far speech may turn out to reach into what the models took for a pause. */
const PAUSE_REACH = 0.04;
/** A silence before a release is the stop's own closure up to this length. */
const LONGEST_CLOSURE = 0.15;
/** A closure after a pause cannot be heard, so it is given a usual length. */
const SILENT_CLOSURE = 0.035;
const SHORTEST_PAUSE = 0.05;
/** In dB a second: a landmark must be 1 dB sharper for each 10 ms that it lies from the models' boundary. */
const STRAYING = 100;

const isPause = ({ manner }: PhoneInfo): boolean => manner === 'pause';
const isPlosive = ({ manner }: PhoneInfo): boolean => manner === 'stop' || manner === 'affricate';
const isSonorant = (info: PhoneInfo): boolean => info.voiced && !isPlosive(info) && info.manner !== 'fricative';
/** An h is often voiced all through, and has no edge to find. */
const isUnvoiced = (info: PhoneInfo): boolean => !info.voiced && !isPause(info) && info.place !== 'glottal';

function moveBoundary(before: TimedPhone, after: TimedPhone, time: number | undefined): void {
  if (time === undefined) return;
  const earliest = Math.min(before.end, before.start + SHORTEST_PHONE);
  const latest = Math.max(after.start, after.end - SHORTEST_PHONE);
  before.end = Math.max(earliest, Math.min(latest, time));
  after.start = before.end;
}

/** The sharpest rise of the high band after a quiet stretch. A flap or an unreleased stop has none. */
function findRelease({ highBand }: AlignmentFeatures, from: number, to: number): number | undefined {
  const floor = meanLevel(highBand, from, to) - 20;
  return bestTime(from, to, 8, (time) => rise(highBand, time, 0.015, 0.005, floor));
}

function voicedShare({ f0, step }: PitchTrack, from: number, to: number): number {
  const frames = f0.subarray(Math.max(0, Math.round(from / step)), Math.max(0, Math.round(to / step)) + 1);
  return frames.reduce((sum, value) => sum + (value > 0 ? 1 : 0), 0) / Math.max(1, frames.length);
}

/** Where voicing starts or stops: the steepest change near the models' boundary, from voice to noise or silence. */
function findVoicingEdge(
  { lowBand, highBand }: AlignmentFeatures,
  before: TimedPhone,
  after: TimedPhone,
  pitch: PitchTrack | undefined,
): number | undefined {
  const [voiced, unvoiced, sign] = isSonorant(after.info) ? [after, before, 1] : [before, after, -1];
  const lowFloor = meanLevel(lowBand, voiced.start, voiced.end) - 15;
  const highFloor = meanLevel(highBand, unvoiced.start, unvoiced.end) - 12;
  // Frication overlaps the voice's weakest cycles, so its own edge has a say.
  const frication = unvoiced.info.manner === 'fricative' ? 0.5 : 0;
  const from = Math.max(before.end - VOICING_REACH, (before.release ?? before.start) + LEVEL_STEP);
  const edge = bestTime(from, Math.min(before.end + VOICING_REACH, after.release ?? after.end), 3, (time) => {
    const voicing = pitch ? voicedShare(pitch, time, time + 2 * SPAN) - voicedShare(pitch, time - 2 * SPAN, time) : 0;
    const change = rise(lowBand, time, SPAN, SPAN, lowFloor) - frication * rise(highBand, time, SPAN, SPAN, highFloor);
    return sign * (change + 2 * voicing) - STRAYING * Math.abs(time - before.end);
  });
  if (edge === undefined || (sign < 0 && isPlosive(unvoiced.info))) return edge;
  // The cycle next to noise is half noise. It goes to the unvoiced phone, so that the voiced one has only clean cycles.
  return edge + (sign * SPAN) / 2;
}

/** Closing the mouth for a nasal takes away the vowel's upper formants at once. */
function findOralClosure({ highBand }: AlignmentFeatures, { start, end }: TimedPhone): number | undefined {
  const floor = meanLevel(highBand, start, end) - 15;
  const fall = (time: number): number => -rise(highBand, time, SPAN, SPAN, floor) - STRAYING * Math.abs(time - end);
  return bestTime(end - VOICING_REACH, end + VOICING_REACH, 4, fall);
}

/** Walks from a phone's loudest point toward a pause, and stops where the phone can no longer be heard. */
function findSpeechEdge(features: AlignmentFeatures, phone: TimedPhone, pause: TimedPhone): number | undefined {
  const { lowBand, highBand } = features;
  const direction = pause.start < phone.start ? -1 : 1;
  const lowLimit = Math.max(floorLevel(lowBand, pause.start, pause.end) + 8, LOUD_LEVEL - 35);
  const highLimit = Math.max(floorLevel(highBand, pause.start, pause.end) + 6, LOUD_LEVEL - 48);
  const margin = (time: number): number => {
    const [from, to] = direction > 0 ? [time, time + 1.5 * SPAN] : [time - 1.5 * SPAN, time];
    const low = phone.info.voiced ? meanLevel(lowBand, from, to) - lowLimit : -1;
    return isSonorant(phone.info) ? low : Math.max(low, meanLevel(highBand, from, to) - highLimit);
  };
  const loudest = bestTime(phone.release ?? phone.start, phone.end, 3, margin);
  if (loudest === undefined) return undefined;
  const edge = direction > 0 ? phone.end : phone.start;
  for (let time = loudest; direction * (time - edge) < PAUSE_REACH; time += direction * LEVEL_STEP) {
    if (margin(time) < 0) return time;
  }
  // A breath or an echo runs on from the phone, so the models know best.
  return undefined;
}

function refineBoundary(before: TimedPhone, after: TimedPhone, features: AlignmentFeatures, pitch?: PitchTrack): void {
  const [left, right] = [before.info, after.info];
  if (isPause(left) && isPlosive(right)) {
    if (after.release === undefined) return;
    const prevoiced = right.voiced ? findSpeechEdge(features, { ...after, release: undefined }, before) : undefined;
    moveBoundary(before, after, Math.min(after.release - SILENT_CLOSURE, prevoiced ?? after.release));
  } else if (isPause(left)) moveBoundary(before, after, findSpeechEdge(features, after, before));
  else if (isPause(right)) {
    if (!isPlosive(left) || before.release) moveBoundary(before, after, findSpeechEdge(features, before, after));
  } else if ((isUnvoiced(left) && isSonorant(right)) || (isSonorant(left) && isUnvoiced(right))) {
    moveBoundary(before, after, findVoicingEdge(features, before, after, pitch));
  } else if (left.manner === 'vowel' && right.manner === 'nasal') {
    moveBoundary(before, after, findOralClosure(features, before));
  } else if (before.release !== undefined && before.release + SPAN > before.end) {
    moveBoundary(before, after, before.release + SPAN);
  }
}

/** Gives short silences between words to the stop that they close, or shares them between their neighbours. */
function withoutFalsePauses(phones: readonly TimedPhone[]): TimedPhone[] {
  return phones.filter((pause, index) => {
    const [before, after] = [phones[index - 1], phones[index + 1]];
    if (!isPause(pause.info) || !before || !after) return true;
    const isClosure =
      isPlosive(after.info) && (after.release ?? after.start + SILENT_CLOSURE) - pause.start < LONGEST_CLOSURE;
    if (!isClosure && pause.end - pause.start >= SHORTEST_PAUSE) return true;
    before.end = isClosure ? pause.start : isPlosive(before.info) ? pause.end : (pause.start + pause.end) / 2;
    after.start = before.end;
    return false;
  });
}

/** Changes the phones' times in place, and returns those that are left. */
export function refine(phones: readonly TimedPhone[], features: AlignmentFeatures, pitch?: PitchTrack): TimedPhone[] {
  phones.forEach((phone, index) => {
    if (!isPlosive(phone.info)) return;
    const afterPause = index > 0 && isPause(phones[index - 1].info);
    phone.release = findRelease(features, phone.start + (afterPause ? -2 * SPAN : SPAN), phone.end);
  });
  for (let index = 1; index < phones.length; index++) refineBoundary(phones[index - 1], phones[index], features, pitch);
  const kept = withoutFalsePauses(phones);
  for (const phone of kept) {
    if (phone.release !== undefined && (phone.release <= phone.start || phone.release >= phone.end)) {
      phone.release = undefined;
    }
  }
  return kept;
}
