import { createProsody, loadProsody } from '@halfphone/prosody';
import { segmentsOf, type Token, UTTERANCE_VERSION, type WordClass } from '@halfphone/utterance';

// Words and phones usually come from a front end, such as @halfphone/text-en.
const text = 'Is it raining?';
function token(word: string, wordClass: WordClass, tag: string, ...sounds: string[]): Token<'phones'> {
  const span = { text: word, start: text.indexOf(word), end: text.indexOf(word) + word.length };
  const syllables = sounds.map((sound, at) => ({
    stress: at === 0 ? (1 as const) : (0 as const),
    phones: sound.split(' ').map((symbol) => ({ symbol })),
  }));
  return { ...span, kind: 'word', words: [{ ...span, wordClass, tag, syllables, source: 'dictionary' }] };
}
const tokens = [
  token('Is', 'AUX', 'VBZ', 'IH Z'),
  token('it', 'PRON', 'PRP', 'IH T'),
  token('raining', 'VERB', 'VBG', 'R EY', 'N IH NG'),
];

const prosody = createProsody(await loadProsody(), { duration: 'qmt1' });
const { sentences } = prosody({
  version: UTTERANCE_VERSION,
  stage: 'phones',
  language: 'en-US',
  phoneSet: 'en-US',
  text,
  sentences: [{ start: 0, end: text.length, type: 'yes-no-question', tokens }],
  notices: [],
});
for (const { phone } of segmentsOf(sentences[0])) {
  console.log(
    phone.symbol,
    `${Math.round(1000 * phone.duration)} ms`,
    ...phone.f0.map(({ value }) => Math.round(value)),
  );
}
