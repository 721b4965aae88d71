import { loadEnglish } from '@halfphone/text-en';
import { runRecipe } from '@halfphone/voice-builder';
import { voice } from '../index.js';
import { LEXICON } from './lexicon.js';
import { findRecordings } from './recordings.js';

await runRecipe({
  voice,
  corpusVariable: 'HALFPHONE_ALLISON_CORPUS',
  prepare: async (source) => ({
    corpus: await findRecordings(source),
    frontEnd: await loadEnglish({ language: voice.language, lexicon: LEXICON }),
    credit: 'Recorded by Allison Smith for the Asterisk project, © 2003-2010; cut into units and coded by Halfphone',
    licence: 'CC BY-SA 3.0, https://creativecommons.org/licenses/by-sa/3.0/',
  }),
});
