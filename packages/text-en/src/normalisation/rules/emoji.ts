import { lazy } from '@halfphone/io';
import { emojiName } from '../data/emoji.js';
import type { Rule } from '../rule.js';
import { digits } from '../say/numbers.js';

const PICTURE = String.raw`(?:\p{Extended_Pictographic}|[✓✗★])[\ufe0e\ufe0f\u{1f3fb}-\u{1f3ff}\u{e0020}-\u{e007f}]{0,8}`;
/** A flag, or pictures held together by joiners; then its repeats, which are not read again. */
const sequence = lazy(
  () =>
    new RegExp(
      String.raw`([\u{1f1e6}-\u{1f1ff}]{2}|${PICTURE}(?:\u200d${PICTURE}){0,8})(?:\1(?![\u200d\ufe0f\u{1f3fb}-\u{1f3ff}]))*`,
      'u',
    ),
);

export const EMOJI_RULES: readonly Rule[] = [
  {
    name: 'emoji',
    needs: /\u20e3/,
    pattern: /([\d#*])\ufe0f?\u20e3/,
    read: ([, key]) => digits(key) || (key === '*' ? 'star' : 'hash'),
  },
  {
    name: 'emoji',
    needs: /[\u2190-\u2bff\ud83c-\ud83e]|\ufe0f/,
    get pattern(): RegExp {
      return sequence();
    },
    read: ([written, picture]) => {
      if (/^[©®™‼⁉]$/.test(written)) return undefined;
      const name = emojiName(picture.replace(/\ufe0e|\ufe0f|\u200d|\ud83c[\udffb-\udfff]/g, ''));
      return (
        name ?? { notice: { code: 'skipped-emoji', message: `The emoji ${picture} has no name here, and is skipped.` } }
      );
    },
  },
  {
    name: 'emoji',
    needs: /[:;=]-?[()DP]|<3/,
    pattern: /(?<!\S)(?:[:;]-?[()DP]|=\)|(?<![\d] |\b[a-z] )<3)(?![^\s.,!?])/,
    read: ([face]) => {
      if (face === '<3') return 'heart';
      if (face.endsWith('P')) return 'tongue out';
      return face.endsWith('(') ? 'sad face' : face.startsWith(';') ? 'winking face' : 'smiling face';
    },
  },
];
