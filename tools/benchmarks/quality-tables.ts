// The Markdown for docs/benchmarks.md.
import {
  type Estimate,
  type MeasureName,
  markdownTable,
  pairedTest,
  type Results,
  type Share,
  type SystemResult,
} from '@halfphone/lab';
import { OTHER_SPEAKER, UNFUSED } from './quality-experiments.js';

const NONE = '–';
const SIGNIFICANT = 0.05;

function percent(share?: number): string {
  return share === undefined ? NONE : (100 * share).toFixed(1);
}

function withInterval(figure?: Estimate): string {
  return figure ? `${percent(figure.value)} (${percent(figure.low)} to ${percent(figure.high)})` : NONE;
}

function sharesOf(system: SystemResult | undefined, measure: MeasureName): Share[] {
  return Object.values(system?.takes ?? {}).flatMap((takes) =>
    takes.flatMap(({ shares }) => (shares[measure] ? [shares[measure]] : [])),
  );
}

function totalOf(shares: readonly Share[]): Share {
  return shares.reduce((total, share) => [total[0] + share[0], total[1] + share[1]], [0, 0]);
}

function joinCells(system?: SystemResult): string[] {
  const [clicks, joins] = totalOf(sharesOf(system, 'clicks'));
  if (joins === 0) return [NONE, NONE];
  const steps = (['spectralSteps', 'f0Steps', 'energySteps'] as const).map((name) => totalOf(sharesOf(system, name)));
  return [steps.map(([beyond, outOf]) => percent(beyond / outOf)).join(' / '), `${clicks} in ${joins}`];
}

function likenessCells(system?: SystemResult): string[] {
  if (!system?.guards || system.name === OTHER_SPEAKER) return Array(5).fill(NONE);
  const { guards, figures } = system;
  const cells = (['rate', 'f0Spread', 'cepstralVariance', 'clipped'] as const).map((name) => {
    const text = guards[name].toFixed(name === 'clipped' ? 0 : 2);
    return guards.broken.includes(name) ? `**${text}**` : text;
  });
  return [figures.test.cepstralDistance?.value.toFixed(2) ?? NONE, ...cells];
}

/** `tested` is the same system where it spoke the test sentences in another run. */
function rowOf(label: string, system?: SystemResult, tested = system): string[] {
  const words = [withInterval(system?.figures.harvard?.wordErrors), percent(tested?.figures.test?.wordErrors?.value)];
  return [label, ...words, ...likenessCells(tested), ...joinCells(system)];
}

function tableOf(first: string, rows: readonly string[][]): string {
  const likeness = ['Distance, dB', 'Rate', 'F0 spread', 'Variance', 'Clipped'];
  return markdownTable([[first, 'Harvard WER, %', 'Test WER, %', ...likeness, 'Steps beyond, %', 'Clicks'], ...rows]);
}

function named(results: Results | undefined, name: string): SystemResult | undefined {
  return results?.systems.find((system) => system.name === name);
}

function fusionRows(results: Results): string[][] {
  return Object.entries(UNFUSED).flatMap(([name, unfused]) => {
    const [on, off] = [named(results, name), named(results, unfused)];
    if (!on || !off) return [];
    const cells = (['wordErrors', 'cepstralDistance'] as const).map((measure) => {
      const { value, low, high, p } = pairedTest(sharesOf(on, measure), sharesOf(off, measure));
      const shown = (each: number): string => (measure === 'wordErrors' ? percent(each) : each.toFixed(2));
      const verdict = p >= SIGNIFICANT ? 'no clear change' : value < 0 ? 'helps' : 'hurts';
      return `${shown(value)} (${shown(low)} to ${shown(high)}): ${verdict}`;
    });
    return [[name, ...cells]];
  });
}

export function systemsSection(results: Results): string {
  const { harvard, test } = results.sets;
  const rows = results.systems.map((system) => rowOf(system.name === 'natural' ? 'The speaker' : system.name, system));
  const fusion = fusionRows(results);
  return `### Systems

All of ours speak with the slt voice, built without its test sentences. Festival's and Flite's slt voices come from
the same speaker's recordings, the test sentences among them. Flite rms is another speaker.

${tableOf('System', rows)}
- WER is PocketSphinx's word error rate on ${harvard.length} Harvard sentences, with its 95% interval, and on ${test.length} test sentences.
- Distance is the time-warped mel-cepstral distance to the test recordings.
- The guards are the speaking rate (0.9 to 1.1), the spread of log F0 and the mel-cepstral variance (0.8 or more), each
  as a ratio to the speaker's, and the number of clipped samples (0). A broken one is in bold.
- Steps are the spectral, F0 and energy steps at joins that lie beyond the natural 99th percentile. The click detector
  fires at 1 in 1,000 places in the speaker's own recordings.
${
  fusion.length === 0
    ? ''
    : `
Whether fusion helps: each system minus the same with one unit, over all sentences, with 95% intervals and paired tests.

${markdownTable([['System', 'WER, points', 'Distance, dB'], ...fusion])}`
}`;
}

export interface VoiceRun {
  readonly name: string;
  readonly results?: Results;
  /** Where the test sentences were spoken, if not in `results`. */
  readonly heldOut?: Results;
}

export function voicesSection(runs: readonly VoiceRun[]): string {
  const rows = runs.flatMap(({ name, results, heldOut = results }) => {
    const speaker = named(heldOut, 'natural');
    const ours = rowOf(name, named(results, 'default'), named(heldOut, 'default'));
    return speaker ? [ours, rowOf(`${name}, the speaker`, speaker)] : [ours];
  });
  const held = runs.find(({ heldOut }) => heldOut)?.heldOut?.sets.test.length;
  const note = held
    ? ` The default voice holds all of its recordings, so its\ntest columns come from a build without ${held} of them.`
    : '';
  return `### Other voices\n\nThe default system, with the same settings.${note}\n\n${tableOf('Voice', rows)}`;
}

export function sizesSection({ systems, sets }: Results): string {
  const rows = systems.flatMap(({ name, voice, figures }) =>
    voice ? [[name, String(voice.recordings), withInterval(figures.harvard.wordErrors)]] : [],
  );
  return `### Corpus size

The default system on ${sets.harvard.length} Harvard sentences, with voices built from slt's first so many sentences.

${markdownTable([['Sentences', 'Kept by cleaning', 'WER, % (95% interval)'], ...rows])}`;
}
