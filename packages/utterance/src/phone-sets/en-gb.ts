import { PAUSE, type PhoneSet } from '../phone-set.js';
import { tongue, vowel } from './describe.js';
import { ENGLISH_CONSONANTS } from './en-us.js';

const LONG = { long: true };
const CENTRE = tongue(0.5, 0.5);

/** Received Pronunciation. The symbols are ARPAbet's, plus OH (lot), IA (near), EA (square) and UA (cure). */
export const EN_GB: PhoneSet = {
  name: 'en-GB',
  phones: [
    PAUSE,
    ...ENGLISH_CONSONANTS,
    vowel(['IY', 'i:', 'iː'], tongue(1, 0), tongue(1, 0), LONG),
    vowel(['IH', 'I', 'ɪ'], tongue(0.75, 0.2)),
    vowel(['EY', 'eI', 'eɪ'], tongue(0.55, 0.05), tongue(0.85, 0.1), LONG),
    vowel(['EH', 'e', 'ɛ'], tongue(0.45, 0.1)),
    vowel(['AE', '{', 'æ'], tongue(0.1, 0.2)),
    vowel(['AA', 'A:', 'ɑː'], tongue(0, 0.9), tongue(0, 0.9), LONG),
    vowel(['OH', 'Q', 'ɒ'], tongue(0.15, 1, true)),
    vowel(['AO', 'O:', 'ɔː'], tongue(0.5, 1, true), tongue(0.5, 1, true), LONG),
    vowel(['OW', '@U', 'əʊ'], CENTRE, tongue(0.75, 0.8, true), LONG),
    vowel(['UH', 'U', 'ʊ'], tongue(0.7, 0.7, true)),
    vowel(['UW', 'u:', 'uː'], tongue(1, 0.7, true), tongue(1, 0.8, true), LONG),
    vowel(['AH', 'V', 'ʌ'], tongue(0.2, 0.55)),
    vowel(['AX', '@', 'ə'], CENTRE),
    vowel(['ER', '3:', 'ɜː'], CENTRE, CENTRE, LONG),
    vowel(['AY', 'aI', 'aɪ'], tongue(0, 0.6), tongue(0.75, 0.2), LONG),
    vowel(['AW', 'aU', 'aʊ'], tongue(0.05, 0.4), tongue(0.6, 0.85, true), LONG),
    vowel(['OY', 'OI', 'ɔɪ'], tongue(0.4, 1, true), tongue(0.75, 0.2), LONG),
    vowel(['IA', 'I@', 'ɪə'], tongue(0.75, 0.2), CENTRE, LONG),
    vowel(['EA', 'e@', 'ɛə'], tongue(0.4, 0.1), CENTRE, LONG),
    vowel(['UA', 'U@', 'ʊə'], tongue(0.7, 0.7, true), CENTRE, LONG),
  ],
};
