// A command is a table of flags and a function. The table gives the parsing, the checks, the types and the help.
import { parseArgs } from 'node:util';
import { HalfphoneError } from '@halfphone/io';

interface Flag {
  readonly help: string;
  readonly short?: string;
  /** What the value is called in the help. A flag with no `value` and no `choices` is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** Makes the value a number within these bounds. */
  readonly range?: readonly [min: number, max: number];
  readonly integer?: true;
  readonly multiple?: true;
  readonly required?: true;
}

type Flags = Readonly<Record<string, Flag>>;
type One<F> = F extends { choices: readonly (infer Choice)[] }
  ? Choice
  : F extends { range: unknown }
    ? number
    : F extends { value: string }
      ? string
      : boolean;
export type Values<Table> = {
  readonly [Name in keyof Table]: Table[Name] extends { multiple: true }
    ? One<Table[Name]>[]
    : One<Table[Name]> | (Table[Name] extends { required: true } ? never : undefined);
};

interface Definition<Table> {
  /** Operands as the help shows them: `CORPUS` is required, `[NAME]` optional, and `[TEXT...]` any number. */
  readonly operands: readonly string[];
  readonly flags: Table;
  readonly examples: readonly string[];
  run(values: Values<Table>, operands: string[]): Promise<void>;
}

export interface Command {
  help(name: string, summary: string): string;
  run(args: readonly string[]): Promise<void>;
}

export function usageError(message: string): HalfphoneError {
  return new HalfphoneError('usage', message);
}

function takesValue({ value, choices }: Flag): boolean {
  return value !== undefined || choices !== undefined;
}

/** Rows of a term and its meaning, wrapped to a terminal's usual width. */
export function formatTable(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length)) + 4;
  const line = new RegExp(`\\S.{0,${99 - width}}(?=\\s|$)|\\S+`, 'g');
  return rows
    .map(([term, text]) => `  ${term}`.padEnd(width) + (text.match(line) ?? []).join(`\n${' '.repeat(width)}`))
    .join('\n');
}

function helpRow([name, flag]: [string, Flag]): [string, string] {
  const value = takesValue(flag) ? ` ${flag.value ?? 'NAME'}` : '';
  const bounds = flag.choices?.join(', ') ?? flag.range?.join(' to ');
  const notes = [bounds, flag.multiple && 'may be repeated', flag.required && 'required'].filter(Boolean).join('; ');
  return [`${flag.short ? `-${flag.short},` : '   '} --${name}${value}`, notes ? `${flag.help} (${notes})` : flag.help];
}

function convert(name: string, { choices, range, integer }: Flag, text: string): string | number {
  if (text === '') throw usageError(`--${name} needs a value.`);
  if (choices && !choices.includes(text)) throw usageError(`--${name} is "${text}". Use one of ${choices.join(', ')}.`);
  if (!range) return text;
  const number = text.trim() === '' ? Number.NaN : Number(text);
  if (number >= range[0] && number <= range[1] && (!integer || Number.isInteger(number))) return number;
  throw usageError(`--${name} is "${text}". Give a ${integer ? 'whole ' : ''}number from ${range[0]} to ${range[1]}.`);
}

/** `-6`, `-€40` and `- a list item` are not flags. No argument can hold a zero, so one hides their dash. */
const NO_FLAG = /^-(?:[^a-zA-Z-]|-[^a-zA-Z]|[^=]*\s)/;

function parse(flags: Flags, args: readonly string[]): { values: Record<string, unknown>; operands: string[] } {
  const options = Object.entries(flags).map(([name, flag]) => {
    const type = takesValue(flag) ? 'string' : 'boolean';
    return [name, { type, ...(flag.short && { short: flag.short }) }];
  });
  const hidden = args.map((arg) => (NO_FLAG.test(arg) ? `\0${arg}` : arg));
  const { tokens } = parseArgs({ args: hidden, options: Object.fromEntries(options), strict: false, tokens: true });
  const shown = (arg: string): string => (arg[0] === '\0' ? arg.slice(1) : arg);
  const values: Record<string, unknown> = {};
  for (const [name, { multiple }] of Object.entries(flags)) if (multiple) values[name] = [];
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(flags, name)) throw usageError(`There is no flag ${rawName}.`);
    const flag = flags[name];
    if (!takesValue(flag) && value !== undefined) throw usageError(`${rawName} takes no value.`);
    const isMissing = value === undefined || (!inlineValue && /^-./.test(value));
    const converted = takesValue(flag) ? convert(name, flag, isMissing ? '' : shown(value)) : true;
    values[name] = flag.multiple ? [...(values[name] as unknown[]), converted] : converted;
  }
  return { values, operands: tokens.flatMap((token) => (token.kind === 'positional' ? shown(token.value) : [])) };
}

export function defineCommand<const Table extends Flags>(definition: Definition<Table>): Command {
  const { flags, operands: names, examples } = definition;
  return {
    help: (name, summary) =>
      [
        `Usage: ${['halfphone', name, ...names, '[FLAGS]'].join(' ')}`,
        `${summary}.`,
        `Flags:\n${formatTable(Object.entries({ ...flags, help: { short: 'h', help: 'Show this' } }).map(helpRow))}`,
        `Examples:\n${examples.map((example) => `  halfphone ${name} ${example}`.trimEnd()).join('\n')}\n`,
      ].join('\n\n'),
    run(args) {
      const { values, operands } = parse(flags, args);
      const missing = names.filter((name) => name[0] !== '[')[operands.length];
      if (missing) throw usageError(`${missing} is missing.`);
      if (operands.length > names.length && !names.at(-1)?.includes('...')) {
        throw usageError(`"${operands[names.length]}" is one argument too many.`);
      }
      const absent = Object.keys(flags).find((name) => flags[name].required && values[name] === undefined);
      if (absent) throw usageError(`--${absent} is missing.`);
      return definition.run(values as Values<Table>, operands);
    },
  };
}
