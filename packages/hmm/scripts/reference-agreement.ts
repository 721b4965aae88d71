// Compares alignments with another aligner's phone ends, at the boundaries where both have the same two phones.
import { readFileSync } from 'node:fs';
import { segmentsOf, type Utterance } from '@halfphone/utterance';

export interface PhoneEnd {
  readonly symbol: string;
  readonly end: number;
}

export interface Boundary {
  readonly before: string;
  readonly after: string;
  /** Our time less the reference's, in seconds. */
  readonly error: number;
}

/** Reads rows of recording, end time and phone. Pauses in a row become one. */
export function readPhoneEnds(path: string): Map<string, PhoneEnd[]> {
  const byId = new Map<string, PhoneEnd[]>();
  for (const line of readFileSync(path, 'utf8').trim().split('\n')) {
    const [id, end, phone] = line.trim().split('\t');
    const ends = byId.get(id) ?? [];
    if (phone === 'pau' && ends.at(-1)?.symbol === 'pau') ends.pop();
    byId.set(id, [...ends, { symbol: phone === 'pau' ? phone : phone.toUpperCase(), end: Number(end) }]);
  }
  return byId;
}

export function phoneEndsOf(utterance: Utterance<'prosody'>): PhoneEnd[] {
  let end = 0;
  return segmentsOf<'prosody'>(utterance.sentences[0]).map(({ phone }) => {
    end += phone.duration;
    return { symbol: phone.symbol, end };
  });
}

/** Pairs phones by their longest common subsequence. Times play no part in the pairing. */
export function sharedBoundaries(ours: readonly PhoneEnd[], theirs: readonly PhoneEnd[]): Boundary[] {
  const common = Array.from({ length: ours.length + 1 }, () => new Int32Array(theirs.length + 1));
  for (let a = ours.length - 1; a >= 0; a--) {
    for (let b = theirs.length - 1; b >= 0; b--) {
      const same = ours[a].symbol === theirs[b].symbol;
      common[a][b] = same ? common[a + 1][b + 1] + 1 : Math.max(common[a + 1][b], common[a][b + 1]);
    }
  }
  const boundaries: Boundary[] = [];
  for (let a = 0, b = 0; a < ours.length - 1 && b < theirs.length - 1; ) {
    if (ours[a].symbol === theirs[b].symbol) {
      const after = ours[a + 1].symbol;
      if (after === theirs[b + 1].symbol) {
        boundaries.push({ before: ours[a].symbol, after, error: ours[a].end - theirs[b].end });
      }
      a++;
      b++;
    } else if (common[a + 1][b] >= common[a][b + 1]) a++;
    else b++;
  }
  return boundaries;
}

/** The constant offset (the median error), and the share of boundaries within 10, 20 and 50 ms once it is removed. */
export function formatAgreement(boundaries: readonly Boundary[]): string {
  const errors = Float64Array.from(boundaries, ({ error }) => error).sort();
  const offset = errors[errors.length >> 1];
  const within = [10, 20, 50].map((ms) => {
    const share = errors.filter((error) => Math.abs(error - offset) <= ms / 1000).length / errors.length;
    return `${(100 * share).toFixed(1)}% within ${ms} ms`;
  });
  return `${errors.length} boundaries, offset ${(1000 * offset).toFixed(1)} ms, ${within.join(', ')}`;
}
