// Numbers stay strings of digits throughout, so that no size overflows and no locale has a say.
import type { Script } from '../rule.js';
import { table } from '../tables.js';

const SMALL = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen`.split(/\s+/);
const TENS = ['', '', 'twenty', 'thirty', 'forty', 'fifty', 'sixty', 'seventy', 'eighty', 'ninety'];
const SCALES = ['', 'thousand', 'million', 'billion', 'trillion', 'quadrillion', 'quintillion', 'sextillion'];
const irregularOrdinal = table(
  'one first; two second; three third; five fifth; eight eighth; nine ninth; twelve twelfth',
);
const signName = table('-,−,– minus; + plus; ± plus or minus');

export function join(...parts: (Script | false | undefined)[]): Script {
  return parts.filter(Boolean).join(' ');
}

export function sign(written: string | undefined): Script {
  return signName(written ?? '') ?? '';
}

/** Each digit on its own. Anything else in `written` is passed over. */
export function digits(written: string, zero = 'zero'): Script {
  return (written.match(/\d/g) ?? []).map((digit) => (digit === '0' ? zero : SMALL[Number(digit)])).join(' ');
}

function belowHundred(value: number): Script {
  return value < 20 ? SMALL[value] : join(TENS[Math.floor(value / 10)], value % 10 > 0 && SMALL[value % 10]);
}

export function cardinal(written: string | number, british = false): Script {
  const plain = String(written).replaceAll(',', '').replace(/^0+/, '');
  if (plain === '') return 'zero';
  if (plain.length > 3 * SCALES.length) return digits(plain);
  const parts: Script[] = [];
  for (let scale = Math.floor((plain.length - 1) / 3); scale >= 0; scale--) {
    const end = plain.length - 3 * scale;
    const group = Number(plain.slice(Math.max(0, end - 3), end));
    if (group === 0) continue;
    if (group >= 100) parts.push(SMALL[Math.floor(group / 100)], 'hundred');
    const takesAnd = british && (group >= 100 || (scale === 0 && parts.length > 0));
    if (group % 100 > 0) parts.push(takesAnd ? 'and' : '', belowHundred(group % 100));
    parts.push(SCALES[scale]);
  }
  return join(...parts);
}

export function ordinal(written: string | number, british = false): Script {
  return cardinal(written, british).replace(
    /\w+$/,
    (last) => irregularOrdinal(last) ?? `${last.replace(/y$/, 'ie')}th`,
  );
}

/** A whole or decimal number. */
export function decimal(written: string, british = false): Script {
  const [whole, fraction] = written.split('.');
  return join(whole !== '' && cardinal(whole, british), fraction && `point ${digits(fraction)}`);
}

/** Two digits as the second half of a year or a time: "oh five", "forty two". */
export function lastPair(written: string): Script {
  return written.startsWith('0') ? digits(written, 'oh') : cardinal(written);
}

/** As years, rooms and flights are said: "nineteen oh five", "seven forty seven". */
export function inPairs(written: string, british = false): Script {
  if (written.length > 4 || /^0./.test(written)) return digits(written, written.length > 4 ? 'zero' : 'oh');
  if (written.length < 3 || /^\d00\d$/.test(written)) return cardinal(written, british);
  const tail = written.slice(-2);
  return join(cardinal(written.slice(0, -2)), tail === '00' ? 'hundred' : lastPair(tail));
}

export function year(written: string, british = false): Script {
  if (written === '00') return 'two thousand';
  return written.length === 2 ? lastPair(written) : inPairs(written, british);
}

/** "nineteen ninety" to "nineteen nineties". */
export function pluralOfNumber(script: Script): Script {
  return script.replace(/y$/, 'ie').replace(/x$/, 'xe').concat('s');
}

/** `afterWhole` is for the fraction in "two and a half". */
export function fraction(top: string, bottom: string, british = false, afterWhole = false): Script {
  const parts = Number(bottom);
  if (parts < 2 || (parts > 100 && !/^10+$/.test(bottom))) {
    return `${cardinal(top, british)} over ${cardinal(bottom, british)}`;
  }
  const name = parts === 2 ? 'half' : parts === 4 ? 'quarter' : ordinal(bottom).replace(/^one /, '');
  if (Number(top) !== 1) return `${cardinal(top, british)} ${parts === 2 ? 'halves' : `${name}s`}`;
  return `${afterWhole ? (name.startsWith('e') ? 'an' : 'a') : 'one'} ${name}`;
}
