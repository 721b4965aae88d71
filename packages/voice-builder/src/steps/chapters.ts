// Turns each chapter-long recording into one recording for each clean sentence.
import type { Recording } from '@halfphone/corpus';
import { formatAudiobookTable } from '../audiobook/table.js';
import type { Chapter } from '../jobs/analyse.js';
import type { CorpusOptions } from '../options.js';
import { codeVersion } from '../work/code-version.js';
import type { Workshop } from '../work/workshop.js';
import { transcribe } from './transcribe.js';

const QUOTED_CHARACTERS = 80;

export async function cutChapters(
  workshop: Workshop,
  chapters: readonly (Recording & Chapter)[],
  { frontEnd, dropDialogue = false }: CorpusOptions,
): Promise<{ sentences: Recording[]; audiobook?: string }> {
  if (chapters.length === 0) return { sentences: [] };
  const code = codeVersion('chapters', 'cut-chapter');
  const results = await workshop.step('Cutting chapters', chapters, 'cannot-align', async (chapter) => {
    const { id, audio, content } = chapter;
    const { transcript } = await transcribe(workshop, chapter, frontEnd);
    return { id, audio, cut: await workshop.run('cutChapter', { audio, content, code, transcript, dropDialogue }) };
  });
  const sentences: Recording[] = [];
  for (const { id: chapterId, audio, cut } of results) {
    cut.sentences.forEach(({ text, start, end, kept, reason, wordErrorRate }, index) => {
      const id = `${chapterId}-${String(index + 1).padStart(4, '0')}`;
      if (kept) {
        sentences.push({ id, audio, text, span: { start, end } });
        return;
      }
      const quote = text.length > QUOTED_CHARACTERS ? `${text.slice(0, QUOTED_CHARACTERS)}…` : text;
      const message = `"${quote}" (${start.toFixed(1)} to ${end.toFixed(1)} s). ${reason}`;
      workshop.leftOut.push({ id, reason: wordErrorRate > 0 ? 'misread' : 'dialogue', message });
    });
  }
  return { sentences, audiobook: formatAudiobookTable(results.map(({ cut }) => cut)) };
}
