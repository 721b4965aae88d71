// Error rates of typed answers. For Mandarin the steps are UPC 5.1's: simplify, count characters, then count syllables
// along whichever readings of the typed characters give the fewest errors, with tones and without.
import { countEdits, type Edits, wordErrors } from '../measures/edits.js';

export interface Characters {
  /** Each character of a text, simplified, with all its readings in numbered pinyin. */
  readings(text: string): readonly { readonly character: string; readonly readings: readonly string[] }[];
  /** The numbered pinyin of a sentence, between spaces, with dictionary tones. */
  spoken(text: string): string;
}

type ErrorRate = 'WER' | 'CER' | 'PER' | 'PTER';

const HAN = /\p{Script=Han}/u;

export function transcriptionErrors(
  text: string,
  typed: string,
  characters?: Characters,
): Partial<Record<ErrorRate, Edits>> {
  if (!characters || !HAN.test(text)) return { WER: wordErrors(text, typed) };
  const [expected, found] = [text, typed].map((each) =>
    characters.readings(
      each
        .normalize('NFKC')
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]/gu, ''),
    ),
  );
  const said = characters.spoken(text).split(' ');
  // In a word a syllable may lose its tone, and the very character that was said is right whatever its readings.
  const isAligned = said.length === expected.length;
  const syllables = said.map((syllable, index) => ({
    character: isAligned ? expected[index].character : '',
    readings: [syllable],
  }));
  const bySound = (form: (syllable: string) => string): Edits =>
    countEdits<(typeof found)[number]>(
      syllables,
      found,
      (a, b) => a.character === b.character || b.readings.some((reading) => form(reading) === form(a.readings[0])),
    );
  return {
    CER: countEdits(expected, found, (a, b) => a.character === b.character),
    PER: bySound((syllable) => syllable.replace(/\d$/, '')),
    PTER: bySound((syllable) => syllable),
  };
}
