// The gate on quality: the default voice must not become harder to recognise.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bootstrap, pocketsphinx, type Share, wordErrors } from '@halfphone/lab';
import { expect, it } from 'vitest';
import { has, sandbox } from './helpers.js';

/** In percent. The voice scores 22.9, and changes that do no harm move that by about a point. Lower it as it improves. */
const WORD_ERROR_CEILING = 24.5;

const SENTENCES = fileURLToPath(new URL('../../../test-data/tuning-sentences.txt', import.meta.url));
const { path, ok } = sandbox();

it(`keeps the default voice's word error rate at or below ${WORD_ERROR_CEILING}%`, async ({ skip }) => {
  skip(process.env.CI !== 'true' && !(has('pocketsphinx_batch') && has('sox')), 'needs pocketsphinx and sox');
  const sentences = readFileSync(SENTENCES, 'utf8').trimEnd().split('\n');
  ok(['say', '--lines', SENTENCES, '--out-dir', 'spoken']);
  const heard = await pocketsphinx().transcribe(sentences.map((_, index) => path(`spoken/${index + 1}.wav`)));
  const edits = sentences.map((sentence, index) => wordErrors(sentence, heard[index]));
  const rate = 100 * bootstrap(edits.map(({ errors, outOf }): Share => [errors, outOf])).value;
  console.info(`Word error rate: ${rate.toFixed(1)}%`);
  const misheard = sentences.flatMap((sentence, index) =>
    edits[index].errors ? `${sentence} -> ${heard[index]}` : [],
  );
  expect(rate, misheard.join('\n')).toBeLessThanOrEqual(WORD_ERROR_CEILING);
}, 900_000);
