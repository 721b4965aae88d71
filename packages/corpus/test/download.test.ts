import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { downloadCorpus, findDebianFiles, readCorpus } from '@halfphone/corpus';
import { Header } from 'tar';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, installed } from './files.js';

const sha256 = (bytes: string | Uint8Array) => createHash('sha256').update(bytes).digest('hex');

async function serve(files: Record<string, string | Uint8Array>) {
  const requests: string[] = [];
  const server = createServer(({ url = '' }, response) => {
    const name = url.slice(url.lastIndexOf('/') + 1);
    requests.push(name);
    if (name === 'broken') response.writeHead(200, { 'content-length': 100 }).write('half', () => response.destroy());
    else response.writeHead(name in files ? 200 : 404).end(files[name]);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return { base: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

/** An entry is a file's text, or a link to a path. */
function tar(entries: Record<string, string | { link: string }>) {
  const blocks = Object.entries(entries).flatMap(([path, entry]) => {
    const body = Buffer.from(typeof entry === 'string' ? entry : '');
    const head = Buffer.alloc(512);
    const kind =
      typeof entry === 'string' ? { type: 'File' as const } : { type: 'SymbolicLink' as const, linkpath: entry.link };
    new Header({ path, size: body.length, mode: 0o644, ...kind }).encode(head);
    return [head, body, Buffer.alloc(-body.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

afterEach(() => vi.unstubAllEnvs());

describe('downloadCorpus', () => {
  const CORPUS = tar({
    'slt/wav/a1.wav': 'sound'.repeat(9000),
    'slt/etc/txt.done.data': '( a1 "Hello." )',
    'slt/lab/a1.lab': '#',
  });
  const packers = {
    plain: () => CORPUS,
    gzip: () => gzipSync(CORPUS),
    bzip2: () => execFileSync('bzip2', { input: CORPUS }),
  };

  test.for(['plain', 'gzip', 'bzip2'] as const)(
    'fetches, checks and unpacks a %s archive once',
    async (kind, { skip }) => {
      skip(kind === 'bzip2' && !installed('bzip2'), 'bzip2 is not installed');
      const archive = packers[kind]();
      const { base, requests } = await serve({ archive });
      const onProgress = vi.fn();
      const options = { url: `${base}/archive`, sha256: sha256(archive), cache: folderWith(), onProgress };
      const folder = await downloadCorpus('arctic-slt', options);
      const [recording] = (await readCorpus(folder)).recordings;
      expect(recording).toEqual({ id: 'a1', text: 'Hello.', audio: join(folder, 'slt/wav/a1.wav') });
      expect(readFileSync(recording.audio, 'utf8')).toBe('sound'.repeat(9000));
      expect(onProgress).toHaveBeenLastCalledWith(expect.objectContaining({ done: archive.length }));
      expect([await downloadCorpus('arctic-slt', options), requests]).toEqual([folder, ['archive']]);
    },
  );

  test.each([
    ['missing', undefined, /answered 404/],
    ['broken', undefined, /Cannot download/],
    ['good', sha256('other'), /has the checksum/],
    ['page', undefined, /not a whole tar archive/],
    ['short', undefined, /not a whole tar archive/],
    ['climbing', undefined, /outside its own folder/],
  ])('a %s download is refused and leaves nothing', async (name, sum, message) => {
    const { base } = await serve({
      good: CORPUS,
      page: '<html>',
      short: CORPUS.subarray(0, 2000),
      climbing: tar({ '../../wav/a.wav': 'x' }),
    });
    const cache = folderWith();
    await expect(downloadCorpus('ljspeech', { url: `${base}/${name}`, sha256: sum, cache })).rejects.toThrow(message);
    expect(readdirSync(cache)).toEqual([]);
  });

  test('a link in an archive cannot carry a file elsewhere', async () => {
    const elsewhere = folderWith();
    const { base } = await serve({ archive: tar({ 'wav/out': { link: elsewhere }, 'wav/out/a.wav': 'x' }) });
    const folder = await downloadCorpus('ljspeech', { url: `${base}/archive`, cache: folderWith() });
    expect([readdirSync(elsewhere), readdirSync(join(folder, 'wav/out'))]).toEqual([[], ['a.wav']]);
  });

  test('an unknown name lists the known ones', () => expect(downloadCorpus('nobody')).rejects.toThrow(/arctic-slt/));
});

describe('findDebianFiles', () => {
  const REQUEST = {
    package: 'halfphone-sample',
    folder: '/usr/share/halfphone-sample',
    files: /\.txt(\.gz)?$/,
    sha256: sha256('a.txt\x005\x00hello'),
  };

  test("takes the user's folder before the installed one, and does not pass over a wrong one", async () => {
    const request = { ...REQUEST, folder: folderWith({ 'a.txt.gz': gzipSync('hello') }) };
    expect(await findDebianFiles(request)).toMatchObject({ source: 'installed', files: ['a.txt.gz'] });
    expect(await findDebianFiles({ ...request, path: folderWith({ 'a.txt': 'hello' }) })).toMatchObject({
      source: 'given',
    });
    await expect(findDebianFiles({ ...request, path: folderWith({ 'a.txt': 'jello' }) })).rejects.toThrow(/checksum/);
  });

  test('without apt, takes the release archive if its contents are right', async () => {
    vi.stubEnv('PATH', '');
    const { base, requests } = await serve({
      good: gzipSync(tar({ 'a.txt': 'hello' })),
      bad: tar({ 'a.txt': 'jello' }),
    });
    const cache = folderWith();
    const find = (name: string) => findDebianFiles({ ...REQUEST, cache, archive: { url: `${base}/${name}` } });
    await expect(find('bad')).rejects.toThrow(/checksum/);
    expect(await find('good')).toMatchObject({ source: 'archive', files: ['a.txt'] });
    await find('good');
    expect(requests).toEqual(['bad', 'good']);
  });

  test.skipIf(!installed('apt-get'))(
    'with apt (skipped without it) and empty lists, downloads the package',
    async () => {
      const control =
        'Package: halfphone-sample\nVersion: 1\nArchitecture: all\nMaintainer: Halfphone\nDescription: A sample\n';
      const root = folderWith({ 'tree/DEBIAN/control': control, [`tree${REQUEST.folder}/a.txt`]: 'hello' });
      execFileSync('dpkg-deb', ['--nocheck', '--build', join(root, 'tree'), join(root, 'sample.deb')]);
      const deb = readFileSync(join(root, 'sample.deb'));
      const { base, requests } = await serve({
        'sample.deb': deb,
        Packages: `${control}Filename: sample.deb\nSize: ${deb.length}\nSHA256: ${sha256(deb)}\n`,
      });
      // This apt knows no source but the server above.
      for (const folder of ['etc/apt.conf.d', 'lists/partial']) mkdirSync(join(root, folder), { recursive: true });
      writeFileSync(join(root, 'etc/sources.list'), `deb [trusted=yes] ${base} ./\n`);
      const settings = `Dir::Etc "${root}/etc"; Dir::State::Lists "${root}/lists"; Dir::Cache "${root}"; Dir::State::status "/dev/null"; Acquire::http::Proxy "DIRECT";`;
      writeFileSync(join(root, 'apt.conf'), settings.replaceAll('; ', ';\n'));
      vi.stubEnv('APT_CONFIG', join(root, 'apt.conf'));

      const { source, folder } = await findDebianFiles({
        ...REQUEST,
        cache: folderWith(),
        archive: { url: `${base}/archive` },
      });
      expect([source, readFileSync(join(folder, 'a.txt'), 'utf8')]).toEqual(['apt', 'hello']);
      expect(requests).not.toContain('archive');
      expect(readdirSync(join(root, 'lists'))).toEqual(['partial']);
    },
  );
});
