// Which recordings a build is to use.
import { matchIds, type Recording, readCorpus, withLabels } from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import type { CorpusOptions } from '../options.js';
import { byId, counted, someOf } from '../wording.js';
import type { Workshop } from '../work/workshop.js';

function checkList(recordings: readonly Recording[]): void {
  const ids = new Set<string>();
  recordings.forEach(({ id, audio, text }, index) => {
    if (typeof id !== 'string' || typeof audio !== 'string' || typeof text !== 'string') {
      throw new HalfphoneError(
        'usage',
        `Recording ${index} lacks an id, an audio path or a text. Give all three as strings.`,
      );
    }
    if (ids.has(id)) throw new HalfphoneError('usage', `Two recordings have the id "${id}". Give each its own.`);
    ids.add(id);
  });
}

/** Applies the `labels` option. */
export function withChosenLabels(recordings: readonly Recording[], { labels }: CorpusOptions): readonly Recording[] {
  if (labels === false) return recordings.map((recording) => ({ ...recording, labels: undefined }));
  return labels === undefined ? recordings : withLabels(recordings, labels);
}

export async function findRecordings(
  workshop: Workshop,
  options: CorpusOptions,
): Promise<{ recordings: readonly Recording[]; excluded: { id: string }[] }> {
  const { corpus: given, exclude = [] } = options;
  const corpus =
    typeof given === 'string' ? await readCorpus(given, options) : { recordings: given, leftOut: [], notices: [] };
  checkList(corpus.recordings);
  for (const notice of corpus.notices) workshop.notify(notice);
  const { matched } = matchIds<{ id: string }>([...corpus.recordings, ...corpus.leftOut], exclude);
  for (const entry of corpus.leftOut) if (!matched.has(entry)) workshop.leftOut.push(entry);
  const wanted = corpus.recordings.filter((recording) => !matched.has(recording));
  return { recordings: withChosenLabels(wanted.sort(byId), options), excluded: [...matched] };
}

/** A list that matches nothing is the usual way in which test sentences end up in a voice. */
export function noteUnknownIds(
  workshop: Workshop,
  known: readonly { id: string }[],
  ids: readonly string[],
  purpose: string,
): void {
  const { unknown } = matchIds(known, ids);
  if (unknown.length === 0) return;
  const message = `The corpus lacks ${counted(unknown.length, 'id')} of those to ${purpose}: ${someOf(unknown)}.`;
  workshop.notify({ code: 'unknown-ids', message });
}

/** Stops the build when no recording is left, with the reasons. */
export function requireSome({ leftOut }: Workshop, recordings: readonly unknown[]): void {
  if (recordings.length > 0) return;
  const reasons = leftOut
    .toSorted(byId)
    .slice(0, 5)
    .map(({ id, message }) => `\n  ${id}: ${message}`);
  const more = leftOut.length > reasons.length ? `\n  and ${leftOut.length - reasons.length} more` : '';
  const cause = reasons.length > 0 ? `Mend these:${reasons.join('')}${more}` : 'Give some that are not excluded.';
  throw new HalfphoneError('invalid-input', `No recording is left to use. ${cause}`);
}
