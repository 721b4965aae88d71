// Cuts a chapter and scores the result: npx tsx scripts/bench-audiobook.ts AUDIO TEXT TRUTH.tsv
// The truth is read only for scoring.
import { readFileSync } from 'node:fs';
import { readAudio } from '@halfphone/corpus';
import { alignmentFeatures, loadSeedAligner } from '@halfphone/hmm';
import { loadEnglish } from '@halfphone/text-en';
import { cutAudiobook, formatAudiobookTable } from '../src/audiobook/index.js';
import { scoreChapter } from './chapter-truth.js';

const [audioPath, textPath, truthPath] = process.argv.slice(2);
if (!truthPath) throw new Error('Give a recording, its text and the table of its clips.');
const english = await loadEnglish();
const utterance = english.pronounce(english.analyze(readFileSync(textPath, 'utf8'), { markup: 'text' }));
const features = alignmentFeatures(await readAudio(audioPath));
const seed = await loadSeedAligner();
const before = process.cpuUsage();
const chapter = cutAudiobook({ utterance, features, seed });
console.log(`${formatAudiobookTable([chapter])}${(process.cpuUsage(before).user / 1e6).toFixed(1)} CPU s`);
console.log(scoreChapter(chapter, truthPath, english));
