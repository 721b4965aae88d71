import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createAnalyzer } from '@halfphone/text';
import { type FrontEnd, mapWords } from '@halfphone/utterance';
import { buildVoice, formatBuildSummary } from '@halfphone/voice-builder';
import { encodeWav } from '@halfphone/waveform';

// A language whose every word is "ah". For English, use `await loadEnglish()` from @halfphone/text-en.
const language = { language: 'und', phoneSet: 'en-US' };
const ah = [{ stress: 1, phones: [{ symbol: 'AA' }] }] as const;
const frontEnd: FrontEnd = {
  ...language,
  analyze: createAnalyzer({
    ...language,
    findSentenceEnds: () => [],
    readTokens: (text) => [{ start: 0, end: text.length, kind: 'word', words: [{ text }] }],
    sentenceType: () => 'statement',
  }),
  pronounce: ({ sentences, ...utterance }) => ({
    ...utterance,
    stage: 'phones',
    sentences: sentences.map((sentence) =>
      mapWords<'words', 'phones'>(sentence, (word) => ({ ...word, syllables: ah, source: 'dictionary' })),
    ),
  }),
  formatPhones: () => 'AA1',
};

// A corpus of one take: a buzz between two silences.
const corpus = mkdtempSync(join(tmpdir(), 'corpus-'));
const samples = new Float32Array(16_000);
for (let i = 4000; i < 12_000; i++) samples[i] = 0.3 * Math.exp(-(i % 128) / 30) * Math.sin((i % 128) / 3.5);
writeFileSync(join(corpus, 'take.wav'), encodeWav({ sampleRate: 16_000, samples }));
writeFileSync(join(corpus, 'take.txt'), 'ah');

const result = await buildVoice({ corpus, frontEnd, output: join(corpus, 'ah.hpv'), cache: false });
console.log(formatBuildSummary(result)); // Wrote …/ah.hpv: 1 recording, 1 s at 16000 Hz
rmSync(corpus, { recursive: true });
