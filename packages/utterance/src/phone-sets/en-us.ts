import { PAUSE, type PhoneInfo, type PhoneSet } from '../phone-set.js';
import { consonant, tongue, vowel } from './describe.js';

const LONG = { long: true };

export const ENGLISH_CONSONANTS: readonly PhoneInfo[] = [
  consonant(['P', 'p', 'p'], 'stop', 'labial', false),
  consonant(['B', 'b', 'b'], 'stop', 'labial', true),
  consonant(['T', 't', 't'], 'stop', 'alveolar', false),
  consonant(['D', 'd', 'd'], 'stop', 'alveolar', true),
  consonant(['K', 'k', 'k'], 'stop', 'velar', false),
  consonant(['G', 'g', 'ɡ'], 'stop', 'velar', true),
  consonant(['CH', 'tS', 'tʃ'], 'affricate', 'postalveolar', false),
  consonant(['JH', 'dZ', 'dʒ'], 'affricate', 'postalveolar', true),
  consonant(['F', 'f', 'f'], 'fricative', 'labiodental', false),
  consonant(['V', 'v', 'v'], 'fricative', 'labiodental', true),
  consonant(['TH', 'T', 'θ'], 'fricative', 'dental', false),
  consonant(['DH', 'D', 'ð'], 'fricative', 'dental', true),
  consonant(['S', 's', 's'], 'fricative', 'alveolar', false),
  consonant(['Z', 'z', 'z'], 'fricative', 'alveolar', true),
  consonant(['SH', 'S', 'ʃ'], 'fricative', 'postalveolar', false),
  consonant(['ZH', 'Z', 'ʒ'], 'fricative', 'postalveolar', true),
  consonant(['HH', 'h', 'h'], 'fricative', 'glottal', false),
  consonant(['M', 'm', 'm'], 'nasal', 'labial', true),
  consonant(['N', 'n', 'n'], 'nasal', 'alveolar', true),
  consonant(['NG', 'N', 'ŋ'], 'nasal', 'velar', true),
  consonant(['L', 'l', 'l'], 'liquid', 'alveolar', true),
  consonant(['R', 'r', 'ɹ'], 'liquid', 'retroflex', true),
  consonant(['W', 'w', 'w'], 'glide', 'labial', true, {
    quality: { start: tongue(1, 1, true), end: tongue(1, 1, true) },
  }),
  consonant(['Y', 'j', 'j'], 'glide', 'palatal', true, { quality: { start: tongue(1, 0), end: tongue(1, 0) } }),
];

/** CMUdict's ARPAbet, plus AX for its AH0: schwa and the vowel of "strut" make poor stand-ins for each other. */
export const EN_US: PhoneSet = {
  name: 'en-US',
  phones: [
    PAUSE,
    ...ENGLISH_CONSONANTS,
    vowel(['IY', 'i', 'i'], tongue(1, 0), tongue(1, 0), LONG),
    vowel(['IH', 'I', 'ɪ'], tongue(0.75, 0.2)),
    vowel(['EY', 'eI', 'eɪ'], tongue(0.6, 0.05), tongue(0.85, 0.1), LONG),
    vowel(['EH', 'E', 'ɛ'], tongue(0.4, 0.15)),
    vowel(['AE', '{', 'æ'], tongue(0.15, 0.15)),
    vowel(['AA', 'A', 'ɑ'], tongue(0, 0.85), tongue(0, 0.85), LONG),
    vowel(['AO', 'O', 'ɔ'], tongue(0.25, 1, true), tongue(0.25, 1, true), LONG),
    vowel(['OW', 'oU', 'oʊ'], tongue(0.5, 0.85, true), tongue(0.75, 0.9, true), LONG),
    vowel(['UH', 'U', 'ʊ'], tongue(0.7, 0.7, true)),
    vowel(['UW', 'u', 'u'], tongue(1, 0.8, true), tongue(1, 0.9, true), LONG),
    vowel(['AH', 'V', 'ʌ'], tongue(0.3, 0.65)),
    vowel(['AX', '@', 'ə'], tongue(0.5, 0.5)),
    vowel(['ER', '3`', 'ɝ'], tongue(0.5, 0.5), tongue(0.5, 0.5), { long: true, place: 'retroflex' }),
    vowel(['AY', 'aI', 'aɪ'], tongue(0, 0.6), tongue(0.75, 0.2), LONG),
    vowel(['AW', 'aU', 'aʊ'], tongue(0.05, 0.4), tongue(0.6, 0.85, true), LONG),
    vowel(['OY', 'OI', 'ɔɪ'], tongue(0.4, 1, true), tongue(0.75, 0.2), LONG),
  ],
};
