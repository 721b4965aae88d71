import { loadMandarin } from '@halfphone/text-zh';
import { runRecipe } from '@halfphone/voice-builder';
import { voice } from '../index.js';
import { ruleProsody } from './prosody/train.js';
import { findRecordings } from './recordings.js';

await runRecipe({
  voice,
  corpusVariable: 'HALFPHONE_GCIN_CORPUS',
  prepare: async (source) => {
    const corpus = await findRecordings(source);
    const frontEnd = await loadMandarin();
    return {
      corpus,
      frontEnd,
      prosody: ruleProsody(
        corpus.map(({ text }) => text),
        frontEnd,
      ),
      credit:
        'Voice of Chu Lo (羅竺), recorded by the ChionMeilin committee for gcin; cut into units and coded by Halfphone',
      licence: 'CC BY 3.0, https://creativecommons.org/licenses/by/3.0/',
    };
  },
});
