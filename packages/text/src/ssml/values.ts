// The values of SSML's attributes (SSML 1.1, 3.2.3 and 3.2.4). Each reader gives undefined for one it cannot read.
import { HalfphoneError } from '@halfphone/io';

/** The pitch that values in Hz are taken against, as text analysis does not know the voice. */
const NOMINAL_HZ = 180;
const SILENT_DB = -120;
const MAX_GAIN_DB = 40;
const MAX_BREAK_SECONDS = 300;
const QUANTITY = /^([+-]?)(\d+(?:\.\d*)?|\.\d+)\s*(%|st|hz|db|ms|s|)$/;

type Labels = Readonly<Record<string, number>>;
const RATES: Labels = { 'x-slow': 0.6, slow: 0.8, medium: 1, fast: 1.25, 'x-fast': 1.6, default: 1 };
const PITCHES: Labels = { 'x-low': 0.75, low: 0.87, medium: 1, high: 1.15, 'x-high': 1.33, default: 1 };
const RANGES: Labels = { 'x-low': 0.3, low: 0.6, medium: 1, high: 1.4, 'x-high': 1.8, default: 1 };
const VOLUMES: Labels = { silent: SILENT_DB, 'x-soft': -12, soft: -6, medium: 0, loud: 3, 'x-loud': 6, default: 0 };
const STRENGTHS: Labels = { none: 0, 'x-weak': 0.1, weak: 0.2, medium: 0.4, strong: 0.7, 'x-strong': 1.2 };

function label(labels: Labels, value: string): number | undefined {
  return Object.hasOwn(labels, value) ? labels[value] : undefined;
}

function quantity(value: string): { amount: number; isSigned: boolean; unit: string } | undefined {
  const match = value.length < 400 ? QUANTITY.exec(value.toLowerCase()) : null;
  return match ? { amount: Number(match[1] + match[2]), isSigned: match[1] !== '', unit: match[3] } : undefined;
}

function within(what: string, value: number | undefined, low: number, high: number, unit: string): number | undefined {
  if (value === undefined || (value >= low && value <= high)) return value;
  const asked = Number(value.toPrecision(4));
  throw new HalfphoneError(
    'limit-exceeded',
    `The SSML asks for a ${what} of ${asked} ${unit}. Keep it between ${low} and ${high} ${unit}.`,
  );
}

/** Labels stand alone; numbers work on the value of the enclosing element. */
function factor(value: string, labels: Labels, current: number, isPitch: boolean): number | undefined {
  const parsed = quantity(value);
  if (!parsed) return label(labels, value);
  const { amount, isSigned, unit } = parsed;
  if (unit === '%') return current * (isSigned ? 1 + amount / 100 : amount / 100);
  if (unit === '' && !isSigned) return current * amount;
  if (!isPitch) return undefined;
  if (unit === 'st') return current * 2 ** (amount / 12);
  return unit === 'hz' ? (isSigned ? current : 0) + amount / NOMINAL_HZ : undefined;
}

export function readRate(value: string, current = 1): number | undefined {
  return within('rate', factor(value, RATES, current, false), 0.1, 10, 'times normal');
}

export function readPitch(value: string, current = 1): number | undefined {
  // Editors write "0%" for no change.
  return within('pitch', value === '0%' ? current : factor(value, PITCHES, current, true), 0.25, 4, 'times normal');
}

export function readRange(value: string, current = 1): number | undefined {
  return within('pitch range', factor(value, RANGES, current, true), 0, 4, 'times normal');
}

function decibels(value: string, current: number): number | undefined {
  const parsed = quantity(value);
  if (!parsed) return label(VOLUMES, value);
  const { amount, isSigned, unit } = parsed;
  if (unit === 'db') return current + amount;
  // SSML 1.0 gave volume as an amplitude from 0 to 100.
  if (unit !== '%' && unit !== '') return undefined;
  return current + 20 * Math.log10(Math.max(0, isSigned ? 1 + amount / 100 : amount / 100));
}

export function readVolume(value: string, current = 0): number | undefined {
  const level = decibels(value, current);
  return within('volume', level === undefined ? level : Math.max(SILENT_DB, level), SILENT_DB, MAX_GAIN_DB, 'dB');
}

export function readBreakTime(value: string): number | undefined {
  const parsed = quantity(value);
  if (!parsed || parsed.amount < 0 || !['s', 'ms', ''].includes(parsed.unit)) return undefined;
  return within('break', Math.abs(parsed.amount) / (parsed.unit === 's' ? 1 : 1000), 0, MAX_BREAK_SECONDS, 'seconds');
}

export function readBreakStrength(value: string): number | undefined {
  return label(STRENGTHS, value);
}
