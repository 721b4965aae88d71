import { NUMBER, VULGAR } from '../patterns.js';
import type { Script } from '../rule.js';
import { cardinal, decimal, fraction } from './numbers.js';

/** A number, a fraction, or a whole number with a fraction. */
export const AMOUNT = String.raw`(?:(?:\d{1,4} ?)?${VULGAR}|(?:\d{1,3}[ -])?[1-9]\d?/[1-9]\d?(?!\d)|${NUMBER})`;

export function amount(written: string, british: boolean): Script {
  const plain = written.replace(/[¼-¾⅐-⅞]/, (sign) => ` ${sign.normalize('NFKC').replace('⁄', '/')}`);
  const [, whole, top, bottom] = /^(?:(\d+)[ -]+| )?(\d+)\/(\d+)$/.exec(plain) ?? [];
  if (top === undefined) return decimal(written, british);
  const part = fraction(top, bottom, british, whole !== undefined);
  return whole === undefined ? part : `${cardinal(whole, british)} and ${part}`;
}

export function isProperFraction(written: string): boolean {
  return /^(?:\d+\/\d+|[¼-¾⅐-⅞])$/.test(written);
}
