// An amount with its unit, percentages and degrees among them.
import type { Context } from '../context.js';
import { isFunctionWord } from '../data/common-words.js';
import { magnitude } from '../data/currencies.js';
import { unitName } from '../data/units.js';
import { END, HAS_AMOUNT, HAS_DIGIT, NUMBER, regex, SIGN } from '../patterns.js';
import type { Outcome, Rule, Script } from '../rule.js';
import { AMOUNT, amount, isProperFraction } from '../say/amounts.js';
import { cardinal, decimal, join, sign } from '../say/numbers.js';
import { wordSet } from '../tables.js';

const POWER = String.raw`(?:[²³]|\^[23]|(?<=m|ft|in|/s)[23])`;
const UNIT = `(?:[°º] ?[CFKNSEW]${END}|[°º%‰]|fl\\.? ?oz|[A-Za-zμΩ]{1,4})`;
const UNITS = String.raw`(?:(sq|cu)(?:\. ?| |(?=ft|m|km)))?(${UNIT})(${POWER})?((?:/[A-Za-zμ]{1,6}${POWER}?){0,2})(?:(?<=[%°º‰])|${END})`;
const isPeriod = wordSet('second minute hour day week month year night person liter litre gallon mile unit');
/** Units whose stop is their own, and so no pause. */
const TAKES_STOP = /^(?:in|ft|yds?|mi|oz|floz|lbs?|gal|qt|tsp|[tT]bsp|mins?|secs?|hrs?|yrs?|wks?|mos?)$/;
const COUNTED = /^(?:people|[a-z]{3,}s)$/;
const WEATHER =
  /\b(?:temperatures?|highs|lows|degrees|oven|heat|preheat|bake|fever|high|low|hot|cold|warm|outside|boils|freezes)\b/i;

function withPower(name: Script, power: string | undefined): Script {
  if (!power) return name;
  const isSquare = /[²2]|sq/.test(power);
  return /second/.test(name) ? join(name, isSquare ? 'squared' : 'cubed') : join(isSquare ? 'square' : 'cubic', name);
}

/** The "/h" of km/h. Undefined if a part is no unit. */
function sayDivisors(written: string, british: boolean): Script | undefined {
  const said = [...written.matchAll(/\/([A-Za-zμ]+)(\^?[²³23])?/g)].map(([, symbol, power]) => {
    const name = isPeriod(symbol) ? symbol : unitName(symbol, false, british);
    return name && `per ${withPower(name, power)}`;
  });
  return said.includes(undefined) ? undefined : join(...said);
}

/** Whether a symbol that is also a word, a letter or a plural ending is a unit here. */
function isUnitHere(symbol: string, written: string, isJoined: boolean, context: Context): boolean {
  const { before, after, next } = context;
  if (symbol === 'in') {
    return isJoined
      ? !/^-?\d/.test(after)
      : /^(?:\. *[a-z(]|\.?$|\.?[,)]| (?:[x×]|long|wide|tall|high|deep|thick)\b)/.test(after);
  }
  if (symbol === 's')
    return (
      !isJoined ||
      /\./.test(written) ||
      (/\b(?:in|for|after|every|took|takes|of|wait|under) $/.test(before) && !/^\d{3}0$/.test(written))
    );
  if (symbol === 'st') return context.british && !(isJoined && /(?<!1)1$/.test(written));
  if (symbol === 'K') return !isJoined && /^\d/.test(written);
  if (symbol === 'd') return false;
  if (/^[AJNLVW]$/.test(symbol)) {
    if (/^(?:seat|row|room|gate|apt|apartment|flat|unit|suite|section|figure|form|exit)$/i.test(context.previous))
      return false;
    return (
      (isJoined || !/^(?:\. ?| )[A-Z]/.test(after)) &&
      (symbol !== 'A' || /\./.test(written) || /\b(?:current|fuse|charger|volts?|\dV)\b/i.test(before + after))
    );
  }
  return !/^(?:ha|um|Ah|Pa|Cal|AU|MP|mo|ly)$/.test(symbol) || !/^[A-Z]/.test(next);
}

function readMeasure(match: string[], context: Context): Outcome | undefined {
  const [all, signed, written, scale, gap, shape, unit, power, divisors] = match;
  const { british, next, after } = context;
  let symbol = unit.replace('º', '°').replace(/[. ]/g, '');
  if (/^[CF]$/.test(symbol) && WEATHER.test(context.before + after)) symbol = `°${symbol}`;
  const isPlain = !shape && !power && !divisors;
  if (isPlain && !isUnitHere(symbol, written, gap === '', context)) return undefined;
  const number = join(sign(signed), amount(written, british), scale);
  if (isPlain && symbol === 'm' && gap === '' && COUNTED.test(next) && !isFunctionWord(next)) {
    return { kind: 'number', script: `${number} million` };
  }
  const isPart = isProperFraction(written) && !/[%°]/.test(symbol);
  const isOne = (written === '1' && !scale) || isPart || gap === '-' || context.isAttributive;
  const name = unitName(symbol, !isOne, british);
  if (!name) return undefined;
  const whole = withPower(name, shape ?? power);
  const article = /^(?:[aei]|ou|hour)/.test(whole) ? 'an' : 'a';
  const counted = isPart ? (number === 'one half' ? `half ${article}` : `${number} of ${article}`) : number;
  const per = sayDivisors(divisors, british);
  const stop = TAKES_STOP.test(symbol) && isPlain && /^\.(?!\.)/.test(after) ? 1 : 0;
  return { script: join(counted, whole, per), length: all.length + stop - (per === undefined ? divisors.length : 0) };
}

export const MEASURE_RULES: readonly Rule[] = [
  {
    name: 'measure',
    needs: /deg\w* [CF]\b/,
    pattern: /(?<=\bdeg(?:rees?)? )[CF]\b/,
    read: ([scale]) => (scale === 'C' ? 'Celsius' : 'Fahrenheit'),
  },
  {
    name: 'measure',
    needs: /\d[°º] ?\d/,
    pattern: regex`(\d{1,3})[°º] ?(\d\d?)['′](?: ?(${NUMBER})(?:["″”]|′′|''))?(?: ?([NSEW])${END})?`,
    read: ([, degrees, minutes, seconds, point]) => {
      const part = (written: string, unit: string): Script =>
        `${decimal(written)} ${unit}${written === '1' ? '' : 's'}`;
      const compass = point && unitName(`°${point}`, false, false)?.split(' ')[1];
      return join(part(degrees, 'degree'), part(minutes, 'minute'), seconds && part(seconds, 'second'), compass);
    },
  },
  {
    name: 'measure',
    needs: /[\d¼-¾]['′"″”]/,
    pattern: regex`(?:(\d\d?)['′][ -]?(1[01]|\d)(?!\d)(?:["″”]|′′|'')?|(${AMOUNT})(["″”]|′′|['′](?![s\d])))`,
    read: ([, feet, inches, written, mark], context) => {
      if (feet) return `${cardinal(feet)} foot ${cardinal(inches)}`;
      const isFeet = /^['′]$/.test(mark);
      // A mark that closes a quotation is no unit.
      const opening = isFeet ? /(?:^|[\s(])['‘][^'‘]*$/ : /(?:(?:^|[\s(])"|“)[^"”]*$/;
      const isQuoted = opening.test(context.text.slice(0, context.start));
      if (isQuoted || (!/^ ?[\w×]/.test(context.after) && !/\b(?:is|x|by|about|measures) ?$/.test(context.before)))
        return undefined;
      const isOne = written === '1' || context.isAttributive || isProperFraction(written);
      return join(amount(written, context.british), unitName(isFeet ? 'ft' : 'in', !isOne, false));
    },
  },
  {
    name: 'measure',
    needs: HAS_AMOUNT,
    pattern: regex`${SIGN}(${AMOUNT})(?: (thousand|million|billion|trillion))?(\s|-|)${UNITS}(?!['&]\w)`,
    read: readMeasure,
  },
  {
    name: 'number',
    needs: HAS_DIGIT,
    pattern: regex`${SIGN}(${NUMBER})(k|K|M|B|bn|mn|tn)${END}`,
    read: ([, signed, written, scale], { british, next }) => {
      // A 5K is a race and 4K a screen, but 5K users are five thousand.
      const counts =
        scale.length > 1 ||
        written.includes('.') ||
        (COUNTED.test(next) && !/^(?:screens|videos|displays)$/.test(next));
      const isThousands = scale === 'k' && written.length > 1 && written !== '401' && !/^(?:run|race)$/.test(next);
      return counts || isThousands
        ? join(sign(signed), decimal(written, british), magnitude(scale.toLowerCase()))
        : undefined;
    },
  },
  {
    name: 'measure',
    needs: /\//,
    pattern: regex`(?:/[A-Za-z]{1,6}${END}){1,2}`,
    read: ([written], { previousKind, british, before }) => {
      if (previousKind === 'money') return sayDivisors(written, british) ?? written.replaceAll('/', ' per ');
      return /\d \w+$/.test(before) ? sayDivisors(written, british) : undefined;
    },
  },
  {
    name: 'measure',
    needs: /[/°²³]/,
    // A unit with no number, where it can be nothing else.
    pattern: regex`(?=[A-Za-zμ]{1,4}[/²³]|°[CF])${UNITS}`,
    read: ([, , symbol, power, divisors], { british }) => {
      const name = unitName(symbol, true, british);
      const per = sayDivisors(divisors, british);
      const isUnit = (symbol.length > 1 && symbol !== 'in') || `${symbol}${divisors}` === 'm/s';
      const isMarked = Boolean(power || divisors) || symbol.startsWith('°');
      return name && per !== undefined && isUnit && isMarked ? join(withPower(name, power), per) : undefined;
    },
  },
];
