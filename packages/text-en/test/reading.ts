import { type EnglishOptions, loadEnglish } from '@halfphone/text-en';
import { type FrontEnd, wordsOf } from '@halfphone/utterance';

export const american = await loadEnglish();
export const british = await loadEnglish({ language: 'en-GB' });

export const wordsIn = (text: string, english: FrontEnd = american) => english.analyze(text).sentences.flatMap(wordsOf);

export const spoken = (text: string, english: FrontEnd = american) =>
  wordsIn(text, english)
    .map((word) => word.text)
    .join(' ');

export const spokenWith = async (options: EnglishOptions, text: string) => spoken(text, await loadEnglish(options));

export const phones = (text: string) => american.formatPhones(american.pronounce(american.analyze(text)));

export const sentencesIn = (text: string) =>
  american.analyze(text).sentences.map(({ start, end }) => text.slice(start, end));
