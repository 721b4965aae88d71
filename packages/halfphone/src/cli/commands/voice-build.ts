import { buildVoice, formatBuildSummary } from '@halfphone/voice-builder';
import { defineCommand } from '../command.js';
import { BUILD_FLAGS, buildOptions, CORPUS_FLAGS, corpusOptions } from '../corpus-flags.js';
import { tell } from '../terminal.js';

export const command = defineCommand({
  operands: ['CORPUS'],
  flags: {
    output: { short: 'o', value: 'OUT.hpv', required: true, help: 'The voice file to write' },
    name: { value: 'NAME', help: "The default is the output's name" },
    credit: { value: 'TEXT', help: 'Who spoke, kept in the voice' },
    licence: { value: 'TEXT', help: "The recordings' terms, kept in the voice" },
    ...CORPUS_FLAGS,
    ...BUILD_FLAGS,
  },
  examples: ['recordings -o me.hpv --language en-US --report report.html', 'chapter.mp3 -o reader.hpv --drop-dialogue'],
  async run(values, [corpus]) {
    const { output, name, credit, licence } = values;
    const options = {
      ...buildOptions(values),
      ...(await corpusOptions(corpus, values)),
      output,
      name,
      credit,
      licence,
    };
    tell(formatBuildSummary(await buildVoice(options)).trimEnd());
  },
});
