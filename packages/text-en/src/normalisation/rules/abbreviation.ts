import type { Context } from '../context.js';
import {
  afterOrdinal,
  anywhere,
  beforeNumber,
  compound,
  IS_ALSO_WORD,
  nameSuffix,
  street,
  title,
  withStop,
} from '../data/abbreviations.js';
import { isFunctionWord } from '../data/common-words.js';
import { caseless, END, regex } from '../patterns.js';
import type { Outcome, Rule, Script } from '../rule.js';
import { withEnding } from '../say/letters.js';
import { wordSet } from '../tables.js';

/** Titles and street types that are words or names too, unless they have a stop. */
const needsStop = wordSet(
  'Sens Reps Gen Col Rep Sen Rev Hon Gov Pres Det Adm Brig Fr Br Sr Pt Rt Ft Ter Cir Av Pk Inst Co Assoc Amb',
);
/** Words that open a sentence with a capital and are no street's name: "Ask Dr. Cole". */
const isOpener = wordSet('ask call see visit meet tell dear hello hi near try contact welcome old');

function isName(word: string): boolean {
  return /^[A-ZÀ-Þ]/.test(word) && (word.length === 1 || !isFunctionWord(word.toLowerCase()));
}

/** "Dr. Cole" and "St. Paul" against "Elm Dr." and "5th St.": by which side the name is on. */
function readNamePart(key: string, hasStop: boolean, context: Context): Script | undefined {
  const [asTitle, asStreet, asSuffix] = [title(key), street(key), nameSuffix(key)];
  if (!asTitle && !asStreet && !asSuffix) return undefined;
  const { previous, before, after } = context;
  const next = /^\.?\s*([^\s.,;:!?]*)/.exec(after)?.[1] ?? '';
  const nameFollows = isName(next) || /^(?:de|van|von|and|&)$/.test(next);
  const namePrecedes =
    !/[.:] $/.test(before) &&
    (/^\d+[a-z]{2}$/.test(previous) || (isName(previous) && !isOpener(previous.toLowerCase())));
  if (!hasStop && needsStop(key)) {
    if (key === 'Co' || key === 'Sr')
      return /(?:&|and) $/.test(before) || (key === 'Sr' && namePrecedes) ? asSuffix : undefined;
    return /^(?:Rev|Sen|Col|Hon|Fr|Rt|Gov|Ft)$/.test(key) && isName(next) && next.length > 1 ? asTitle : undefined;
  }
  if (!asTitle) return asSuffix ?? (namePrecedes || hasStop ? asStreet : undefined);
  const other = asStreet ?? asSuffix;
  if (!other) return nameFollows || !needsStop(key) || /^\W*$/.test(before + after) ? asTitle : undefined;
  if (!namePrecedes) return nameFollows || key === 'Dr' ? asTitle : other;
  const isInAddress =
    /(?:\d\w*|\b(?:on|along|down|off))(?: [A-Z][\w.]*){0,3} $/.test(before) || /^(?:[NSEW]{1,2}|Apt|Suite)$/.test(next);
  return isName(next) && !isInAddress && !/^(?:Main|High|Wall)$/.test(previous) ? asTitle : other;
}

function readAbbreviation([, written, stop, ending]: string[], context: Context): Script | Outcome | undefined {
  const lower = written.toLowerCase();
  const isCapitals = written.length > 1 && written === written.toUpperCase();
  if (context.previousKind === 'money' && written === 'pp') return { script: 'per person', length: 2 };
  if (context.previousKind === 'ordinal' && stop && afterOrdinal(lower)) return afterOrdinal(lower);
  const numbered = beforeNumber(lower);
  if (numbered && /^ ?(?:[#(]?\d|[IVX]+\b)/.test(context.after)) {
    const isSafe = stop
      ? written.length > 1 || written === lower
      : /^(?:pp|pg|vol|ext|tel|apt|rm|ste|rte|hwy|ch)$/.test(lower);
    const fits = /^(?:c|est|b|d)$/.test(lower)
      ? /^ ?\d{3,4}s?\b/.test(context.after)
      : !/\d ?$/.test(context.before) || /^(?:ext|apt|ste|no|p|pp)$/.test(lower);
    if (isSafe && fits && !(lower === 'no' && /^ ?\(/.test(context.after)) && !/^ I\b(?! ?[,.])/.test(context.after))
      return numbered;
  }
  if (lower === 'v' && isName(context.previous) && isName(context.next) && written === 'v') return 'versus';
  if (
    written !== lower &&
    (!isCapitals || /^(?:MRS?|JR)$/.test(written) || (stop && (written !== 'MS' || context.next) && context.isShouted))
  ) {
    const part = readNamePart(written[0] + lower.slice(1), Boolean(stop), context);
    if (part) return withEnding(part, ending);
  }
  if (isCapitals && !/^(?:ETC|VS|DEPT|APPROX|MISC|ATTN|QTY|XMAS|LTD)$/.test(written)) return undefined;
  if (lower === 'al' && context.previous !== 'et') return undefined;
  const isStopItsOwn = !IS_ALSO_WORD.test(lower) || /\w/.test(context.after);
  const said = anywhere(lower) ?? (stop && isStopItsOwn && !/^(?:Ed|Oz)$/.test(written) ? withStop(lower) : undefined);
  return said && { script: withEnding(said, ending), length: stop && !isStopItsOwn ? written.length : undefined };
}

export const ABBREVIATION_RULES: readonly Rule[] = [
  {
    name: 'abbreviation',
    needs: /\w[./']/,
    pattern: caseless`(e\.g|i\.e|a\.k\.a|o\.k)${END}\.?|(w/o|[bnac]/[cao]|i/o|and/or|(?:int|nat)'l|(?:gov|dep)'t|cont'd|ass'[nt])${END}|(w/)`,
    read: ([, dotted, other, open]) => compound((dotted ?? other ?? open).toLowerCase()),
  },
  {
    name: 'abbreviation',
    pattern: regex`([A-Za-z]{1,6})(?:(\.)(?!\.|[a-z]\.)|${END}(?!'[^s]|-[A-Za-z]))('s${END})?`,
    read: readAbbreviation,
  },
];
