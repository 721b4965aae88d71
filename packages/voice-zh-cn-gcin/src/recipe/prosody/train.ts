// Isolated syllables say nothing of how a sentence goes. So sentences are made up, rules give them their timing and
// melody, and the ordinary trainers learn from those. The voice then holds the same kinds of model as any other.
import { createRandom } from '@halfphone/learn';
import { mergeProsody, type ProsodyModel, trainProsody } from '@halfphone/prosody';
import { type FrontEnd, mapPhones, mapWords, phoneContexts, phoneSetOf, type Utterance } from '@halfphone/utterance';
import { melodyOf } from './melody.js';
import { inventSentence } from './sentences.js';
import { durationOf, levelOf } from './timing.js';

const SENTENCES = 500;
const SEED = 1;

function timeByRule(utterance: Utterance<'phones'>): Utterance<'prosody'> {
  const sentences = utterance.sentences.map((sentence) => {
    const contexts = phoneContexts(sentence, phoneSetOf(utterance));
    const durations = contexts.map(durationOf);
    const melody = melodyOf(contexts, durations);
    return mapPhones<'phones', 'prosody'>(sentence, ({ symbol }, at) => ({
      symbol,
      duration: durations[at],
      energy: levelOf(contexts[at]),
      f0: melody[at],
    }));
  });
  return { ...utterance, stage: 'prosody', sentences };
}

/** With no word joined to the next, no CRF is learned, and the front end's own prosodic words stand. */
function withoutProsodicWords(utterance: Utterance<'prosody'>): Utterance<'prosody'> {
  const sentences = utterance.sentences.map((sentence) =>
    mapWords<'prosody', 'prosody'>(sentence, (word) => ({ ...word, break: word.break || 1 })),
  );
  return { ...utterance, sentences };
}

/** `syllables` are numbered pinyin. */
export function ruleProsody(syllables: readonly string[], frontEnd: FrontEnd, count = SENTENCES): ProsodyModel {
  const random = createRandom(SEED);
  const spellings = syllables.map((syllable) => syllable.slice(0, -1));
  const utterances = Array.from({ length: count }, () => timeByRule(inventSentence(spellings, frontEnd, random)));
  return mergeProsody([
    trainProsody(utterances, { tasks: ['phrasing', 'accents', 'pauses', 'duration', 'intensity', 'f0'] }),
    trainProsody(utterances.map(withoutProsodicWords), { tasks: ['prosodicWords'] }),
  ]);
}
