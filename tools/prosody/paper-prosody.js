// The default system with prosody from the papers instead of the best models, to compare word error rates.
// Usage: npx halfphone say --lines SENTENCES --out-dir FOLDER --system tools/prosody/paper-prosody.js
import { createProsody, PROSODY_FORMAT } from '@halfphone/prosody';
import { SYSTEMS } from 'halfphone';

/** @type {import('halfphone').System} */
export const system = async (voice) => ({
  ...(await SYSTEMS.default(voice)),
  prosody: createProsody(voice.model(PROSODY_FORMAT), { phrasing: 'glm', duration: 'cart', f0: 'selection' }),
});
