import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { BIN, has, sandbox } from './helpers.js';

const { folder, path, env, ok } = sandbox();
const partials = () => readdirSync(folder).filter((name) => name.endsWith('.partial'));
const start = (...args: string[]) => spawn(process.execPath, [BIN, 'say', ...args], { cwd: folder, env });
const shell = (script: string, more = {}) =>
  spawnSync('/bin/sh', ['-c', script, process.execPath, BIN], {
    cwd: folder,
    env: { ...env, ...more },
    encoding: 'utf8',
  });

describe.skipIf(process.platform === 'win32')('a run that cannot finish', () => {
  beforeEach(() => {
    writeFileSync(path('book.txt'), 'This book goes on for a long while. '.repeat(100_000));
    writeFileSync(path('out.wav'), 'earlier');
    return () => expect(readFileSync(path('out.wav'), 'utf8')).toBe('earlier');
  });

  async function interrupt(signal: NodeJS.Signals) {
    const child = start('-f', 'book.txt', '-o', 'out.wav', '--timings', 'out.vtt');
    await vi.waitUntil(() => partials().filter((name) => name.includes(`.${child.pid}.`)).length === 2, 60_000);
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
  }

  it.each(['SIGINT', 'SIGTERM'] as const)('leaves nothing after %s', async (signal) => {
    await interrupt(signal);
    expect(partials()).toEqual([]);
  });

  it('stops between lines, with every file that it made whole', async () => {
    writeFileSync(path('lines.txt'), 'Go.\n'.repeat(50_000));
    const child = start('--lines', 'lines.txt', '--out-dir', 'lines');
    await vi.waitUntil(() => existsSync(path('lines/3.wav')), 60_000);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    const sizes = readdirSync(path('lines')).map((name) => lstatSync(path(`lines/${name}`)).size);
    expect(sizes.length).toBeLessThan(50_000);
    expect(new Set(sizes).size).toBe(1);
  });

  it('has what SIGKILL left removed by the next run', async () => {
    await interrupt('SIGKILL');
    await interrupt('SIGINT');
    expect(partials()).toEqual([]);
  });

  it('leaves nothing when there is no room', () => {
    const result = shell(`trap '' XFSZ; ulimit -f 200; exec "$0" "$1" say -f book.txt -o out.wav --timings out.srt`);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('Cannot write out.wav (EFBIG)') });
    expect(readdirSync(folder).filter((name) => name.startsWith('out.'))).toEqual(['out.wav']);
  });

  it('ends quietly when its reader closes the pipe', async () => {
    const child = start('-f', 'book.txt', '-o', '-', '--timings', 'out.json', '--quiet');
    const [exit, stderr] = [once(child, 'exit'), child.stderr.toArray()];
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect([await exit, await stderr, partials()]).toEqual([[1, null], [], []]);
  });
});

it('speaks a sentence from standard input before the input ends', async () => {
  const child = start('-o', '-');
  child.stdin.write('This is the first sentence. And here is');
  expect(String((await once(child.stdout, 'data'))[0])).toMatch(/^RIFF/);
  child.stdin.end(' the rest.');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

it.skipIf(process.platform === 'win32')('writes through a link and into a named pipe, and replaces neither', () => {
  writeFileSync(path('target.wav'), '');
  symlinkSync('target.wav', path('link.wav'));
  ok(['say', 'Hi.', '-o', 'link.wav']);
  const { stdout } = shell('mkfifo pipe; "$0" "$1" say Hi. -o pipe & wc -c < pipe; wait');
  expect([lstatSync(path('link.wav')).isSymbolicLink(), lstatSync(path('pipe')).isFIFO()]).toEqual([true, true]);
  expect(Number(stdout)).toBe(readFileSync(path('target.wav')).length);
});

describe('with no output named', () => {
  it('writes a new file and says where', () => {
    expect(ok(['say', 'Hi.'])).toMatchObject({ stdout: '', stderr: expect.stringMatching(/^Wrote .*speech\.wav\n$/) });
    expect(ok(['say', 'Hi.']).stderr).toContain('speech-2.wav');
  });

  it.skipIf(process.platform !== 'linux' || !has('script'))(
    'plays on a terminal, or keeps the sound if that fails',
    () => {
      mkdirSync(path('players'));
      const onTerminal = (player: string) => {
        writeFileSync(path('players/aplay'), `#!/bin/sh\n${player}`, { mode: 0o755 });
        const more = { NODE: process.execPath, BIN, PLAYERS: path('players') };
        return shell(`script -qec 'PATH="$PLAYERS" "$NODE" "$BIN" say Hi.' typescript`, more).stdout;
      };
      expect(onTerminal('/bin/cat > played.wav')).toBe('');
      expect(readFileSync(path('played.wav')).equals(ok(['say', 'Hi.', '-o', '-']).bytes)).toBe(true);
      expect(onTerminal('exit 1')).toMatch(/aplay could not play the sound\. Wrote .*speech.*\.wav/);
    },
  );
});
