import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import fc from 'fast-check';
import { listVoices } from 'halfphone';
import OpenAI from 'openai';
import { describe, expect, it } from 'vitest';
import { sandbox } from './helpers.js';
import { readWav, startServer } from './serve-helpers.js';

const { env, ok, run, path } = sandbox();
const { url, log } = await startServer(env);
writeFileSync(path('words.dict'), 'ZORP  K AE1 T\n');
const allison = listVoices()[0].path;
const flagged = await startServer(
  env,
  '--always-wav',
  '--system',
  'toshiba',
  '-v',
  allison,
  '--lexicon',
  path('words.dict'),
);

const TEXT = 'Hello there. It costs $12.';
const LONG = 'The quick brown fox jumps over the lazy dog. '.repeat(2000);
const clientOf = (base: string) => new OpenAI({ baseURL: `${base}v1`, apiKey: 'none', maxRetries: 0 });
const create = (fields: object = {}, base = url) =>
  clientOf(base).audio.speech.create({ model: 'tts-1', voice: 'alloy', input: TEXT, ...fields });
const bytesOf = async (response: Promise<Response>) => Buffer.from(await (await response).arrayBuffer());
const said = (text: string, ...flags: string[]) => readWav(ok(['say', text, '-o', '-', ...flags]).bytes).data;
const said24 = (text: string, ...flags: string[]) => said(text, '--sample-rate', '24000', ...flags);
const mary = (fields: Record<string, string>) =>
  fetch(`${url}process?${new URLSearchParams({ INPUT_TEXT: TEXT, ...fields })}`);
const post = (address: string, body: string) => fetch(url + address, { method: 'POST', body });

/** For what `fetch` will not send. */
async function raw(options: object, pieces: string[] = []) {
  const call = request(url, options);
  for (const piece of pieces) call.write(piece);
  const [response] = await once(call.end(), 'response');
  return { status: response.statusCode, text: await readText(response) };
}

describe("OpenAI's client", () => {
  it('gets the samples of say, as WAV or PCM at 24 kHz', async () => {
    const response = create();
    const wav = readWav(await bytesOf(response));
    expect((await response).headers.get('content-type')).toBe('audio/wav');
    expect([wav.riff, wav.sampleRate]).toEqual(['RIFF', 24_000]);
    expect(wav.data.equals(said24(TEXT))).toBe(true);
    expect((await bytesOf(create({ response_format: 'pcm', voice: { id: 'allison' } }))).equals(wav.data)).toBe(true);
  });

  it('chooses the speed, the system by model and the voice by language', async () => {
    const pcm = (fields: object) => bytesOf(create({ response_format: 'pcm', ...fields }));
    expect((await pcm({ speed: 2 })).length / (await pcm({ speed: null })).length).toBeCloseTo(0.5, 1);
    expect((await pcm({ model: 'ogmios' })).equals(said24(TEXT, '--system', 'ogmios'))).toBe(true);
    expect((await pcm({ input: '你好。' })).equals(said24('你好。'))).toBe(true);
    expect((await clientOf(url).models.list()).data.map(({ id }) => id)).toContain('ogmios');
  });

  it("follows the server's flags", async () => {
    const { data } = readWav(await bytesOf(create({ response_format: 'mp3', input: 'A zorp.' }, flagged.url)));
    expect(data.equals(said24('A zorp.', '--system', 'toshiba', '--lexicon', 'words.dict'))).toBe(true);
  });

  it.each([
    [400, 'input', 'Give the text', { input: ' ' }],
    [400, 'speed', 'from 0.25 to 4', { speed: 9 }],
    [400, 'response_format', '--always-wav', { response_format: 'mp3' }],
    [400, 'stream_format', 'Use audio', { stream_format: 'sse' }],
    [400, 'voice', 'Use allison', { voice: allison }],
    [400, null, 'not well-formed', { input: '<speak>Hi' }],
    [400, null, 'breaks add up', { input: '<speak>Hi <break time="90s"/> you</speak>' }],
    [413, null, 'characters', { input: LONG + LONG }],
    [413, null, 'bytes', { input: LONG.repeat(12) }],
  ])('is told %i about %s: %s', async (status, param, message, fields) => {
    const expected = { status, param, type: 'invalid_request_error', message: expect.stringContaining(message) };
    await expect(create(fields)).rejects.toMatchObject(expected);
  });

  it('hears the start of a long text while others are served, and stops the work by leaving', async () => {
    const reader = (await create({ input: LONG })).body!.getReader();
    expect((await reader.read()).value!.length).toBeGreaterThan(0);
    expect((await mary({})).status).toBe(200);
    await reader.cancel();
    await expect.poll(log, { timeout: 60_000 }).toContain('POST /v1/audio/speech: stopped');
    expect(log()).not.toContain('fox');
  });
});

describe("MaryTTS's clients", () => {
  it('list voices and locales', async () => {
    const lines = (await (await fetch(`${url}voices`)).text()).trim().split('\n');
    expect(lines.map((line) => line.split(' ').slice(0, 2).join())).toEqual(['allison,en_US', 'gcin,zh_CN']);
    expect(await (await fetch(`${url}locales`)).text()).toBe('en_US\nzh_CN\n');
  });

  it('get a WAV with its true length by GET or POST', async () => {
    const fields = {
      INPUT_TYPE: 'TEXT',
      OUTPUT_TYPE: 'AUDIO',
      AUDIO: 'WAVE_FILE',
      LOCALE: 'en_US',
      VOICE: 'cmu-slt-hsmm',
    };
    const file = await bytesOf(mary(fields));
    const { size, data } = readWav(file);
    expect(size).toBe(data.length);
    expect(data.equals(said(TEXT))).toBe(true);
    expect(
      (await bytesOf(post('process', `${new URLSearchParams({ ...fields, INPUT_TEXT: TEXT })}`))).equals(file),
    ).toBe(true);
    expect(readWav(await bytesOf(mary({ AUDIO: 'WAVE_STREAM' }))).data.equals(data)).toBe(true);
  });

  it('have markup read only as SSML, and the locale obeyed', async () => {
    const ssml = '<speak>Hi<break time="1s"/></speak>';
    const data = async (fields: Record<string, string>) => readWav(await bytesOf(mary(fields))).data;
    expect((await data({ INPUT_TEXT: ssml, INPUT_TYPE: 'SSML' })).equals(said(ssml))).toBe(true);
    expect((await data({ INPUT_TEXT: ssml })).equals(said(ssml, '--markup', 'text'))).toBe(true);
    expect((await data({ INPUT_TEXT: '12', LOCALE: 'zh' })).equals(said('12', '--language', 'zh-CN'))).toBe(true);
  });

  it.each([
    ['INPUT_TEXT', ''],
    ['VOICE', allison],
    ['LOCALE', 'de'],
    ['AUDIO', 'MP3_FILE'],
    ['OUTPUT_TYPE', 'ALLOPHONES'],
  ])('are told of a bad %s', async (name, value) => {
    const response = await mary({ [name]: value });
    expect([response.status, await response.text()]).toEqual([400, expect.stringContaining(name)]);
  });

  it('stop the work on a whole file by leaving', async () => {
    const call = request(`${url}process`, { method: 'POST' }).on('error', () => {});
    await once(call.end(`INPUT_TEXT=${LONG}`), 'finish');
    expect((await mary({})).status).toBe(200);
    call.destroy();
    await expect.poll(log, { timeout: 60_000 }).toContain('POST /process: stopped');
  });
});

describe('the server', () => {
  it('keeps to loopback, and to its names', async () => {
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    const statusAs = async (host: string) => (await raw({ path: '/voices', headers: { host } })).status;
    expect(
      await Promise.all(['localhost:80', '[::1]', 'example.test', '127.0.0.1.example.test'].map(statusAs)),
    ).toEqual([200, 200, 403, 403]);
  });

  it('serves only the files in its table', async () => {
    for (const path of [
      '/models/@halfphone/text-en/package.json',
      '/../package.json',
      '/voices/..%2Fallison.hpv',
      '//',
      '/%',
    ]) {
      expect((await raw({ path })).status).toBe(404);
    }
    const { headers } = await fetch(`${url}voices/gcin.hpv`, { method: 'HEAD' });
    expect((await raw({ path: '/voices/gcin.hpv', headers: { 'if-none-match': headers.get('etag') } })).status).toBe(
      304,
    );
    expect((await fetch(`${url}v1/audio/speech`)).headers.get('allow')).toBe('POST');
  });

  it('limits a body that gives no length', async () => {
    const answer = await raw({ path: '/process', method: 'POST' }, Array(13).fill(LONG));
    expect(answer).toEqual({ status: 413, text: expect.stringContaining('bytes') });
  });

  it('answers any body without failing', async () => {
    const names = ['voice', 'model', 'speed', 'response_format', 'stream_format'];
    const fields = fc.dictionary(fc.constantFrom(...names), fc.jsonValue({ maxDepth: 2 }), { maxKeys: 2 });
    const input = fc.string({ unit: 'binary', maxLength: 4 });
    const bodies = fc.oneof(
      fc.json(),
      fc.string(),
      fc.tuple(fields, input).map(([rest, input]) => JSON.stringify({ ...rest, input })),
    );
    const property = fc.asyncProperty(bodies, async (body) => {
      for (const response of [await post('v1/audio/speech', body), await post('process', body)]) {
        await response.arrayBuffer();
        expect([200, 400]).toContain(response.status);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 80 });
  });

  it('breaks a stream that fails after its first sound', async () => {
    const response = await create({ input: '<speak>Hello there. Yes <break time="90s"/> no.</speak>' });
    await expect(response.arrayBuffer()).rejects.toThrow();
  });

  it('says when its port is taken', () => {
    expect(run(['serve', '--port', new URL(url).port])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--port'),
    });
  });
});
