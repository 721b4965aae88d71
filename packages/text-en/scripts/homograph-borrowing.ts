// Puts a homograph in the place of a treebank's word and tags the sentence afresh. That gives commands, questions and
// first-person sentences, which the encyclopedia lacks, with the tagger's real mistakes in them.
import { readFileSync } from 'node:fs';
import { createTagger, type Example, readConllu, TAGGER_FORMAT, type TaggedWord, type Tagger } from '@halfphone/text';
import type { WordClass, WordText } from '@halfphone/utterance';
import { grammarFeatures } from '../src/pronunciation/homographs/features.js';
import { BY_CLASS } from '../src/pronunciation/homographs/readings.js';
import { readModel } from './model-files.js';

/** The encyclopedia has long sentences enough. */
const LONGEST_SENTENCE = 22;

/** The reading that goes with a role, and one in how many of the words with that role are replaced. */
type Roles = Readonly<Record<string, readonly [label: string, every: number]>>;

const SHARED: Roles = { NN: ['0', 2], NNS: ['0', 2], VB: ['1', 1], VBP: ['1', 1], VBZ: ['1', 1] };
/** Homographs that turn on something other than noun against verb. */
const OWN: Readonly<Record<string, Roles>> = {
  read: { VB: ['0', 2], VBP: ['0', 2], VBD: ['1', 2], VBN: ['1', 2] },
  dove: { NN: ['0', 30], VBD: ['1', 6] },
  wound: { NN: ['0', 30], VBD: ['1', 6] },
  content: { NN: ['0', 30], predicate: ['1', 8] },
  minute: { NN: ['0', 30], predicate: ['1', 16] },
};

function roleOf(sentence: readonly TaggedWord[], position: number): string {
  const { wordClass, tag } = sentence[position];
  const afterBe = /^(am|is|are|was|were|be|been|'m|'re|very|so|quite)$/i.test(sentence[position - 1]?.text ?? '');
  if (tag === 'JJ' && afterBe && sentence[position + 1]?.wordClass !== 'NOUN') return 'predicate';
  return wordClass === 'NOUN' || wordClass === 'VERB' ? tag : '';
}

function featuresWith(tagger: Tagger, texts: readonly string[], position: number, homograph: string): string[] {
  const isLower = texts[position] === texts[position].toLowerCase();
  const tagged = tagger(texts.with(position, isLower ? homograph : homograph[0].toUpperCase() + homograph.slice(1)));
  const words: WordText[] = [];
  let at = 0;
  // Clitics and punctuation go back onto their words, as the front end has them.
  for (const [index, word] of tagged.entries()) {
    if (index === position) at = words.length;
    const last = words[words.length - 1];
    if (!/^('|n't$)|^\W+$/.test(word.text))
      words.push({ ...word, wordClass: word.wordClass as WordClass, start: 0, end: 0 });
    else if (last && /\w/.test(word.text)) words[words.length - 1] = { ...last, text: last.text + word.text };
    else if (last) words[words.length - 1] = { ...last, punctuation: last.punctuation ?? word.text };
  }
  return grammarFeatures(words, at);
}

export function borrowedExamples(treebank: string): Example[] {
  const tagger = createTagger(readModel('tagger', TAGGER_FORMAT));
  const stems = (BY_CLASS.match(/^[a-z]+/gm) ?? []).filter((word) => !/(s|ed)$/.test(word) && !(word in OWN));
  const examples: Example[] = [];
  const turns = new Map<string, number>();
  for (const sentence of readConllu(readFileSync(treebank)).filter(({ length }) => length <= LONGEST_SENTENCE)) {
    const texts = sentence.map(({ text }) => text);
    for (let position = 0; position < texts.length; position++) {
      const role = roleOf(sentence, position);
      const turn = (turns.get(role) ?? 0) + 1;
      turns.set(role, turn);
      const borrow = (roles: Roles, homograph: string, prefix: string): void => {
        if (!(role in roles) || turn % roles[role][1] !== 0) return;
        const features = featuresWith(tagger, texts, position, homograph).map((feature) => prefix + feature);
        examples.push({ features, label: roles[role][0] });
      };
      borrow(SHARED, stems[examples.length % stems.length] + (/[SZ]$/.test(role) ? 's' : ''), '(class) ');
      for (const [homograph, roles] of Object.entries(OWN)) borrow(roles, homograph, `${homograph}:`);
    }
  }
  return examples;
}
