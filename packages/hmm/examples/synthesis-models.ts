import { describeContexts, findLeaf } from '@halfphone/hmm/synthesis';
import { type ObservedSentence, trainHmms } from '@halfphone/hmm/synthesis/train';
import { PAUSE, type PhoneContext, type PhoneInfo, type PhoneSet } from '@halfphone/utterance';

const vowel: PhoneInfo = { symbol: 'a', sampa: 'a', ipa: 'a', manner: 'vowel', place: 'none', voiced: true };
const phoneSet: PhoneSet = { name: 'toy', phones: [PAUSE, vowel] };

// `phoneContexts(sentence, phoneSet)` gives these for a real sentence.
function vowelBefore(next: PhoneInfo): Uint8Array[] {
  const alone = { before: 0, after: 0 };
  const others = { beforePrevious: PAUSE, previous: PAUSE, afterNext: PAUSE, inSyllable: alone, inWord: alone };
  const context: PhoneContext = { phone: vowel, next, part: 'nucleus', ...others };
  return describeContexts([context], phoneSet);
}

// A speaker whose pitch is 120 Hz before a pause, and 180 Hz elsewhere. Each take is ten frames of one phone.
const takes = Array.from(
  { length: 40 },
  (_, take): ObservedSentence => ({
    contexts: vowelBefore(take % 2 ? PAUSE : vowel),
    spectrum: Float32Array.from({ length: 10 }, (_, frame) => Math.sin(take + frame)),
    pitch: new Float32Array(10).fill(Math.log(take % 2 ? 120 : 180)),
    bounds: [0, 5, 10],
  }),
);

const { questions, pitch } = trainHmms(takes, { phoneSet, order: 1 });
const leaf = findLeaf(questions, pitch, 3, vowelBefore(PAUSE)[0]);
console.log(`The last state before a pause: ${Math.exp(pitch.means[leaf * pitch.dimension]).toFixed(0)} Hz`);
