import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

interface Place {
  readonly cwd: string;
  readonly env?: NodeJS.ProcessEnv;
}

/** Gives a program's standard output. If the program fails, the error holds all that it printed. */
export function run(program: string, args: readonly string[], place: Place): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { ...place, stdio: ['ignore', 'pipe', 'pipe'] });
    let [output, messages] = ['', ''];
    child.stdout.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
    child.stderr.setEncoding('utf8').on('data', (text) => {
      messages += text;
    });
    child.on('error', reject).on('close', (status) => {
      if (status === 0) resolve(output);
      else reject(new Error(`"${program} ${args.join(' ')}" failed in ${place.cwd}:\n${output}${messages}`));
    });
  });
}

/** Lends a folder outside the checkout. It is removed afterwards, unless there is a failure to look into. */
export async function inScratch(work: (folder: string) => Promise<void>): Promise<void> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'halfphone-packaging-')));
  await work(folder);
  rmSync(folder, { recursive: true });
}

/** Makes a folder a project of a user's, and installs what the manifest and the arguments name. */
export async function installProject(place: Place, manifest: object, args: readonly string[] = []): Promise<void> {
  mkdirSync(place.cwd, { recursive: true });
  writeFileSync(join(place.cwd, 'package.json'), JSON.stringify({ private: true, type: 'module', ...manifest }));
  await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...args], place);
}
