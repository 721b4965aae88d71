// Mandarin's initials and finals. Symbols are pinyin without its spelling shortcuts (`uei`, not `ui`; `v` for ü), and
// the SAMPA column is SAMPA-C (Chen, Li, Sun, Hua and Yu 2000). An erhua syllable ends with `er` after its final.
import { PAUSE, type PhoneInfo, type PhoneSet } from '../phone-set.js';
import { consonant, tongue, vowel } from './describe.js';

const ASPIRATED = { aspirated: true };
const LONG = { long: true };
const ENDS_IN_N: Partial<PhoneInfo> = { long: true, place: 'alveolar' };
const ENDS_IN_NG: Partial<PhoneInfo> = { long: true, place: 'velar' };

const I = tongue(1, 0);
const U = tongue(1, 1, true);
const V = tongue(1, 0.1, true);
const A = tongue(0, 0.5);
const FRONT_A = tongue(0.05, 0.25);
const BACK_A = tongue(0, 0.85);
const OPEN_E = tongue(0.4, 0.1);
const SCHWA = tongue(0.5, 0.5);
const BACK_E = tongue(0.5, 0.8);
const O = tongue(0.45, 0.95, true);
const LAX_I = tongue(0.8, 0.1);
const LAX_U = tongue(0.75, 0.95, true);

export const ZH_CN: PhoneSet = {
  name: 'zh-CN',
  phones: [
    PAUSE,
    consonant(['b', 'p', 'p'], 'stop', 'labial', false),
    consonant(['p', 'p_h', 'pʰ'], 'stop', 'labial', false, ASPIRATED),
    consonant(['m', 'm', 'm'], 'nasal', 'labial', true),
    consonant(['f', 'f', 'f'], 'fricative', 'labiodental', false),
    consonant(['d', 't', 't'], 'stop', 'alveolar', false),
    consonant(['t', 't_h', 'tʰ'], 'stop', 'alveolar', false, ASPIRATED),
    consonant(['n', 'n', 'n'], 'nasal', 'alveolar', true),
    consonant(['l', 'l', 'l'], 'liquid', 'alveolar', true),
    consonant(['g', 'k', 'k'], 'stop', 'velar', false),
    consonant(['k', 'k_h', 'kʰ'], 'stop', 'velar', false, ASPIRATED),
    consonant(['h', 'x', 'x'], 'fricative', 'velar', false),
    consonant(['j', 'ts\\', 'tɕ'], 'affricate', 'palatal', false),
    consonant(['q', 'ts\\_h', 'tɕʰ'], 'affricate', 'palatal', false, ASPIRATED),
    consonant(['x', 's\\', 'ɕ'], 'fricative', 'palatal', false),
    consonant(['zh', 'ts`', 'ʈʂ'], 'affricate', 'retroflex', false),
    consonant(['ch', 'ts`_h', 'ʈʂʰ'], 'affricate', 'retroflex', false, ASPIRATED),
    consonant(['sh', 's`', 'ʂ'], 'fricative', 'retroflex', false),
    consonant(['r', 'z`', 'ʐ'], 'liquid', 'retroflex', true),
    consonant(['z', 'ts', 'ts'], 'affricate', 'dental', false),
    consonant(['c', 'ts_h', 'tsʰ'], 'affricate', 'dental', false, ASPIRATED),
    consonant(['s', 's', 's'], 'fricative', 'dental', false),
    vowel(['a', 'a', 'a'], A),
    vowel(['o', 'o', 'o'], O),
    vowel(['e', '7', 'ɤ'], tongue(0.65, 0.8), BACK_E),
    vowel(['i', 'i', 'i'], I),
    vowel(['u', 'u', 'u'], U),
    vowel(['v', 'y', 'y'], V),
    // The vowels of si and shi, which keep the tongue where their initial put it.
    vowel(['ii', 'i\\', 'ɹ̩'], tongue(0.85, 0.45), tongue(0.85, 0.45), { place: 'dental' }),
    vowel(['iii', 'i`', 'ɻ̩'], tongue(0.85, 0.4), tongue(0.85, 0.4), { place: 'retroflex' }),
    vowel(['er', '@`', 'ɚ'], tongue(0.35, 0.55), SCHWA, { long: true, place: 'retroflex' }),
    vowel(['ai', 'ai', 'ai'], FRONT_A, LAX_I, LONG),
    vowel(['ei', 'ei', 'ei'], tongue(0.6, 0.15), LAX_I, LONG),
    vowel(['ao', 'Au', 'ɑu'], BACK_A, LAX_U, LONG),
    vowel(['ou', 'ou', 'ou'], tongue(0.55, 0.85, true), LAX_U, LONG),
    vowel(['an', 'an', 'an'], FRONT_A, FRONT_A, ENDS_IN_N),
    vowel(['en', '@n', 'ən'], SCHWA, SCHWA, ENDS_IN_N),
    vowel(['ang', 'AN', 'ɑŋ'], BACK_A, BACK_A, ENDS_IN_NG),
    vowel(['eng', '@N', 'əŋ'], BACK_E, BACK_E, ENDS_IN_NG),
    vowel(['ong', 'UN', 'ʊŋ'], LAX_U, LAX_U, ENDS_IN_NG),
    vowel(['ia', 'ia', 'ia'], I, A, LONG),
    vowel(['io', 'io', 'io'], I, O, LONG),
    vowel(['ie', 'iE', 'iɛ'], I, OPEN_E, LONG),
    vowel(['iao', 'iAu', 'iɑu'], I, tongue(0.4, 0.9, true), LONG),
    vowel(['iou', 'iou', 'iou'], I, LAX_U, LONG),
    vowel(['ian', 'iEn', 'iɛn'], I, OPEN_E, ENDS_IN_N),
    vowel(['in', 'in', 'in'], I, I, ENDS_IN_N),
    vowel(['iang', 'iAN', 'iɑŋ'], I, BACK_A, ENDS_IN_NG),
    vowel(['ing', 'iN', 'iŋ'], I, tongue(0.8, 0.25), ENDS_IN_NG),
    vowel(['iong', 'yN', 'yʊŋ'], V, LAX_U, ENDS_IN_NG),
    vowel(['ua', 'ua', 'ua'], U, A, LONG),
    vowel(['uo', 'uo', 'uo'], U, O, LONG),
    vowel(['uai', 'uai', 'uai'], U, tongue(0.6, 0.15), LONG),
    vowel(['uei', 'uei', 'uei'], U, LAX_I, LONG),
    vowel(['uan', 'uan', 'uan'], U, FRONT_A, ENDS_IN_N),
    vowel(['uen', 'u@n', 'uən'], U, SCHWA, ENDS_IN_N),
    vowel(['uang', 'uAN', 'uɑŋ'], U, BACK_A, ENDS_IN_NG),
    vowel(['ueng', 'u@N', 'uəŋ'], U, BACK_E, ENDS_IN_NG),
    vowel(['ve', 'yE', 'yɛ'], V, OPEN_E, LONG),
    vowel(['van', 'y{n', 'yæn'], V, tongue(0.2, 0.2), ENDS_IN_N),
    vowel(['vn', 'yn', 'yn'], V, V, ENDS_IN_N),
  ],
};
