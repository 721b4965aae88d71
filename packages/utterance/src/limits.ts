import { HalfphoneError } from '@halfphone/io';

/** What an utterance from outside may hold. Each is far above real use, and low enough to refuse quickly. */
export const UTTERANCE_LIMITS = {
  jsonCharacters: 128 * 2 ** 20,
  xmlCharacters: 32 * 2 ** 20,
  nesting: 32,
  sentenceSeconds: 3600,
  sampleRate: 384_000,
} as const;

export function checkSize(source: string, form: 'JSON' | 'XML', limit: number): void {
  if (source.length <= limit) return;
  throw new HalfphoneError(
    'limit-exceeded',
    `The utterance has ${source.length} characters of ${form}; the limit is ${limit}. Split it by sentences.`,
  );
}

export function nestedTooDeep(form: 'JSON' | 'XML'): HalfphoneError {
  return new HalfphoneError(
    'limit-exceeded',
    `The ${form} is nested more than ${UTTERANCE_LIMITS.nesting} deep, which no utterance is. Give an utterance.`,
  );
}
