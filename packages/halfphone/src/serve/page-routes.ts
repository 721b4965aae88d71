// The playground's files. Every address is in a table made at the start, so no request can name a file.
import { createReadStream, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Exchange, type Routes, sendJson, sendStream } from './http.js';
import type { ServedVoice } from './served-voices.js';

/** Made by scripts/bundle-page.ts. */
const PAGE = fileURLToPath(new URL('../page', import.meta.url));

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
};

async function sendFile(exchange: Exchange, path: string): Promise<void> {
  const { request, response } = exchange;
  const { size, mtimeMs } = statSync(path);
  const tag = `"${size}-${mtimeMs}"`;
  response.setHeader('etag', tag).setHeader('cache-control', 'no-cache');
  if (request.headers['if-none-match'] === tag) return void response.writeHead(304).end();
  response.setHeader('content-length', size);
  await sendStream(exchange, TYPES[extname(path)] ?? 'application/octet-stream', createReadStream(path));
}

function fileRoute(path: string): Routes[string] {
  return { GET: (exchange) => sendFile(exchange, path) };
}

/** Models are served from the packages that hold them. */
function modelRoutes(): Routes {
  const models: [name: string, file: string][] = JSON.parse(readFileSync(join(PAGE, 'models.json'), 'utf8'));
  const folderOf = (name: string): string => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
  return Object.fromEntries(
    models.map(([name, file]) => [`/models/${name}/${file}`, fileRoute(join(folderOf(name), file))]),
  );
}

export function pageRoutes(voices: readonly ServedVoice[]): Routes {
  const voiceRoute = (voice: ServedVoice): Routes[string] => ({
    async GET(exchange) {
      // A checkout builds a default voice when it is first opened.
      await voice.open();
      await sendFile(exchange, voice.path);
    },
  });
  return {
    '/': fileRoute(join(PAGE, 'index.html')),
    ...Object.fromEntries(
      ['page.js', 'worker.js', 'style.css'].map((name) => [`/${name}`, fileRoute(join(PAGE, name))]),
    ),
    ...modelRoutes(),
    '/voices.json': {
      GET: (exchange) =>
        sendJson(
          exchange,
          voices.map(({ name, language }) => ({ name, language })),
        ),
    },
    ...Object.fromEntries(voices.map((voice) => [`/voices/${encodeURIComponent(voice.name)}.hpv`, voiceRoute(voice)])),
  };
}
