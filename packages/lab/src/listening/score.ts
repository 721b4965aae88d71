// Scores a listening test. One listener's answers are not independent, so intervals resample listeners, and tests
// compare each listener's means.
import { HalfphoneError } from '@halfphone/io';
import type { Edits } from '../measures/edits.js';
import { markdownTable } from '../report/markdown.js';
import { sum } from '../statistics/describe.js';
import { bootstrap, type Estimate, type Share } from '../statistics/resampling.js';
import { wilcoxon } from '../statistics/wilcoxon.js';
import { type Answer, isAnswer, readAnswers } from './answers.js';
import { LISTENING_SECTIONS } from './plan.js';
import { type Characters, transcriptionErrors } from './transcription.js';

interface ListeningMeasure {
  /** `similarity`, `naturalness`, `preference`, `WER`, `CER`, `PER` or `PTER`. */
  readonly name: string;
  /** A mean score, the share of comparisons won with ties as half, or an error rate. */
  readonly systems: readonly (Estimate & { readonly name: string; readonly answers: number; readonly edits?: Kinds })[];
  readonly pairs: readonly {
    readonly systems: readonly [string, string];
    /** Those who judged both. */
    readonly listeners: number;
    /** By Wilcoxon's signed-rank test. */
    readonly p: number;
    /** Times the number of pairs, after Bonferroni. */
    readonly corrected: number;
  }[];
}

export interface ListeningScores {
  readonly version: 1;
  readonly listeners: number;
  readonly answers: number;
  readonly measures: readonly ListeningMeasure[];
}

type Kinds = Pick<Edits, 'substitutions' | 'deletions' | 'insertions'>;

interface Verdict {
  readonly measure: string;
  readonly listener: string;
  readonly system: string;
  /** In a preference trial. */
  readonly rival?: string;
  readonly share: Share;
  readonly edits?: Kinds;
}

const KINDS = ['substitutions', 'deletions', 'insertions'] as const;

function verdictsOf({ section, listener, systems, text, answer }: Answer, characters?: Characters): Verdict[] {
  const [system, rival] = systems;
  if (section === 'transcription') {
    const rates = Object.entries(transcriptionErrors(text, String(answer), characters));
    return rates.map(([measure, edits]) => ({ measure, listener, system, edits, share: [edits.errors, edits.outOf] }));
  }
  if (section !== 'preference') return [{ measure: section, listener, system, share: [Number(answer), 1] }];
  const won = answer === 'A' ? 1 : answer === 'B' ? 0 : 0.5;
  return [
    { measure: section, listener, system, rival, share: [won, 1] },
    { measure: section, listener, system: rival, rival: system, share: [1 - won, 1] },
  ];
}

function byListener(verdicts: readonly Verdict[]): Map<string, Share> {
  const totals = new Map<string, Share>();
  for (const { listener, share } of verdicts) {
    const [amount, outOf] = totals.get(listener) ?? [0, 0];
    totals.set(listener, [amount + share[0], outOf + share[1]]);
  }
  return totals;
}

function measureOf(name: string, verdicts: readonly Verdict[], all: readonly string[]): ListeningMeasure {
  const names = all.filter((each) => verdicts.some(({ system }) => system === each));
  const systems = names.map((each) => {
    const own = verdicts.filter(({ system }) => system === each);
    const counts = KINDS.map((kind) => [kind, sum(own.map(({ edits }) => edits?.[kind] ?? 0))]);
    const edits = own[0].edits && (Object.fromEntries(counts) as Kinds);
    return { name: each, answers: own.length, ...bootstrap([...byListener(own).values()]), edits };
  });
  const facing = (a: string, b: string): Map<string, Share> =>
    byListener(verdicts.filter(({ system, rival = b }) => system === a && rival === b));
  const pairs = names.flatMap((a, index) => names.slice(index + 1).map((b) => [a, b] as const));
  const tests = pairs.map(([a, b]) => {
    const theirs = facing(b, a);
    const differences = [...facing(a, b)].flatMap(([listener, [amount, outOf]]) => {
      const other = theirs.get(listener);
      return other ? amount / outOf - other[0] / other[1] : [];
    });
    const { p } = wilcoxon(differences);
    return { systems: [a, b] as const, listeners: differences.length, p, corrected: Math.min(1, p * pairs.length) };
  });
  return { name, systems, pairs: tests };
}

/** Without `characters`, a Mandarin answer gets only a word error rate, which then counts characters as typed. */
export function scoreListeningTest(folder: string, { characters }: { characters?: Characters } = {}): ListeningScores {
  const { header, entries } = readAnswers(folder);
  const answers = entries.filter(isAnswer);
  if (!header || answers.length === 0) {
    throw new HalfphoneError('invalid-input', `Nobody has answered in ${folder} yet. Hold the test first.`);
  }
  const verdicts = answers.flatMap((answer) => verdictsOf(answer, characters));
  const measures = [...LISTENING_SECTIONS, 'WER', 'CER', 'PER', 'PTER'].flatMap((name) => {
    const own = verdicts.filter(({ measure }) => measure === name);
    return own.length > 0 ? measureOf(name, own, header.systems) : [];
  });
  return {
    version: 1,
    listeners: new Set(answers.map(({ listener }) => listener)).size,
    answers: answers.length,
    measures,
  };
}

export function formatListeningScores({ listeners, answers, measures }: ListeningScores): string {
  const tables = measures.flatMap(({ name, systems, pairs }) => {
    const isScore = name === 'similarity' || name === 'naturalness';
    const shown = (value: number): string => (isScore ? value.toFixed(2) : `${(100 * value).toFixed(1)}%`);
    const rows = systems.map(({ name, value, low, high, answers, edits }) => [
      ...[name, shown(value), `${shown(low)} to ${shown(high)}`, String(answers)],
      ...(edits ? KINDS.map((kind) => String(edits[kind])) : []),
    ]);
    const tests = pairs.map((pair) => [
      pair.systems.join(' / '),
      String(pair.listeners),
      pair.p.toFixed(4),
      pair.corrected.toFixed(4),
    ]);
    return [
      markdownTable([['system', name, '95% interval', 'answers', ...(systems[0]?.edits ? KINDS : [])], ...rows]),
      ...(tests.length > 0 ? [markdownTable([[`${name} of`, 'listeners', 'Wilcoxon p', 'corrected'], ...tests])] : []),
    ];
  });
  return [`Listeners: ${listeners}. Answers: ${answers}.\n`, ...tables].join('\n');
}
