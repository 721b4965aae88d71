// Takes each request to its route, and turns failures into answers.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { HalfphoneError } from '@halfphone/io';
import {
  type Exchange,
  type Handler,
  PLAIN_TEXT,
  quoted,
  Refusal,
  type Routes,
  refusalOf,
  send,
  sendJson,
} from './http.js';
import { openAiError } from './openai.js';

interface ServerOptions {
  readonly host: string;
  readonly port: number;
  /** Gets a line for each request that did not end well. It never holds the text. */
  log(line: string): void;
}

/** MaryTTS's clients put the text in the address. */
const MOST_HEADER_BYTES = 2 ** 17;
/** A client that neither sends nor reads for this long loses its place. */
const IDLE_MS = 300_000;
const POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; media-src 'self' blob:; img-src data:; base-uri 'none'";

function isLoopback(host: string): boolean {
  return /^(([\w-]+\.)*localhost|(::ffff:)?127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/** A web page can point a name of its own at loopback (DNS rebinding), but its requests still carry that name. */
function checkHost({ headers: { host = 'localhost' } }: IncomingMessage): void {
  if (isLoopback(host.replace(/:\d+$/, ''))) return;
  throw new Refusal(403, `The Host is ${quoted(host)}. Use localhost, or start the server with --host.`);
}

function handlerOf(routes: Routes, { request, response, url }: Exchange): Handler {
  const route = Object.hasOwn(routes, url.pathname) ? routes[url.pathname] : undefined;
  if (!route) throw new Refusal(404, `Nothing is at ${quoted(url.pathname)}. Use /, /v1/audio/speech or /process.`);
  const handler = { GET: route.GET, HEAD: route.GET, POST: route.POST }[request.method ?? ''];
  if (handler) return handler;
  const methods = Object.keys(route);
  response.setHeader('allow', methods.join(', '));
  throw new Refusal(405, `${url.pathname} does not take ${request.method}. Use ${methods.join(' or ')}.`);
}

function refuse(request: IncomingMessage, response: ServerResponse, refusal: Refusal): void {
  // Once sound has gone out, only a broken connection can tell the client that it is not whole.
  if (response.headersSent) return void response.destroy();
  request.resume();
  response.statusCode = refusal.status;
  if (request.url?.startsWith('/v1/')) sendJson({ response }, openAiError(refusal));
  else send({ response }, PLAIN_TEXT, `${refusal.message}\n`);
}

/** Resolves once the server listens. */
export async function listen(
  routes: Routes,
  { host, port, log }: ServerOptions,
): Promise<{ server: Server; url: string; isLocal: boolean }> {
  let isLocal = true;
  const server = createServer({ maxHeaderSize: MOST_HEADER_BYTES }, async (request, response) => {
    const leaving = new AbortController();
    const { signal } = leaving;
    const label = `${request.method} ${request.url?.split('?')[0].slice(0, 80)}`;
    response.on('close', () => leaving.abort());
    response.setHeader('x-content-type-options', 'nosniff').setHeader('content-security-policy', POLICY);
    try {
      if (isLocal) checkHost(request);
      if (!request.url?.startsWith('/')) throw new Refusal(400, 'The address must start with a slash.');
      const exchange = { request, response, signal, url: new URL(`http://localhost${request.url}`) };
      await handlerOf(routes, exchange)(exchange);
    } catch (error) {
      if (signal.aborted || request.errored) return log(`${label}: stopped, as the client went away`);
      const refusal = refusalOf(error);
      log(`${label}: ${refusal.status}${refusal.status === 500 ? ` ${(error as Error)?.stack}` : ''}`);
      refuse(request, response, refusal);
    }
  }).setTimeout(IDLE_MS);
  await once(server.listen(port, host), 'listening').catch((cause: NodeJS.ErrnoException) => {
    const message = `Cannot listen on ${host}, port ${port} (${cause.code}). Give another --port or --host.`;
    throw new HalfphoneError('tool-failed', message, { cause });
  });
  const { address, family, port: bound } = server.address() as AddressInfo;
  isLocal = isLoopback(address);
  return { server, isLocal, url: `http://${family === 'IPv6' ? `[${address}]` : address}:${bound}/` };
}
