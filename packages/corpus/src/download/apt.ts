// Fetches a Debian package without root and without touching the system's own apt state.
import { execFile, spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdirSync, openSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { HalfphoneError } from '@halfphone/io';
import type { DownloadOptions } from './fetch-file.js';

export function hasApt(): boolean {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return ['apt-get', 'dpkg-deb'].every((tool) => folders.some((folder) => existsSync(join(folder, tool))));
}

/** Gives apt's complaint, or nothing if it succeeded. */
function aptGet(args: readonly string[], cwd: string, signal: AbortSignal | undefined): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    execFile('apt-get', ['-q', ...args], { cwd, signal }, (error, _output, complaint) => {
      if (signal?.aborted) reject(signal.reason);
      else resolve(error ? complaint.trim().split('\n').slice(-2).join(' ') || error.message : undefined);
    });
  });
}

/** Options that make apt keep its package lists in `folder`. The system's hooks are for root, and for its own lists. */
function privateLists(folder: string): string[] {
  mkdirSync(join(folder, 'lists', 'partial'), { recursive: true });
  const settings = join(folder, 'apt.conf');
  const hooks = ['Pre-Invoke', 'Post-Invoke', 'Post-Invoke-Success'];
  writeFileSync(settings, hooks.map((hook) => `#clear APT::Update::${hook};\n`).join(''));
  const options = [`Dir::State::Lists=${join(folder, 'lists')}`, `Dir::Cache=${folder}`, 'Acquire::Languages=none'];
  return ['-c', settings, ...options.flatMap((option) => ['-o', option])];
}

/** Downloads a package into `scratch`, and gives the path of a tar archive of its files. */
export async function downloadPackage(
  name: string,
  scratch: string,
  lists: string,
  { signal, onProgress }: DownloadOptions,
): Promise<string> {
  if (!/^[a-z0-9][a-z0-9+.-]+$/.test(name)) {
    throw new HalfphoneError('usage', `"${name}" is not the name of a Debian package. Check its spelling.`);
  }
  const run = (step: string, args: readonly string[]): Promise<string | undefined> => {
    onProgress?.({ step, done: 0, total: 0 });
    return aptGet(args, scratch, signal);
  };
  const download = (options: readonly string[]): Promise<string | undefined> =>
    run(`Downloading ${name} with apt`, [...options, 'download', name]);
  let complaint = await download([]);
  if (complaint) {
    const options = privateLists(lists);
    // One broken source fails the update, though the others may have the package.
    const updateComplaint = await run("Fetching apt's package lists", [...options, 'update']);
    complaint = await download(options);
    if (complaint && updateComplaint) complaint = `${updateComplaint} ${complaint}`;
  }
  const deb = readdirSync(scratch).find((file) => file.endsWith('.deb'));
  if (complaint || !deb) {
    throw new HalfphoneError(
      'tool-failed',
      `apt cannot download ${name} (${complaint ?? 'it saved no file'}). Check the network, or give the folder of its files.`,
    );
  }
  const archive = join(scratch, 'files.tar');
  const output = openSync(archive, 'w');
  const { status, stderr } = spawnSync('dpkg-deb', ['--fsys-tarfile', join(scratch, deb)], {
    stdio: ['ignore', output, 'pipe'],
  });
  closeSync(output);
  if (status === 0) return archive;
  throw new HalfphoneError('tool-failed', `dpkg-deb cannot unpack ${deb} (${String(stderr).trim()}). Try again.`);
}
