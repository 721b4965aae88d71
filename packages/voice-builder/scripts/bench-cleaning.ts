// How much of what plant-damage.ts did is found: npx tsx scripts/bench-cleaning.ts DAMAGED_FOLDER
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadEnglish } from '@halfphone/text-en';
import { timelineOf } from '../dist/cleaning/timeline.js';
import { prepareCorpus } from '../dist/steps/prepare.js';
import { inWorkshop } from '../dist/work/workshop.js';
import type { Damage } from './plant-damage.js';

const [corpus] = process.argv.slice(2);
if (!corpus) throw new Error('Give a folder that plant-damage.ts wrote.');
const { swapped, clicked }: Damage = JSON.parse(readFileSync(join(corpus, 'damage.json'), 'utf8'));
const options = { corpus, frontEnd: await loadEnglish(), cache: false } as const;

await inWorkshop(options, 'Measuring', async (workshop) => {
  const { takes, cleaning } = await prepareCorpus(workshop, options);
  const leftOut = [...workshop.leftOut, ...takes.filter(({ verdict }) => verdict.leftOut)].map(({ id }) => id);
  const withClicks = takes.filter(({ verdict }) => verdict.faults.some(({ step }) => step === 'clicks'));
  // A click is found only if the very phone that holds it is named.
  const found = withClicks.filter(({ id, verdict, utterance }) => {
    const timeline = timelineOf(workshop.store.load(utterance));
    return verdict.faults.some(({ step, segment }) => {
      const { start, end } = timeline[segment];
      return step === 'clicks' && clicked[id] > start - 0.003 && clicked[id] < end;
    });
  });
  const caught = swapped.filter((id) => leftOut.includes(id)).length;
  console.log(`Swapped transcripts: ${caught} of ${swapped.length} left out, with ${leftOut.length - caught} others`);
  const others = withClicks.filter(({ id }) => !(id in clicked)).length;
  console.log(
    `Clicks: ${found.length} of ${Object.keys(clicked).length} found, and some in ${others} other recordings`,
  );
  for (const { description, recordings, phones } of cleaning) {
    console.log(`  ${description}: ${recordings} recordings, ${phones} phones`);
  }
});
