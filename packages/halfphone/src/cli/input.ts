// What `say` and `analyze` read: text, SSML or a saved utterance, from the arguments, a file or standard input.

import { HalfphoneError } from '@halfphone/io';
import { type AnyUtterance, type TextOptions, utteranceFromJson } from '@halfphone/utterance';
import { usageError, type Values } from './command.js';
import { linesOf, MOST_WHOLE, openText, type TextFile, tooLong } from './read-text.js';
import { isTerminal, isUserError, tell } from './terminal.js';

export const INPUT_FLAGS = {
  file: { short: 'f', value: 'FILE', help: 'Read text, SSML or a saved utterance from FILE; - is standard input' },
  lines: { value: 'FILE', help: 'Take each line of FILE as an input of its own' },
  markup: { choices: ['auto', 'ssml', 'text'], help: 'How to read the input; auto tells by its start' },
  'text-encoding': { value: 'NAME', help: 'The code page of a file that is not Unicode, if it is guessed wrong' },
} as const;

type InputValues = Values<typeof INPUT_FLAGS>;

export interface CommandInput extends TextOptions {
  readonly input: string | AsyncIterable<string> | AnyUtterance;
  readonly file?: TextFile;
}

const SAVED_JSON = /^\s*\{\s*"(?:version|stage|language|phoneSet|text|inventory|sentences|notices)"\s*:/;
/** Behind a comment or a Markdown fence it is better refused than read aloud. */
const WRAPPED_JSON = /^(?:[`/#].*\n){1,3}\s*\{\s*"version"\s*:\s*\d+\s*,\s*"stage"/;
const SAVED_XML = /^\s*(?:<[?!][^>]*>\s*)*<tts[\s>/]/;
const MAY_BE_SAVED = /^\s{0,1000}(?:$|[{<])/;
const SNIFF_CHARACTERS = 1000;
/** On a command line people leave `<speak>` out. */
const SSML_TAG =
  /<(?:(?:break|mark|prosody|say-as|sub|phoneme|emphasis|lang|voice)\s+[\w:-]+=["']|break\s*\/>|emphasis>)/;

export function isSaved(text: string): boolean {
  const start = text.slice(0, SNIFF_CHARACTERS);
  return [SAVED_JSON, WRAPPED_JSON, SAVED_XML].some((form) => form.test(start));
}

export async function parseSaved(text: string): Promise<AnyUtterance> {
  if (!SAVED_XML.test(text.slice(0, SNIFF_CHARACTERS))) return utteranceFromJson(text);
  return (await import('@halfphone/utterance/xml')).utteranceFromXml(text);
}

export async function inputOfText(text: string, markup: TextOptions['markup'] = 'auto'): Promise<CommandInput> {
  return { input: markup === 'auto' && isSaved(text) ? await parseSaved(text) : text, markup };
}

async function joinPieces(pieces: AsyncIterable<string>): Promise<string> {
  let text = '';
  for await (const piece of pieces) {
    text += piece;
    if (text.length > MOST_WHOLE) throw tooLong('The input');
  }
  return text;
}

export async function wholeInput({ input }: CommandInput): Promise<string | AnyUtterance> {
  return typeof input !== 'string' && Symbol.asyncIterator in input ? joinPieces(input) : input;
}

async function inputOfFile(file: TextFile, markup: TextOptions['markup'] = 'auto'): Promise<CommandInput> {
  const rest = file.pieces[Symbol.asyncIterator]();
  let head = '';
  while (head.length < SNIFF_CHARACTERS && MAY_BE_SAVED.test(head)) {
    const { done, value } = await rest.next();
    if (done) break;
    head += value;
  }
  async function* pieces(): AsyncGenerator<string> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  if (markup === 'auto' && isSaved(head)) return { input: await parseSaved(await joinPieces(pieces())) };
  return { input: pieces(), markup, file };
}

export function checkOneInput({ file, lines }: InputValues, words: readonly string[]): void {
  const count = [file, lines, words[0]].filter((given) => given !== undefined).length;
  if (count > 1) throw usageError('Give only one of TEXT, --file and --lines.');
  if (count === 0 && isTerminal('stdin')) throw usageError('Give TEXT, --file or --lines, or pipe text in.');
}

export function openInput(values: InputValues, words: readonly string[]): Promise<CommandInput> {
  const text = words.join(' ');
  if (words.length === 0 || text === '-')
    return inputOfFile(openText(values.file ?? '-', values['text-encoding']), values.markup);
  return inputOfText(text, values.markup ?? (SSML_TAG.test(text) && !isSaved(text) ? 'ssml' : 'auto'));
}

interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
  /** Of the file, up to this line. */
  readonly share?: number;
}

/** Works through `--lines`, `width` at a time. A bad line is reported and stops no other, but fails the command. */
export async function forEachLine(
  values: InputValues,
  width: number,
  work: (line: Line) => Promise<void>,
): Promise<void> {
  const file = openText(values.lines ?? '-', values['text-encoding']);
  const lines = linesOf(file.pieces);
  const seen = { lines: 0, characters: 0, failures: 0 };
  const drain = async (): Promise<void> => {
    for await (const text of lines) {
      const line = { number: ++seen.lines, text, share: file.shareBefore(seen.characters) };
      seen.characters += text.length + 1;
      await work(line).catch((error) => {
        if (!isUserError(error) || (error.code !== 'invalid-input' && error.code !== 'limit-exceeded')) throw error;
        seen.failures++;
        tell(`Line ${line.number}: ${error.message}`);
      });
      // An interrupt is seen only between turns of the event loop.
      await new Promise(setImmediate);
    }
  };
  await Promise.all(Array.from({ length: width }, drain));
  if (seen.lines === 0) tell('The file has no lines.');
  if (seen.failures > 0) {
    throw new HalfphoneError(
      'invalid-input',
      `${seen.failures} of ${seen.lines} lines failed. Mend those named above.`,
    );
  }
}
