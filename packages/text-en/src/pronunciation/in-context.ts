// The words whose pronunciation depends on the words around them.
import type { Classifier } from '@halfphone/text';
import type { WordText } from '@halfphone/utterance';
import type { Citation, Sources } from './citation.js';
import { chooseReading, homographOf } from './homographs/homographs.js';

/** The letter, as in "plan A" and "from a to z", and not the article. */
function isLetterA(words: readonly WordText[], spellings: readonly string[], at: number): boolean {
  const { text, punctuation } = words[at];
  if (at === words.length - 1 || (/^[,.;:?!)]/.test(punctuation ?? '') && !punctuation?.startsWith('..'))) return true;
  if (['and', 'or', 'is', 'to', 'of'].includes(spellings[at + 1]) && !words[at + 1].punctuation?.startsWith('-'))
    return true;
  const next = words[at + 1].text;
  return text === 'A' && at > 0 && !words[at - 1].punctuation && next === next.toLowerCase();
}

/** "I used to sing" and "she is used to it", but not "a tool used to cut" or "it is used to cut". */
function isUsedTo(words: readonly WordText[], spellings: readonly string[], at: number): boolean {
  if (spellings[at + 1] !== 'to' || words[at].punctuation) return false;
  const before = words.slice(Math.max(0, at - 3), at).findLast(({ wordClass }) => wordClass !== 'ADV');
  const beforeVerb = words[at + 2]?.tag === 'VB';
  return !beforeVerb || (words[at].tag === 'VBD' && before?.wordClass !== 'AUX') || before?.wordClass === 'PRON';
}

export function createContextReader(
  toAccent: Sources['toAccent'],
  classifier: () => Classifier,
): (words: readonly WordText[], spellings: readonly string[], at: number) => Citation | undefined {
  return (words, spellings, at) => {
    const spelling = spellings[at];
    if (spelling === 'a') return isLetterA(words, spellings, at) ? { phones: ['EY1'], source: 'letters' } : undefined;
    if (spelling === 'used' && isUsedTo(words, spellings, at))
      return { phones: ['Y', 'UW1', 'S', 'T'], source: 'classifier' };
    const homograph = homographOf(spelling);
    if (!homograph) return undefined;
    const phones = homograph.readings[chooseReading(homograph, words, at, classifier())];
    return { phones: toAccent(spelling, phones), source: 'classifier' };
  };
}
