// What the voice has, what ordinary text needs, and which sentences would close the gap.
import { type FrontEnd, PAUSE, phoneSetOf } from '@halfphone/utterance';
import { chooseGreedily, countPairs, type PairCounts, pairsOf } from '../coverage.js';
import { phonesOf } from '../steps/transcribe.js';
import { counted, someOf } from '../wording.js';
import { html, type Markup, table } from './html.js';
import type { Prompt } from './prompts.js';

/** With fewer examples of a pair, selection has no choice of pitch or length. */
const ENOUGH = 3;
const FEW_PHONES = 10;
const SUGGESTIONS = 30;

function phoneTiles(have: PairCounts, frontEnd: FrontEnd): Markup {
  const { phones } = phoneSetOf(frontEnd);
  const counts = new Map(phones.map(({ symbol }) => [symbol, 0]));
  for (const [pair, count] of have) {
    const [name] = pair.split(' ');
    const symbol = counts.has(name) ? name : name.slice(0, -1);
    counts.set(symbol, (counts.get(symbol) ?? 0) + count);
  }
  counts.delete(PAUSE.symbol);
  const tiles = [...counts]
    .sort((a, b) => a[1] - b[1])
    .map(
      ([symbol, count]) =>
        html`<li class="${count === 0 ? 'none' : count < FEW_PHONES && 'few'}"><b>${symbol}</b> ${count}</li>`,
    );
  return html`<p>Usable examples of each phone, the rarest first. A phone with none is spoken as the nearest one.</p><ul class="tiles">${tiles}</ul>`;
}

export function coverageSections(
  have: PairCounts,
  frontEnd: FrontEnd,
  prompts: readonly Prompt[],
  recorded: ReadonlySet<string>,
): { coverage: Markup; next: Markup } {
  const tiles = phoneTiles(have, frontEnd);
  const pool = prompts.map(({ text }) => pairsOf(phonesOf(frontEnd, text)));
  const needed = countPairs(pool);
  const total = pool.flat().length;
  if (total === 0)
    return { coverage: tiles, next: html`<p>Give a list of prompts in ${frontEnd.language} to choose from.</p>` };
  const share = (counts: PairCounts, least: number): string => {
    const covered = [...needed].reduce((sum, [pair, uses]) => sum + ((counts.get(pair) ?? 0) >= least ? uses : 0), 0);
    return `${(Math.floor((1000 * covered) / total) / 10).toFixed(1)}%`;
  };
  const named = (pair: string): string => pair.replace(' ', '–');
  const missing = [...needed]
    .filter(([pair]) => !have.has(pair))
    .sort((a, b) => b[1] - a[1])
    .map(([pair]) => named(pair));
  const coverage = html`<p>The voice has ${counted(have.size, 'different pair')} of neighbouring phones. Of the pairs spoken in
${counted(prompts.length, 'prompt')}, it has <b>${share(have, 1)}</b> at least once and <b>${share(have, ENOUGH)}</b> at least ${ENOUGH} times.</p>
${missing.length > 0 && html`<p>Missing, the most needed first: ${someOf(missing, 30)}.</p>`}${tiles}`;

  const after = new Map(have);
  const rows: string[][] = [];
  const worth = (pair: string, count: number): number =>
    count < ENOUGH ? Math.sqrt(needed.get(pair) ?? 0) / 4 ** count : 0;
  const unread = pool.map((pairs, index) => (recorded.has(prompts[index].text) ? [] : pairs));
  for (const index of chooseGreedily(unread, have, worth)) {
    const added = [...new Set(pool[index])].filter((pair) => !after.has(pair)).map(named);
    countPairs([pool[index]], after);
    if (rows.push([prompts[index].id, prompts[index].text, someOf(added, 4) || 'more of rare pairs']) === SUGGESTIONS)
      break;
  }
  if (rows.length === 0) return { coverage, next: html`<p>No prompt would add a pair that is rare in this voice.</p>` };
  const gain = html`<p>These ${rows.length} would raise coverage from ${share(have, 1)} to ${share(after, 1)}. The most useful comes first.</p>`;
  return { coverage, next: html`${gain}${table(['Prompt', 'Sentence', 'Adds'], rows)}` };
}
