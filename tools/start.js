// `npm start -- ARGS` sets the checkout up and runs the command. Without a command's name, ARGS are those of `say`.
import './set-up.js';

const { COMMANDS } = await import('../packages/halfphone/dist/cli/commands.js');
const names = ['help', '--help', '-h', '--version', ...Object.keys(COMMANDS).map((name) => name.split(' ')[0])];
const [first] = process.argv.slice(2);
if (first === undefined) process.argv.push('--help');
else if (!names.includes(first)) process.argv.splice(2, 0, 'say');

// npm runs scripts in the root, but paths are meant from where it was called.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../packages/halfphone/bin/halfphone.cjs');
