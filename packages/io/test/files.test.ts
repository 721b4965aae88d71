import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { openAssets } from '@halfphone/io';
import { hashFile, makeFolder, openSafeFile, removeAbandoned, writeFileSafely } from '@halfphone/io/node';
import { afterEach, beforeEach, expect, it } from 'vitest';

let folder: string;
let path: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'halfphone-io-'));
  path = join(folder, 'out');
});
afterEach(() => rmSync(folder, { recursive: true }));

it('leaves the old file alone until commit, and can patch a header', () => {
  writeFileSafely(path, 'old');
  const file = openSafeFile(path);
  file.write('0000 body');
  file.write(Buffer.from('0009'), 0);
  expect(readFileSync(path, 'utf8')).toBe('old');
  file.commit();
  expect(readFileSync(path, 'utf8')).toBe('0009 body');
  expect(readdirSync(folder)).toEqual(['out']);
});

it('leaves nothing behind when discarded', () => {
  const file = openSafeFile(path);
  file.write('half');
  file.discard();
  expect(readdirSync(folder)).toEqual([]);
});

it('names the path that it cannot write', () => {
  const missing = join(folder, 'no', 'out');
  expect(() => writeFileSafely(missing, '')).toThrow(
    expect.objectContaining({ code: 'write-failed', message: expect.stringContaining(missing) }),
  );
});

it('removes what a dead process left of an output, and nothing else', () => {
  const { pid } = spawnSync(process.execPath, ['--version']);
  const kept = [`${path}.${process.pid}.partial`, `${path}2.${pid}.partial`];
  for (const each of [...kept, `${path}.${pid}.partial`]) writeFileSafely(each, '');
  removeAbandoned(path);
  expect(readdirSync(folder).map((name) => join(folder, name))).toEqual(kept);
});

it('hashes a file, and names the one that it cannot read or make', () => {
  expect(() => hashFile(path)).toThrow(expect.objectContaining({ code: 'not-found' }));
  writeFileSafely(path, 'abc');
  expect(hashFile(path)).toBe('ba7816bf8f01cfea414140de5dae2223');
  expect(() => makeFolder(join(path, 'inner'))).toThrow(expect.objectContaining({ code: 'write-failed' }));
});

it('reads an asset on first use, once', async () => {
  const { data } = await openAssets({ data: pathToFileURL(path) });
  expect(data).toThrow(expect.objectContaining({ code: 'not-found' }));
  writeFileSync(path, 'ab');
  expect([...data()]).toEqual([97, 98]);
  expect(data()).toBe(data());
});
