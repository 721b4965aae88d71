// A rough guess at an English word's sounds, for when no English front end is given. Mandarin keeps so few of
// English's distinctions that a few dozen spelling rules do. The first rule that fits wins.
const MAGIC_E = '(?=[^aeiouwxy]e[sd]?$)';
const RULES: readonly (readonly [spelling: string, phones: string])[] = [
  ['tion|sion', 'SH AH N'],
  ['ture', 'CH ER'],
  ['igh', 'AY'],
  ['t?ch', 'CH'],
  ['sh', 'SH'],
  ['th', 'TH'],
  ['ph', 'F'],
  ['wh', 'W'],
  ['^kn', 'N'],
  ['^wr', 'R'],
  ['(?<=.)gh', ''],
  ['ck', 'K'],
  ['qu', 'K W'],
  ['ng(?![eiy])', 'NG'],
  ['c(?=[eiy])', 'S'],
  ['d?g(?=e$|y|en)', 'JH'],
  ['(?<=[^aeiouy])le$', 'OW'],
  ['(?<=[aeiouy].*[^aeiouy])e(?=$|(?<![sxzhcg]e)s$|(?<![td]e)d$)', ''],
  ['ee|ea|ie|ey$', 'IY'],
  ['oo|ue|ew|ui', 'UW'],
  ['ai|ay|ei|ey', 'EY'],
  ['oa|ow$|oe', 'OW'],
  ['ou|ow', 'AW'],
  ['oi|oy', 'OY'],
  ['au|aw|a(?=ll)', 'AO'],
  ['ar(?![aeiouyr])|a$', 'AA'],
  ['[eiu]r(?![aeiouyr])', 'ER'],
  ['or(?![aeiouyr])', 'AO'],
  [`a${MAGIC_E}`, 'EY'],
  [`[iy]${MAGIC_E}|(?<=^[^aeiou]+)y$`, 'AY'],
  ['o(?=[^aeiou][aeiouy]|$|ld)', 'OW'],
  ['u(?=[^aeiou][aeiouy]|$)', 'UW'],
  [`e${MAGIC_E}|[eiy]$`, 'IY'],
  ['y(?=[aeiou])', 'Y'],
  ['a', 'AE'],
  ['e', 'EH'],
  ['[iy]', 'IH'],
  ['o', 'AO'],
  ['u', 'AH'],
  ['[cq]', 'K'],
  ['x', 'K S'],
  ['j', 'JH'],
  ['h', 'HH'],
];

/** ARPAbet, with the stress on the first vowel. `letters` are A to Z in either case. */
export function guessEnglish(letters: string): string[] {
  const word = letters.toLowerCase();
  const rules = RULES.map(([spelling, phones]) => ({ pattern: new RegExp(spelling, 'y'), phones }));
  const phones: string[] = [];
  for (let at = 0; at < word.length; ) {
    let sounds = word[at].toUpperCase();
    let end = at + 1;
    for (const { pattern, phones: heard } of rules) {
      pattern.lastIndex = at;
      if (!pattern.test(word)) continue;
      sounds = heard;
      end = pattern.lastIndex;
      break;
    }
    for (const phone of sounds.split(' ')) if (phone && phone !== phones.at(-1)) phones.push(phone);
    at = end;
  }
  const stressed = phones.findIndex((phone) => /^[AEIOU]/.test(phone));
  return phones.map((phone, at) => (at === stressed ? `${phone}1` : phone));
}
