import { loadEnglish } from '@halfphone/text-en';
import { wordsOf } from '@halfphone/utterance';

const english = await loadEnglish();

const utterance = english.analyze('Dr. Lee paid $1.05 for 2 kg on Elm Dr. on 3/27/2019.');
const words = utterance.sentences.flatMap(wordsOf);
console.log(words.map((word) => word.text).join(' '));
// Doctor Lee paid one dollar and five cents for two kilograms on Elm Drive on March twenty seventh twenty nineteen

console.log(english.formatPhones(english.pronounce(english.analyze('Wind it up before the wind rises.'))));
// W AY1 N D | IH1 T | AH1 P | B IH0 F AO1 R | DH AH0 | W IH1 N D | R AY1 Z AH0 Z
