import type { Interval, LabelFormat, Labels } from '@halfphone/corpus';
import { phoneInfo, phoneSetOf, segmentsOf, type Utterance } from '@halfphone/utterance';

/**
 * An alignment as words and phones, from `offset` seconds on. A vowel carries its tone or stress as a digit, as the
 * Montreal Forced Aligner's do; Festival's labels are bare and in lower case.
 */
export function exportLabels(utterance: Utterance<'prosody'>, offset: number, format: LabelFormat): Labels {
  const phoneSet = phoneSetOf(utterance);
  const caseIsFree = new Set(phoneSet.phones.map(({ symbol }) => symbol.toLowerCase())).size === phoneSet.phones.length;
  const phones: Interval[] = offset > 0 ? [{ start: 0, end: offset, text: '' }] : [];
  const words: Interval[] = [];
  let end = offset;
  let lastWord: unknown;
  for (const { phone, word, syllable } of utterance.sentences.flatMap(segmentsOf)) {
    const start = end;
    end += phone.duration;
    if (!syllable || !word) {
      phones.push({ start, end, text: '' });
      continue;
    }
    const digit = phoneInfo(phoneSet, phone.symbol).manner === 'vowel' ? (syllable.tone ?? syllable.stress) : '';
    const bare = caseIsFree ? phone.symbol.toLowerCase() : phone.symbol;
    phones.push({ start, end, text: format === 'festival' ? bare : `${phone.symbol}${digit}` });
    const wordStart = word === lastWord ? words.pop()?.start : start;
    words.push({ start: wordStart ?? start, end, text: word.text });
    lastWord = word;
  }
  return { phones, words };
}
