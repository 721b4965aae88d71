// Asterisk's prompt list was written for people who set up telephone systems. This turns it into what Allison says.

interface Transcript {
  /** The recording's path among the sounds, without its extension, such as `digits/7`. */
  readonly name: string;
  readonly text: string;
}

const DIGITS = ['zero', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];

/** Notes on a prompt, and sounds that are not speech, stand in brackets. */
const NOTE = /\[[^\]]*\]|<[^>]*>|\([^)]*\)/g;

/** Speech with a tone in it, and jargon whose spelling does not tell how it was said. */
const LEFT_OUT: ReadonlySet<string> = new Set([
  'vm-intro',
  'spy-dahdi',
  'spy-h323',
  'spy-iax',
  'spy-iax2',
  'spy-unistim',
]);

/** Misspellings, symbols, run-together words and numbers, each with the words that are spoken. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/\bumute\b/g, 'unmute'],
  [/\bfourtieth\b/g, 'fortieth'],
  [/\brepresenatives\b/g, 'representatives'],
  [/\bexclaimation-point\b/g, 'exclamation point'],
  [/\bUn-indentified\b/g, 'Unidentified'],
  [/\bwitheld\b/g, 'withheld'],
  [/\bthru\b/g, 'through'],
  [/\bDe-activated\b/g, 'Deactivated'],
  [/\bre-?record\b/g, 'rerecord'],
  [/\bre-enter/g, 'reenter'],
  [/\bxray\b/g, 'x-ray'],
  [/\btouchtone\b/g, 'touch tone'],
  [/\bbacktick\b/g, 'back tick'],
  [/\b(lower|upper)case\b/g, '$1 case'],
  [/\bphone ?number\b/g, 'phone number'],
  [/\bSIP\b/g, 'sip'],
  [/\bMGCP\b/g, 'M G C P'],
  [/\bIAX\b/g, 'I A X'],
  [/\b3D\b/g, 'three D'],
  [/\bwww\.asterisk\.org\b/g, 'W W W dot asterisk dot org'],
  [/\bi\b/g, 'I'],
  [/\*/g, 'star'],
  [/#/g, 'pound'],
  [/\b28\.8\b/g, 'twenty eight point eight'],
  // The recordings align far better with these than with what is written.
  [/^o'clock$/g, 'oh clock'],
  [/\bFinally,\s+you\b/g, 'You'],
];

function spoken(written: string): string {
  const text = written.replace(NOTE, '').trim();
  // Alone, "a" is the letter's name and not the article, and "i" is no numeral.
  if (/^[a-z]$/.test(text)) return text === 'i' ? 'Eye.' : `${text.toUpperCase()}.`;
  return (
    RESPELLINGS.reduce((result, [pattern, words]) => result.replace(pattern, words), text)
      // What is left of the numbers are keys to press, said one by one.
      .replace(/\d+/g, (keys) => [...keys].map((key) => DIGITS[Number(key)]).join(' '))
      // Dots before a prompt only say that it follows another one.
      .replace(/^\.\.\.\s*/, '')
      .replace(/\s+\.\.\./g, '...')
      .replace(/\s+/g, ' ')
  );
}

/** The spoken prompts of `core-sounds-en.txt`, whose lines read `name: text`. */
export function readTranscripts(list: string): Transcript[] {
  return list.split(/\r?\n/).flatMap((line) => {
    const [, name, written] = /^([\w/-]+):(.*)$/.exec(line) ?? [];
    if (name === undefined || LEFT_OUT.has(name)) return [];
    const text = spoken(written);
    return text ? [{ name, text }] : [];
  });
}
