import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { openAssets } from '@halfphone/io';
import { openSafeFile, writeFileSafely } from '@halfphone/io/node';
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

it('reads an asset on first use, once', async () => {
  const { data } = await openAssets({ data: pathToFileURL(path) });
  expect(data).toThrow(expect.objectContaining({ code: 'not-found' }));
  writeFileSync(path, 'ab');
  expect([...data()]).toEqual([97, 98]);
  expect(data()).toBe(data());
});
