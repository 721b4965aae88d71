// Shows that analysis takes linear time on awkward text: CPU time a character on a megabyte, against a quarter of it.
// Usage: npx tsx scripts/scaling.ts [CHARACTERS] [START OF A TEXT'S NAME]
import { loadEnglish } from '@halfphone/text-en';

const SHAPES: Readonly<Record<string, string>> = {
  prose: 'Dr. Lee paid $12.50 on 3 May for a book about the sea, and read it twice. ',
  'no full stops': 'and then we walked on ',
  'no spaces': 'abcdefghij',
  'only digits': '1234567890',
  'dotted, no spaces': 'ab.1-',
  'only punctuation': '.?!',
  'another script': '今天下雨',
};

const size = Number(process.argv[2] ?? 1_000_000);
const english = await loadEnglish();

function microsecondsEach(unit: string, length: number): number {
  const text = unit.repeat(Math.ceil(length / unit.length));
  const before = process.cpuUsage();
  english.analyze(text);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / text.length;
}

console.log('| Text | µs a character | Against a quarter of the length |\n| --- | --- | --- |');
for (const [name, unit] of Object.entries(SHAPES)) {
  if (!name.startsWith(process.argv[3] ?? '')) continue;
  microsecondsEach(unit, size / 50);
  const [short, long] = [size / 4, size].map((length) => microsecondsEach(unit, length));
  console.log(`| ${name} | ${long.toFixed(1)} | ${(long / short).toFixed(2)} |`);
}
