import { type AnyUtterance, STAGES, type Utterance, utteranceToJson, wordsOf } from '@halfphone/utterance';
import type { Engine } from '../../engine.js';
import { isBefore } from '../../pipeline.js';
import { synthesizerOf } from '../../synthesizer.js';
import { defineCommand, usageError, type Values } from '../command.js';
import { formatText } from '../format-text.js';
import {
  type CommandInput,
  checkOneInput,
  forEachLine,
  INPUT_FLAGS,
  inputOfText,
  openInput,
  wholeInput,
} from '../input.js';
import { controlsOf, openEngine, SPEAKER_FLAGS } from '../speaker.js';
import { print, tell, tellNotices } from '../terminal.js';

const FLAGS = {
  to: { value: 'STAGE', choices: STAGES, help: 'Where to stop; the default is phones' },
  format: { choices: ['text', 'json', 'xml'], help: 'The default is text; say can go on from the others' },
  alphabet: {
    choices: ['arpabet', 'pinyin', 'sampa', 'ipa'],
    help: "For phones as text; the default is the language's own",
  },
  ...INPUT_FLAGS,
  ...SPEAKER_FLAGS,
} as const;

type AnalyzeValues = Values<typeof FLAGS>;

async function analyze(engine: Engine, source: CommandInput, values: AnalyzeValues): Promise<AnyUtterance> {
  const { to = 'phones', 'prosody-from': from } = values;
  const input = from
    ? await (await import('../transplant.js')).withProsodyFrom(from, engine, source, values)
    : await wholeInput(source);
  const how = { ...(from ? {} : controlsOf(values)), markup: source.markup };
  return (await synthesizerOf(engine).analyze(input, to, how)) as AnyUtterance;
}

async function describe(engine: Engine, source: CommandInput, values: AnalyzeValues, place: string): Promise<string> {
  const utterance = await analyze(engine, source, values);
  tellNotices(utterance.notices, place);
  const isSilent = (utterance as Utterance<'words'>).sentences.every((sentence) => wordsOf(sentence).length === 0);
  if (isSilent) tell(`${place}Nothing to say: the input has no words.`);
  else if (values.explain)
    tell(await (await import('../explain.js')).explainer(engine, values)(utterance as Utterance<'units'>));
  const indent = values.lines || isBefore('units', utterance.stage) ? 0 : 2;
  if (values.format === 'json') return utteranceToJson(utterance, { indent });
  if (values.format === 'xml') return (await import('@halfphone/utterance/xml')).utteranceToXml(utterance, { indent });
  return formatText(utterance, () => engine.frontEnd(utterance.language));
}

export const command = defineCommand({
  operands: ['[TEXT...]'],
  flags: FLAGS,
  examples: [
    `'Dr. Lee paid $25.' --to words`,
    '--lines words.txt --to phones --alphabet ipa',
    '"Hello world." --to prosody --format json > hello.json',
    '"Hello world." --to units --explain',
  ],
  async run(values, words) {
    const { to = 'phones', format = 'text' } = values;
    checkOneInput(values, words);
    if (format === 'text' && isBefore('units', to)) throw usageError(`--to ${to} needs --format json or xml.`);
    if (values.explain && isBefore(to, 'units')) throw usageError('--explain needs --to units.');
    if (values['prosody-from'] && (values.lines || isBefore(to, 'prosody'))) {
      throw usageError('--prosody-from needs one text, and --to prosody or a later stage.');
    }
    const engine = await openEngine(values, { alphabet: values.alphabet });
    if (!values.lines) return print(`${await describe(engine, await openInput(values, words), values, '')}\n`);
    await forEachLine(values, 1, async ({ number, text }) => {
      let line = '';
      try {
        line = await describe(engine, await inputOfText(text, values.markup), values, `Line ${number}: `);
      } finally {
        print(`${line}\n`);
      }
    });
  },
});
