// Seconds of audio analysed for each CPU second. Needs sox. Usage: tsx scripts/speed.ts AUDIO...
import { findPitchMarks, melCepstra, mfcc, removeHum, resample, trackPitch } from '@halfphone/dsp';
import { decode } from './decode.js';

const recordings = process.argv.slice(2).map(decode);
if (recordings.length === 0) {
  console.error('Give some recordings.');
  process.exit(2);
}
const costs: Map<string, number> = new Map();

function timed<T>(name: string, work: () => T): T {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  costs.set(name, (costs.get(name) ?? 0) + (user + system) / 1e6);
  return result;
}

for (const audio of recordings) {
  const pitch = timed('the three together', () => {
    timed('mfcc', () => mfcc(audio));
    const track = timed('trackPitch', () => trackPitch(audio));
    timed('findPitchMarks', () => findPitchMarks(audio, track));
    return track;
  });
  timed('removeHum', () => removeHum(audio));
  timed('melCepstra', () => melCepstra(audio, { pitch }));
  timed('resample to 44.1 kHz', () => resample(audio.samples, audio.sampleRate, 44_100));
}
const seconds = recordings.reduce((sum, { sampleRate, samples }) => sum + samples.length / sampleRate, 0);
console.log('| Analysis | Times real time |\n| --- | --- |');
for (const [name, cost] of costs) console.log(`| ${name} | ${Math.round(seconds / cost)} |`);
