import type { Recording } from '@halfphone/corpus';
import type { Chapter } from '../jobs/analyse.js';
import type { CorpusOptions } from '../options.js';
import type { Workshop } from '../work/workshop.js';

export async function cutChapters(
  workshop: Workshop,
  chapters: readonly (Recording & Chapter)[],
  _options: CorpusOptions,
): Promise<{ sentences: Recording[]; audiobook?: string }> {
  for (const { id } of chapters)
    workshop.leftOut.push({ id, reason: 'too-long', message: 'It is a chapter. Cut it into sentences.' });
  return { sentences: [] };
}
