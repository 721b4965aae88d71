import { readFileSync } from 'node:fs';
import { voice } from '@halfphone/voice-zh-cn-gcin';

// `createSynthesizer({ voice: bytes })` from halfphone takes these bytes; in a browser, fetch them from `voice.url`.
const bytes = readFileSync(voice.url);
console.log(voice.name, voice.language, bytes.length);
