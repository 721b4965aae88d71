import { basename, dirname, extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatResults, type Host, loadExperiment, runExperiment } from '@halfphone/lab';
import { createSynthesizer, listVoices, loadFrontEnd, SYSTEMS } from '../../node/index.js';
import { defineCommand } from '../command.js';
import { CORPUS_FLAGS } from '../corpus-flags.js';
import { interruption, print, printable, progress, tell, tellNotices } from '../terminal.js';

const manifest = fileURLToPath(new URL('../../../package.json', import.meta.url));
const host: Host = { manifest, SYSTEMS, createSynthesizer, loadFrontEnd, listVoices };

export const command = defineCommand({
  operands: ['FILE'],
  flags: {
    'out-dir': { short: 'o', value: 'DIR', help: 'For the report, results and audio; the default is NAME-results' },
    limit: { value: 'N', range: [1, 1e6], integer: true, help: 'Try only the first so many sentences of each set' },
    cache: CORPUS_FLAGS.cache,
    'no-cache': CORPUS_FLAGS['no-cache'],
    quiet: CORPUS_FLAGS.quiet,
  },
  examples: ['join-cost.ts', 'sweep.mjs --limit 5 --out-dir trial'],
  async run(values, [file]) {
    const name = basename(file, extname(file));
    const output = values['out-dir'] ?? `${name}-results`;
    const experiment = await loadExperiment(file);
    const results = await runExperiment(
      { ...experiment, title: experiment.title ?? name },
      {
        host,
        output,
        folder: dirname(file),
        limit: values.limit,
        cache: values['no-cache'] ? false : values.cache,
        signal: interruption(),
        onProgress: values.quiet ? undefined : progress.update,
        onNotice: (notice) => tellNotices([notice]),
      },
    );
    tell(`Wrote ${output}/report.html`);
    print(printable(formatResults(results)));
  },
});
