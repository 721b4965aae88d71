import { join } from 'node:path';
import { downloadCorpus, KNOWN_CORPORA } from '@halfphone/corpus';
import { makeFolder } from '@halfphone/io/node';
import { buildVoice, formatBuildSummary } from '@halfphone/voice-builder';
import { voicesFolder } from '../../node/installed-voices.js';
import { defineCommand, formatTable, usageError } from '../command.js';
import { BUILD_FLAGS, buildOptions, CORPUS_FLAGS, corpusOptions } from '../corpus-flags.js';
import { interruption, print, progress, tell } from '../terminal.js';

export const command = defineCommand({
  operands: ['[NAME]'],
  flags: {
    output: { short: 'o', value: 'OUT.hpv', help: 'The default installs the voice, so that --voice NAME finds it' },
    url: { value: 'URL', help: 'Take the archive from here instead' },
    sha256: { value: 'HEX', help: 'The checksum that the archive must have' },
    ...CORPUS_FLAGS,
    ...BUILD_FLAGS,
  },
  examples: ['', 'arctic-slt'],
  async run(values, [name]) {
    if (name === undefined) {
      const rows = KNOWN_CORPORA.map(
        (each) => [each.name, `${each.description}; ${each.megabytes} MB. ${each.licence}`] as const,
      );
      return print(`${formatTable(rows)}\n`);
    }
    const known = KNOWN_CORPORA.find((each) => each.name === name);
    if (!known)
      throw usageError(`No corpus is named "${name}". Use ${KNOWN_CORPORA.map((each) => each.name).join(', ')}.`);
    const { credit, licence, language } = known;
    tell(`${credit}. ${licence}.`);
    const corpus = await downloadCorpus(name, {
      url: values.url,
      signal: interruption(),
      sha256: values.sha256,
      onProgress: ({ step, done, total }) =>
        values.quiet || progress.update({ step, fraction: total ? done / total : undefined }),
    });
    if (!values.output) makeFolder(voicesFolder());
    const output = values.output ?? join(voicesFolder(), `${name}.hpv`);
    const options = await corpusOptions(corpus, { ...values, language: values.language ?? language });
    tell(
      formatBuildSummary(
        await buildVoice({ ...buildOptions(values), ...options, output, name, credit, licence }),
      ).trimEnd(),
    );
    tell(`Try: halfphone say "Hello world." --voice ${values.output ?? name}`);
  },
});
