import { openAssets, unpackModel } from '@halfphone/io';
import { LEXICON_FORMAT, type LexiconModel } from './lexicon/format.js';
import { createLexicon } from './lexicon/lexicon.js';
import { simplify } from './lexicon/simplify.js';

/** Gives each character of a text in its simplified form, with every reading that it can have, in numbered pinyin. */
export async function loadCharacterReadings(): Promise<(text: string) => { character: string; readings: string[] }[]> {
  const assets = await openAssets({ lexicon: new URL('./lexicon.bin', import.meta.url) });
  const lexicon = createLexicon(unpackModel<LexiconModel>(LEXICON_FORMAT, assets.lexicon()));
  return (text) =>
    simplify([...text], lexicon).map((character) => ({ character, readings: lexicon.readings(character) }));
}
