// Versions and numbered sections: each part is a number of its own, so 3.10 is "three point ten".
import { END, HAS_DIGIT, regex } from '../patterns.js';
import type { Rule, Script } from '../rule.js';
import { cardinal, digits, inPairs, join } from '../say/numbers.js';
import { wordSet } from '../tables.js';

const isVersioned =
  wordSet(`version ver release update build python node java php ruby perl ios macos android ubuntu debian
  windows linux kernel chrome firefox typescript section sec chapter figure fig table clause rule exercise`);

function sayVersion(written: string): Script {
  const sayPart = (part: string): Script => {
    if (part === 'x') return 'X';
    return /^0./.test(part) ? digits(part, 'oh') : part.length > 3 ? inPairs(part) : cardinal(part);
  };
  return written.split('.').map(sayPart).join(' point ');
}

export const VERSION_RULES: readonly Rule[] = [
  {
    name: 'version',
    needs: HAS_DIGIT,
    pattern: regex`([vV]\.?)?(\d{1,6}(?:\.(?:\d{1,6}|x)){0,6})${END}`,
    read: ([, prefix, written], { previous }) => {
      const parts = written.split('.').length;
      // V8 is an engine, and 1.000.000 a million.
      if (prefix)
        return prefix === 'V' && parts === 1
          ? undefined
          : join(!/^version$/i.test(previous) && 'version', sayVersion(written));
      if (/^[1-9]\d{0,2}(?:\.\d{3}){2,}$/.test(written))
        return { kind: 'number', script: cardinal(written.replaceAll('.', '')) };
      const isVersion = parts > 2 || (parts === 2 && (written.endsWith('x') || isVersioned(previous.toLowerCase())));
      return isVersion ? sayVersion(written) : undefined;
    },
  },
];
