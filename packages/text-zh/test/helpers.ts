import { loadMandarin } from '@halfphone/text-zh';
import { wordsOf } from '@halfphone/utterance';

export const mandarin = await loadMandarin();
export const unchanged = await loadMandarin({ sandhi: false });

export const pronounce = (text: string, frontEnd = mandarin) => frontEnd.pronounce(frontEnd.analyze(text));
export const pinyin = (text: string, frontEnd = mandarin) => frontEnd.formatPhones(pronounce(text, frontEnd));
export const words = (text: string) => mandarin.analyze(text).sentences.flatMap(wordsOf);
export const spoken = (text: string) =>
  words(text)
    .map((word) => word.text)
    .join('');
