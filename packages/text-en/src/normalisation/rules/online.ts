// Web and e-mail addresses, file names, paths, handles and hashtags.
import type { Context } from '../context.js';
import { isShortWord } from '../data/common-words.js';
import { characterName } from '../data/symbols.js';
import { caseless, END, HAS_INNER_DOT, HAS_SYMBOL, LATIN, regex } from '../patterns.js';
import type { Rule, Script } from '../rule.js';
import { sayMixed, spell } from '../say/letters.js';
import { cardinal, digits, join } from '../say/numbers.js';
import { table, wordSet } from '../tables.js';

const HOST = String.raw`(?:[${LATIN}\d][${LATIN}\d-]{0,62}\.){1,8}`;
/** Ends on something other than the punctuation of the sentence around it. */
const TAIL = String.raw`(?:[\w\-.~:/?#@!$&+,;=%]{0,300}[\w/=#])`;

const PARTS = new RegExp(`[${LATIN}\\d]+|.`, 'g');

const isEnding =
  wordSet(`com org net edu gov mil int info biz io ai app dev co me tv fm ly xyz tech blog shop online site uk
  us ca au nz ie de fr es it nl se ch jp cn in ru br eu za test example local txt md pdf doc docx xls xlsx ppt pptx csv tsv
  json xml html htm css js mjs ts tsx jsx py rb rs go java cpp sh yml yaml toml ini cfg conf log zip tar gz exe dll png jpg
  jpeg gif svg wav mp3 mp4 mov ogg flac php sql`);
const fixedPart = table(
  'com com; gov gov; edu E D U; io I O; ai A I; us U S; ca C A; au A U; eu E U; de D E; es E S; ac A C; usr user; etc et see',
);

/** An unknown run such as "johnsmith" as two dictionary words, the most even split first. */
function splitCompound(letters: string, { vocabulary }: Context): Script | undefined {
  if (!/^[a-z]{7,24}$/.test(letters) || vocabulary.isWord(letters)) return undefined;
  const isPart = (part: string): boolean => (part.length > 3 ? vocabulary.isWord(part) : isShortWord(part));
  const middle = letters.length / 2;
  const cuts = Array.from({ length: letters.length - 5 }, (_, index) => index + 3);
  const cut = cuts
    .sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle))
    .find((at) => isPart(letters.slice(0, at)) && isPart(letters.slice(at)));
  return cut === undefined ? undefined : `${letters.slice(0, cut)} ${letters.slice(cut)}`;
}

function sayAddress(address: string, context: Context): Script {
  const parts = address.match(PARTS) ?? [];
  return join(
    ...parts.map((part) => {
      if (part.length === 1 && characterName(part)) return characterName(part);
      return fixedPart(part.toLowerCase()) ?? splitCompound(part, context) ?? sayMixed(part, context.vocabulary);
    }),
  );
}

export const ONLINE_RULES: readonly Rule[] = [
  {
    name: 'email',
    needs: /\w@\w/,
    pattern: regex`(?:mailto:)?[${LATIN}\d][${LATIN}\d._+-]{0,63}@${HOST}[A-Za-z]{2,24}${END}`,
    read: ([address], context) => sayAddress(address, context),
  },
  {
    name: 'url',
    needs: /:\/\/|www\./i,
    pattern: caseless`(?:([a-z]{2,8})://|(?=www\.\w))(${TAIL})`,
    read: ([, scheme, rest], context) =>
      join(scheme && `${scheme === 'file' ? scheme : spell(scheme)} colon slash slash`, sayAddress(rest, context)),
  },
  {
    name: 'url',
    needs: /\d\.\d+\.\d+\.\d/,
    pattern: /(\d{1,3}(?:\.\d{1,3}){3})(?::(\d{1,5}))?(?!\w|\.\d)/,
    read: ([, address, port]) => {
      const numbers = address.split('.').map((part) => (part.length === 2 ? cardinal(part) : digits(part)));
      return join(numbers.join(' dot '), port && `colon ${digits(port)}`);
    },
  },
  {
    name: 'url',
    needs: HAS_INNER_DOT,
    pattern: regex`(?:\w{1,30}_){0,6}${HOST}([A-Za-z][A-Za-z\d]{1,23})${END}(?::\d{2,5})?(?:/${TAIL}?)?`,
    read: ([address, ending], context) => {
      // "home.In the" lacks a space; "example.com" and "EXAMPLE.COM" do not.
      const isKnown = isEnding(address === address.toUpperCase() ? ending.toLowerCase() : ending);
      return isKnown && !/^[\d.]+\.(?:in|ca)$/.test(address) ? sayAddress(address, context) : undefined;
    },
  },
  {
    name: 'path',
    needs: /[/\\]/,
    pattern: /(?<![\w/])(?:[A-Z]:\\|~\/|\.{1,2}\/|\/(?=[A-Za-z][\w.-]{0,60}\/\w))(?:[\w.\\/-]{0,200}[\w/])?/,
    read: ([path], context) => sayAddress(path, context),
  },
  {
    name: 'path',
    needs: /(?:^|\s)\.[A-Za-z]/,
    pattern: /(?<!\S)\.([A-Za-z][A-Za-z\d]{1,15})(?![\w.]\w)/,
    read: ([name], context) => sayAddress(name, context),
  },
  {
    name: 'handle',
    needs: HAS_SYMBOL,
    pattern: /(?<!\w)([@#])([A-Za-z]\w{0,39})/,
    read: ([, mark, name], context) => {
      if (mark === '#' && /^(?=.*\d|(.)\1+$)(?:[\da-f]{3}){1,2}$/i.test(name)) {
        return join('hash', ...[...name].map((character) => digits(character) || spell(character)));
      }
      return join(mark === '@' ? 'at' : 'hashtag', sayAddress(name, context));
    },
  },
];
