// SSML's say-as: the markup says what kind of thing the text is, so no rule has to guess.
import type { SayAs } from '@halfphone/text';
import { NUMBER, readDigits, readNumber } from './numbers.js';
import { readDate } from './rules/date.js';
import { readFraction } from './rules/fraction.js';
import { readTelephone } from './rules/telephone.js';
import { readTime } from './rules/time.js';

const SIGNED = new RegExp(`^[-+]?${NUMBER}$`);

function readCharacters(text: string): string | undefined {
  const parts = text.toUpperCase().match(/\d+|[A-Z\u3007-\u9fff]/g);
  return parts?.map((part) => (/^\d/.test(part) ? readDigits(part) : part)).join(' ');
}

function readFormattedDate(text: string, format = 'ymd'): string | undefined {
  const parts = /^\d{8}$/.test(text) && format === 'ymd' ? text.match(/^\d{4}|\d\d/g) : text.match(/\d+/g);
  if (parts?.length !== format.length || !/^[ymd]+$/.test(format)) return undefined;
  return readDate(...[...'ymd'].map((field): string | undefined => parts[format.indexOf(field)]));
}

/** The spoken words, or undefined where the text is not of that kind and is better read as usual. */
export function readAs(text: string, { interpretAs, format }: SayAs): string | undefined {
  switch (interpretAs) {
    case 'characters':
    case 'spell-out':
    case 'verbatim':
    case 'digits':
      return readCharacters(text);
    case 'cardinal':
    case 'number':
      return SIGNED.test(text) ? readNumber(text) : undefined;
    case 'ordinal':
      return /^\d+$/.test(text) ? `第 ${readNumber(text)}` : undefined;
    case 'telephone':
      return /^[-+() \d]*\d$/.test(text) ? readTelephone(text) : undefined;
    case 'date':
      return readFormattedDate(text, format);
    case 'time': {
      const match = /^(\d\d?)[:.](\d\d)(?:[:.](\d\d))?\s?(?:([ap])m)?$/i.exec(text);
      return match ? readTime(match[1], match[2], match[3], match[4]) : undefined;
    }
    case 'fraction': {
      const match = /^(\d+)\/(\d+)$/.exec(text);
      return match ? readFraction(match[1], match[2]) : undefined;
    }
    default:
      return undefined;
  }
}
