import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { trackPitch } from '@halfphone/dsp';
import { createSynthesizer, encodeWav, SYSTEMS } from 'halfphone';
import { type Browser, chromium, type Locator, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { sandbox } from './helpers.js';
import { readWav, startServer } from './serve-helpers.js';

const executablePath = String(spawnSync('sh', ['-c', 'command -v chromium']).stdout).trim();
const { url } = await startServer(sandbox().env);
const TEXT = 'Mary owes $12. We know why.';

describe.skipIf(!executablePath)('the playground (needs chromium)', () => {
  let browser: Browser;
  let page: Page;
  let a: Locator;
  const faults: string[] = [];

  const idle = () => page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
  const link = (panel: Locator) => panel.getByText('Save WAV');
  /** Does something that must give new sound, and waits for it. */
  async function renewing(action: () => Promise<unknown>, panel = a) {
    const before = await link(panel).getAttribute('href');
    await action();
    const failure = () => panel.locator('[role=alert]').textContent();
    const isOver = async () => (await link(panel).getAttribute('href')) !== before || (await failure()) !== '';
    await expect.poll(isOver, { timeout: 60_000 }).toBe(true);
    await idle();
    expect(await failure()).toBe('');
  }
  const choose = (menu: string, option: string, panel = a) =>
    renewing(() => panel.getByLabel(menu, { exact: true }).selectOption(option), panel);
  async function type(text: string) {
    await page.getByLabel('Text or SSML').fill(text);
    await page.keyboard.press('Control+Enter');
    await idle();
  }
  async function saved(panel = a) {
    // Chromium drops downloads that come more than ten to the second.
    await page.waitForTimeout(120);
    const [download] = await Promise.all([page.waitForEvent('download'), link(panel).click()]);
    return readFileSync(await download.path());
  }
  async function fromNode(text: string, options = {}) {
    const synthesizer = await createSynthesizer(options);
    const wav = encodeWav(await synthesizer.speak(text));
    synthesizer.close();
    return wav;
  }
  /** How many semitones the saved sound lies from what a handle shows. */
  async function errorAt(handle: Locator) {
    const time = Number((await handle.getAttribute('aria-label'))!.match(/([\d.]+) s$/)![1]);
    const { f0, step } = trackPitch(readWav(await saved()));
    return Math.abs(12 * Math.log2(f0[Math.round(time / step)] / (await hertzOf(handle))));
  }
  const hertzOf = async (handle: Locator) => Number(await handle.getAttribute('aria-valuenow'));

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
    page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => /\/(v1|process)/.test(request.url()) && faults.push(request.url()));
    a = page.getByRole('region', { name: 'System A' });
    await page.goto(url);
    await a.locator('.handle').first().waitFor({ timeout: 120_000 });
  });
  afterAll(() => browser?.close());
  afterEach(() => expect(faults.splice(0)).toEqual([]));

  it('makes the same sound as Node, and lights each word in its time', async () => {
    await type(TEXT);
    expect((await saved()).equals(await fromNode(TEXT))).toBe(true);
    expect(await a.locator('.reading span').allTextContents()).toEqual(['Mary', 'owes', '$12', 'We', 'know', 'why']);
    for (const [word, typed] of [
      ['dollars', '$12'],
      ['know', 'know'],
    ]) {
      await a
        .locator('audio')
        .evaluate((audio: HTMLAudioElement) => Object.assign(audio, { playbackRate: 0.0625 }) && undefined);
      await a.locator('.words span', { hasText: word }).click();
      await expect
        .poll(() => a.locator('.reading .lit, .words .lit').allTextContents(), { timeout: 20_000 })
        .toEqual([typed, word]);
    }
    await a.getByRole('button', { name: 'Stop' }).click();
    await expect.poll(() => a.locator('.lit').count()).toBe(0);
  });

  it('draws a spectrogram, and tells of each unit by keyboard', async () => {
    const ink = await a.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((value) => value > 50).length / (data.length / 4);
    });
    expect(ink).toBeGreaterThan(0.05);
    await a.locator('.handle').first().focus();
    for (const key of ['Tab', 'Home', 'ArrowRight', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
    expect(await a.locator('.details').textContent()).toMatch(/^M, second half, in “Mary”.*Recording.*Target cost \d/);
  });

  it('follows F0 that is edited by keyboard, and takes it back', async () => {
    await type(TEXT);
    const plain = await saved();
    const handle = a.getByRole('slider').nth(1);
    const before = await hertzOf(handle);
    await a.getByRole('slider').first().focus();
    await renewing(async () => {
      for (const key of ['ArrowRight', 'PageUp', 'ArrowDown']) await page.keyboard.press(key);
    });
    expect(await handle.evaluate((knob) => knob === document.activeElement)).toBe(true);
    expect(12 * Math.log2((await hertzOf(handle)) / before)).toBeCloseTo(3, 0);
    expect(await errorAt(handle)).toBeLessThan(1);
    await renewing(() => handle.press('Delete'));
    expect((await saved()).equals(plain)).toBe(true);
  });

  it('follows a drag and a stroke, even with a system that leaves pitch alone', async () => {
    await choose('System', 'ogmios');
    const handle = a.getByRole('slider', { name: 'know' }).first();
    const before = await hertzOf(handle);
    const { x, y } = (await handle.boundingBox())!;
    const stroke = async (from: [number, number], to: [number, number]) => {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 4 });
      await page.mouse.up();
    };
    await renewing(() => stroke([x + 13, y + 13], [x + 13, y - 17]));
    expect(await hertzOf(handle)).toBeGreaterThan(1.15 * before);
    expect(await errorAt(handle)).toBeLessThan(1);
    const lane = (await a.getByRole('group', { name: 'F0 contour' }).boundingBox())!;
    await renewing(() => stroke([lane.x + 1, lane.y + 20], [lane.x + lane.width - 1, lane.y + 20]));
    expect(new Set(await Promise.all((await a.getByRole('slider').all()).map(hertzOf))).size).toBeLessThan(3);
    await renewing(() => a.getByText('Reset F0').click());
    expect(await hertzOf(handle)).toBe(before);
  });

  it('compares systems, each as Node speaks it', async () => {
    await choose('System', 'default');
    await type('Oh my.');
    await page.getByLabel('Compare two systems').check();
    await idle();
    const b = page.getByRole('region', { name: 'System B' });
    for (const system of Object.keys(SYSTEMS)) {
      await choose('System', system, b);
      expect((await saved(b)).equals(await fromNode('Oh my.', { system })), system).toBe(true);
    }
    expect((await saved()).equals(await fromNode('Oh my.'))).toBe(true);
    await page.getByLabel('Compare two systems').uncheck();
  });

  it('changes the sound with each stage', async () => {
    const heard = new Set([(await saved()).toString('base64')]);
    const changes = { Duration: 'mean', F0: 'cart', Selection: 'toshiba', Fusion: 'time', Waveform: 'sine-waves' };
    for (const [menu, option] of Object.entries(changes)) {
      await choose(menu, option);
      heard.add((await saved()).toString('base64'));
    }
    expect([heard.size, await a.locator('.changed').count()]).toEqual([6, 5]);
    await choose('System', 'default');
  });

  it('speaks Mandarin and SSML that switches voices', async () => {
    for (const text of ['你好，3月。', '<speak>Hi <break time="1s"/><lang xml:lang="zh-CN">你好</lang></speak>']) {
      await type(text);
      expect((await saved()).equals(await fromNode(text)), text).toBe(true);
      expect(await a.locator('.reading span').allTextContents()).toContain('你好');
    }
  });

  it('keeps text as text, and recovers from bad input', async () => {
    await type('<speak><b>Hi</speak>');
    expect(await a.getByRole('alert').textContent()).toContain('not well-formed');
    const text = 'A <img src=x> & <b>bold</b>';
    await type(text);
    expect([await a.locator('.reading').textContent(), await a.getByRole('alert').textContent()]).toEqual([text, '']);
    expect(await a.locator('img, .reading b').count()).toBe(0);
  });

  it('fits a narrow screen', async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
});
