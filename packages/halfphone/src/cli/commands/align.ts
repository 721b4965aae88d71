import { basename, extname, join } from 'node:path';
import { fileNameOf } from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import { makeFolder, writeFileSafely } from '@halfphone/io/node';
import { utteranceToJson } from '@halfphone/utterance';
import { utteranceToXml } from '@halfphone/utterance/xml';
import { alignCorpus } from '@halfphone/voice-builder';
import { defineCommand } from '../command.js';
import { CORPUS_FLAGS, corpusOptions, tellLeftOut } from '../corpus-flags.js';
import { tell } from '../terminal.js';

export const command = defineCommand({
  operands: ['CORPUS'],
  flags: {
    'out-dir': { short: 'o', value: 'DIR', required: true, help: 'Gets one file for each recording' },
    text: { value: 'TEXT', help: 'What is said, if CORPUS is one recording with no transcript beside it' },
    format: {
      choices: ['textgrid', 'htk', 'festival', 'json', 'xml'],
      help: 'The default is textgrid; json and xml are utterances with F0',
    },
    ...CORPUS_FLAGS,
  },
  examples: ['recordings -o labels --language en-US', 'take.wav --text "Hello world." -o . --format json'],
  async run(values, [path]) {
    const { 'out-dir': output, text, format = 'textgrid' } = values;
    const corpus = text === undefined ? path : [{ id: basename(path, extname(path)), audio: path, text }];
    const options = await corpusOptions(corpus, values);
    makeFolder(output);
    const isUtterance = format === 'json' || format === 'xml';
    const aligned = await alignCorpus(isUtterance ? options : { ...options, output, format });
    const write = format === 'json' ? utteranceToJson : utteranceToXml;
    for (const { id, utterance, doubt } of aligned.recordings) {
      if (isUtterance)
        writeFileSafely(join(output, `${fileNameOf(id)}.${format}`), `${write(utterance, { indent: 2 })}\n`);
      if (doubt) tell(`Check ${id}: ${doubt}`);
    }
    tellLeftOut(aligned);
    const count = aligned.recordings.length;
    if (count === 0)
      throw new HalfphoneError('invalid-input', 'No recording could be aligned. Mend those named above.');
    tell(`Aligned ${count} ${count === 1 ? 'recording' : 'recordings'} into ${output}`);
  },
});
