// The page and the server choose a voice in the same way.
import { isSameLanguage } from '../../languages.js';
import { isMarkup, languageOfText } from '../../read-input.js';
import type { VoiceEntry } from '../../voices.js';

/** The first voice that speaks the text's language, whatever its region. */
export function voiceForText(voices: readonly VoiceEntry[], text: string): VoiceEntry {
  const wanted = languageOfText({}, text, isMarkup(text, {}));
  return voices.find(({ language }) => isSameLanguage(language, wanted)) ?? voices[0];
}
