// What the routes share: refusals, request bodies and replies.
import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { type ErrorCode, HalfphoneError } from '@halfphone/io';

export interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly url: URL;
  /** Aborted when the client goes away. */
  readonly signal: AbortSignal;
}

export type Handler = (exchange: Exchange) => Promise<void> | void;
/** By path, then by method. */
export type Routes = Readonly<Record<string, { readonly GET?: Handler; readonly POST?: Handler }>>;

/** A request that is not served. `param` names the field at fault. */
export class Refusal extends Error {
  readonly status: number;
  readonly param?: string;

  constructor(status: number, message: string, param?: string) {
    super(message);
    this.status = status;
    this.param = param;
  }
}

const FAULTS_OF_THE_REQUEST: readonly ErrorCode[] = ['usage', 'invalid-input', 'limit-exceeded'];

export function refusalOf(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof HalfphoneError && FAULTS_OF_THE_REQUEST.includes(error.code))
    return new Refusal(400, error.message);
  // The cause may name files, which are not the client's business.
  return new Refusal(500, 'The server failed. Its own output says why.');
}

export const PLAIN_TEXT = 'text/plain; charset=utf-8';
const MOST_BODY_BYTES: number = 2 ** 20;

export async function readBody({ request }: Exchange): Promise<Buffer> {
  const tooLarge = (): Refusal =>
    new Refusal(413, `The request has more than ${MOST_BODY_BYTES} bytes. Divide the text.`);
  if (Number(request.headers['content-length']) > MOST_BODY_BYTES) throw tooLarge();
  const pieces: Buffer[] = [];
  let length = 0;
  // The connection has to outlive a refusal, or the client would never read it.
  for await (const piece of request.iterator({ destroyOnReturn: false })) {
    length += piece.length;
    if (length > MOST_BODY_BYTES) throw tooLarge();
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

export function send({ response }: Pick<Exchange, 'response'>, type: string, body: string | Uint8Array): void {
  response.setHeader('content-type', type).setHeader('content-length', Buffer.byteLength(body)).end(body);
}

export function sendJson(exchange: Pick<Exchange, 'response'>, value: unknown): void {
  send(exchange, 'application/json', JSON.stringify(value));
}

/** Takes each piece only when the client has room for it. A failure before the first can still be answered properly. */
export async function sendStream(
  { response, signal }: Exchange,
  type: string,
  pieces: AsyncIterable<Uint8Array>,
): Promise<void> {
  response.setHeader('content-type', type);
  for await (const piece of pieces) if (!response.write(piece)) await once(response, 'drain', { signal });
  response.end();
}

/** A value from a request, fit to stand in a message. */
export function quoted(value: unknown): string {
  return typeof value === 'object' && value !== null ? 'not a plain value' : JSON.stringify(String(value).slice(0, 60));
}
