// The listening test's web server. It listens on loopback only, and no request can name a file.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { readAudio } from '@halfphone/corpus';
import { type ErrorCode, HalfphoneError } from '@halfphone/io';
import { hashFile } from '@halfphone/io/node';
import { encodeWav } from '@halfphone/waveform';
import { hashOf } from '../cache.js';
import { levelled } from '../measures/level.js';
import { ANSWERS_VERSION, openAnswers } from './answers.js';
import { type PlanOptions, planListening, type Section } from './plan.js';
import { createSittings, type Sittings } from './sitting.js';
import { readStimuli, type Stimuli } from './stimuli.js';

export interface ListeningOptions extends PlanOptions {
  /** The default, 0, is any free one. */
  readonly port?: number;
  readonly onMessage?: (message: string) => void;
}

export interface ListeningTest {
  readonly url: string;
  /** After this many listeners, the order is balanced. */
  readonly groups: number;
  /** For each listener, by section. */
  readonly trials: Partial<Record<Section, number>>;
  readonly closed: Promise<unknown>;
  close(): Promise<unknown>;
}

interface Reply {
  readonly type: string;
  readonly body: string | Uint8Array;
}

const LOOPBACK = '127.0.0.1';
/** A page from elsewhere that has its own name pointed at this machine still sends that name. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;
const MOST_BODY_BYTES = 16_384;
const STATUSES: Partial<Record<ErrorCode, number>> = {
  'invalid-input': 400,
  usage: 403,
  'not-found': 404,
  'limit-exceeded': 413,
};
const PAGES: Readonly<Record<string, readonly [file: string, type: string]>> = {
  '/': ['listening.html', 'text/html'],
  '/listening.css': ['listening.css', 'text/css'],
  '/listening.js': ['listening.js', 'text/javascript'],
};

async function readBody(request: IncomingMessage): Promise<unknown> {
  // A form on another site cannot send this type.
  if (!request.headers['content-type']?.startsWith('application/json')) {
    throw new HalfphoneError('invalid-input', 'Send application/json.');
  }
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of request) {
    size += piece.length;
    if (size <= MOST_BODY_BYTES) pieces.push(piece);
  }
  if (size > MOST_BODY_BYTES) throw new HalfphoneError('limit-exceeded', `Send at most ${MOST_BODY_BYTES} bytes.`);
  try {
    return JSON.parse(Buffer.concat(pieces).toString());
  } catch (cause) {
    throw new HalfphoneError('invalid-input', 'The request is not JSON.', { cause });
  }
}

function json(value: unknown): Reply {
  return { type: 'application/json', body: JSON.stringify(value) };
}

async function replyTo(request: IncomingMessage, sittings: Sittings, folder: string): Promise<Reply> {
  if (!OWN_HOST.test(request.headers.host ?? '')) throw new HalfphoneError('usage', `Use the address ${LOOPBACK}.`);
  const [path] = (request.url ?? '').split('?');
  const [match, listener, trial, sample] = /^\/listeners(?:\/([\w-]+)(?:\/(\d+)\/(\d+)\.wav)?)?$/.exec(path) ?? [];
  if (request.method === 'POST' && match && !trial) {
    const body = await readBody(request);
    return json(listener ? sittings.answer(listener, body) : sittings.register());
  }
  if (request.method === 'GET') {
    if (Object.hasOwn(PAGES, path)) {
      const [file, type] = PAGES[path];
      return { type: `${type}; charset=utf-8`, body: readFileSync(new URL(`../../pages/${file}`, import.meta.url)) };
    }
    if (listener && !trial) return json(sittings.screenOf(listener));
    const audio = listener && sittings.audioOf(listener, Number(trial), Number(sample));
    if (audio) return { type: 'audio/wav', body: await atOneLevel(join(folder, audio)) };
  }
  throw new HalfphoneError('not-found', 'There is no such page.');
}

/** Listeners take the louder of two for the better, so all are played at one level. */
async function atOneLevel(path: string): Promise<Uint8Array> {
  return encodeWav(levelled(await readAudio(path)));
}

function checkAudio({ systems }: Stimuli, folder: string): string[] {
  return systems
    .flatMap(({ takes }) => Object.values(takes).flat())
    .map(({ audio, hash }) => {
      if (hashFile(join(folder, audio)) === hash) return hash;
      throw new HalfphoneError(
        'corrupted',
        `${join(folder, audio)} is not what was measured. Run the experiment again.`,
      );
    });
}

/** Serves a test of the systems in an experiment's output folder, and adds to `answers.jsonl` there. */
export async function serveListeningTest(folder: string, options: ListeningOptions = {}): Promise<ListeningTest> {
  const { port = 0, onMessage } = options;
  const stimuli = readStimuli(folder);
  const plan = planListening(stimuli, options);
  const first = plan.trialsFor(0);
  const test = hashOf([checkAudio(stimuli, folder), first]);
  const systems = stimuli.systems.map(({ name }) => name);
  const server = createServer();
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    throw new HalfphoneError('tool-failed', `Cannot listen on port ${port} (${code}). Choose another.`, { cause });
  }
  let sittings: Sittings;
  try {
    const file = openAnswers(folder, { version: ANSWERS_VERSION, test, language: stimuli.language, systems });
    sittings = createSittings(plan, file, onMessage);
  } catch (error) {
    server.close();
    throw error;
  }
  server.on('request', async (request, response) => {
    const { type, body } = await replyTo(request, sittings, folder).catch(({ code, message }: HalfphoneError) => {
      response.statusCode = STATUSES[code] ?? 500;
      if (response.statusCode === 500) onMessage?.(message);
      return json({ error: message });
    });
    response.setHeader('Content-Type', type).setHeader('Cache-Control', 'no-store');
    response.setHeader('Content-Security-Policy', "default-src 'self'; img-src data:; frame-ancestors 'none'");
    response.setHeader('X-Content-Type-Options', 'nosniff').end(body);
  });
  const trials: ListeningTest['trials'] = {};
  for (const { section } of first) trials[section] = (trials[section] ?? 0) + 1;
  const closed = once(server, 'close');
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    groups: plan.groups,
    trials,
    closed,
    close() {
      server.close().closeAllConnections();
      return closed;
    },
  };
}
