// Clear speech spreads its vowels further apart than running speech does. Reading
// voices drift the other way: back vowels move forward and close ones open, until "boat" nears "bet" and "hid" nears
// "had". This moves their formants outward again, by warping the envelope's frequency axis around them.
import type { PhoneInfo } from '@halfphone/utterance';
import { ENVELOPE_ORDER, envelopeAxis } from '@halfphone/voice';
import { kernelsFor } from '../kernels/fastest.js';
import { WARP_STEPS as STEPS } from '../kernels/kernels.js';

/** Where each formant lies in the vowels that it is moved in, and the share by which it falls at full strength. */
const FIRST = { hertz: 550, fall: 0.12 };
const SECOND = { hertz: 1400, fall: 0.2 };
const THIRD = { hertz: 1700, fall: 0.13 };
const REACH_OCTAVES = 0.5;

function within(value: number, low: number, high: number): number {
  return Math.max(0, Math.min(1, (value - low) / (high - low)));
}

/** For each step of the axis, how many steps higher lies the part of the spectrum that a fall brings to it. */
function shiftsFor({ hertz, fall }: typeof FIRST, sampleRate: number): Float32Array {
  const centre = envelopeAxis(hertz, sampleRate);
  const reach =
    (envelopeAxis(hertz * 2 ** REACH_OCTAVES, sampleRate) - envelopeAxis(hertz / 2 ** REACH_OCTAVES, sampleRate)) / 2;
  const most = STEPS * (envelopeAxis(hertz / (1 - fall), sampleRate) - centre);
  return new Float32Array(STEPS).map(
    (_, step) => most * Math.exp(-0.5 * (((step + 0.5) / STEPS - centre) / reach) ** 2),
  );
}

/** From 0 to 1: how close the tongue is, how far back (as in a dark l), and whether it is curled (as in an r). */
function posture({ quality, manner, place }: PhoneInfo, share: number): [number, number, number] {
  const curled = place === 'retroflex' && (manner === 'vowel' || manner === 'liquid') ? 1 : 0;
  if (!quality) return [0, manner === 'liquid' ? 1 - curled : 0, curled];
  const { start, end } = quality;
  return [
    within(start.height + share * (end.height - start.height), 0, 0.5),
    within(start.backness + share * (end.backness - start.backness), 0.4, 0.75),
    curled,
  ];
}

const shiftsByRate: Map<number, readonly Float32Array[]> = new Map();

/** Warps the envelope point at `from`, which lies `share` of the way through `phone`. Only vowels, glides and liquids move. */
export function spreadVowel(
  envelope: Float32Array,
  from: number,
  phone: PhoneInfo,
  share: number,
  strength: number,
  sampleRate: number,
): void {
  const [close, back, curled] = posture(phone, share).map((amount) => strength * amount);
  if (close + back + curled === 0) return;
  const shifts = shiftsByRate.get(sampleRate) ?? [
    shiftsFor(FIRST, sampleRate),
    shiftsFor(SECOND, sampleRate),
    shiftsFor(THIRD, sampleRate),
  ];
  shiftsByRate.set(sampleRate, shifts);
  kernelsFor(sampleRate).warp(envelope.subarray(from, from + ENVELOPE_ORDER), shifts, [close, back, curled]);
}
