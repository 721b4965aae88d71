// Times an English build, step by step. Without --cache it starts from nothing.
//   npx tsx scripts/bench-build.ts CORPUS OUT.hpv [--exclude IDS] [--workers N] [--cache FOLDER] [--compact]
import { parseArgs } from 'node:util';
import { readIdList } from '@halfphone/corpus';
import { loadEnglish } from '@halfphone/text-en';
import { buildVoice } from '@halfphone/voice-builder';

const text = { type: 'string' } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { exclude: text, workers: { ...text, default: '2' }, cache: text, compact: { type: 'boolean' } },
});
const [corpus, output] = positionals;
if (!output) throw new Error('Give a corpus and the voice file to write.');

function now(): { cpu: number; wall: number } {
  const { user, system } = process.cpuUsage();
  return { cpu: (user + system) / 1e6, wall: performance.now() / 1000 };
}

let current = { step: 'Starting', cpu: 0, wall: 0 };
function begin(step: string): void {
  const { cpu, wall } = now();
  const memory = Math.round(process.resourceUsage().maxRSS / 1000);
  console.log(
    `| ${current.step} | ${(cpu - current.cpu).toFixed(1)} | ${(wall - current.wall).toFixed(1)} | ${memory} |`,
  );
  current = { step, cpu, wall };
}

console.log('| Step | CPU s | Wall s | Peak MB so far |\n| --- | ---: | ---: | ---: |');
const { seconds, bytes, recordings } = await buildVoice({
  corpus,
  output,
  frontEnd: await loadEnglish(),
  exclude: values.exclude ? readIdList(values.exclude) : [],
  workers: Number(values.workers),
  cache: values.cache ?? false,
  compact: values.compact,
  onProgress: ({ step }) => step !== current.step && begin(step),
});
begin('');
const { cpu, wall } = now();
console.log(`\n${recordings} recordings, ${(seconds / 60).toFixed(1)} min, ${(bytes / 1e6).toFixed(1)} MB`);
console.log(`${cpu.toFixed(0)} CPU s, ${wall.toFixed(0)} s in all, ${(seconds / wall).toFixed(1)} times real time`);
