import { readFileSync } from 'node:fs';
import { formatTable, usageError } from './command.js';
import { COMMANDS } from './commands.js';
import { endIfInterrupted, isUserError, print, tell } from './terminal.js';

function overview(names: readonly string[]): string {
  return [
    'Usage: halfphone COMMAND [FLAGS]',
    `Commands:\n${formatTable(names.map((name) => [name, COMMANDS[name].summary]))}`,
    'Try:\n  halfphone say "Hello world." -o hello.wav\n  halfphone COMMAND --help\n  halfphone --version\n',
  ].join('\n\n');
}

function commandNamedBy(args: readonly string[]): string | undefined {
  return Object.keys(COMMANDS).find((name) => name.split(' ').every((word, index) => args[index] === word));
}

async function dispatch(args: readonly string[]): Promise<void> {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const wantsHelp = flags.includes('--help') || flags.includes('-h');
  const name = commandNamedBy(args);
  if (name) {
    const { command } = await COMMANDS[name].load();
    return wantsHelp
      ? print(command.help(name, COMMANDS[name].summary))
      : command.run(args.slice(name.split(' ').length));
  }
  if (args[0] === '--version' || args[0] === '-V') {
    return print(`${JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version}\n`);
  }
  const group = Object.keys(COMMANDS).filter((each) => each.startsWith(`${args[0]} `));
  const names = group.length > 0 ? group : Object.keys(COMMANDS);
  if (wantsHelp) return print(overview(names));
  const given = args.slice(0, group.length > 0 ? 2 : 1).join(' ');
  throw usageError(`${given ? `"${given}" is not a command` : 'Give a command'}. Use one of: ${names.join(', ')}.`);
}

/** Runs the command line and gives the exit code: 0 for success, 2 for a wrong call, 1 otherwise. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    await dispatch(args[0] === 'help' ? [...args.slice(1), '--help'] : args);
    return 0;
  } catch (error) {
    endIfInterrupted();
    // The reader has had enough, as `head` does, and needs no telling.
    if ((error as NodeJS.ErrnoException)?.code === 'EPIPE') return 1;
    if (!isUserError(error)) {
      tell(`halfphone: ${(error as Error)?.stack ?? error}`);
      return 1;
    }
    tell(`halfphone: ${error.message}`);
    if (error.code !== 'usage') return 1;
    tell(`See ${['halfphone', commandNamedBy(args) ?? [], '--help'].flat().join(' ')}`);
    return 2;
  }
}
