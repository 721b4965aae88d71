import type { SentenceBase, SentenceType, Token } from '@halfphone/utterance';
import { FULL_STOP, markAfter } from '../punctuation.js';

type Recorded = SentenceBase<'prosody'>;

function typeBy(punctuation: string): SentenceType {
  if (/[?？]/.test(punctuation)) return 'yes-no-question';
  return /[!！]/.test(punctuation) ? 'exclamation' : 'statement';
}

/** An aligned recording is one sentence however many were read. Synthesis sees them one by one, so training must. */
export function splitAtFullStops(recording: Recorded): Recorded[] {
  const sentences: Recorded[] = [];
  const lastSpoken = recording.tokens.findLastIndex(({ words }) => words.length > 0);
  let tokens: Token<'prosody'>[] = [];
  let { pause } = recording;
  recording.tokens.forEach((token, index) => {
    tokens.push(token);
    const word = token.words.at(-1);
    if (index >= lastSpoken || !word?.pause || markAfter(word) !== FULL_STOP) return;
    sentences.push({ ...recording, pause, tokens, type: typeBy(word.punctuation ?? '') });
    tokens = [];
    pause = word.pause;
  });
  return lastSpoken < 0 ? [] : [...sentences, { ...recording, pause, tokens }];
}
