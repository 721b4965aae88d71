import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { scoreListeningTest, serveListeningTest } from '@halfphone/lab';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { buzzExperiment, run, scratch } from './helpers.js';

const executablePath = String(spawnSync('sh', ['-c', 'command -v chromium']).stdout).trim();
const path = scratch();

describe.skipIf(!executablePath)('in a browser (needs chromium)', () => {
  let browser: Browser;
  let page: Page;
  let results: Awaited<ReturnType<typeof run>>;
  const faults: string[] = [];
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const fitsWidth = () => page.evaluate(() => document.documentElement.scrollWidth <= innerWidth);

  beforeAll(async () => {
    results = await run(buzzExperiment(path('corpus')), path('results'));
    browser = await chromium.launch({ executablePath });
    page = await browser.newPage({ viewport: { width: 360, height: 740 } });
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  });
  afterEach(() => expect(faults).toEqual([]));
  afterAll(() => browser?.close());

  it('the report shows its plots and plays its audio from the disk', async () => {
    await page.goto(pathToFileURL(path('results', 'report.html')).href);
    expect(await page.getByRole('img', { name: 'Cepstral distance, dB' }).locator('circle').count()).toBe(2);
    const seconds = await page
      .getByLabel('flat')
      .first()
      .evaluate((audio: HTMLAudioElement) => audio.play().then(() => audio.duration));
    expect(seconds).toBeCloseTo(0.3);
    expect(await fitsWidth()).toBe(true);
  });

  it('a scripted listener gets through all four sections, and is scored', async () => {
    const test = await serveListeningTest(path('results'), { trials: 1 });
    onTestFinished(async () => void (await test.close()));
    const hear = async (name: string) => {
      await button(name).click();
      await button(name).and(page.locator('.heard')).waitFor();
    };
    await page.goto(test.url);
    await button('Start').press('Enter');

    await page.getByLabel('5: exactly the same person').check();
    await hear('Speaker 1');
    expect(await button('Next').isDisabled()).toBe(true);
    await button('Play sample').click();
    expect(await fitsWidth()).toBe(true);
    await button('Next').click();

    await page.getByText('How natural does it sound?').waitFor();
    await page.reload();
    await button('Play sample').click();
    await page.getByLabel('2', { exact: true }).press('Space');
    await button('Next').click();

    await hear('Play A');
    await page.getByLabel('B', { exact: true }).check();
    expect(await button('Next').isDisabled()).toBe(true);
    await button('Play B').click();
    await button('Next').click();

    await hear('Play sample');
    await page.reload();
    expect(await button('Play sample').isDisabled()).toBe(true);
    await page.getByLabel('What you heard').fill(results.sets.unpredictable[0].text.replace('The ', ''));
    await page.keyboard.press('Enter');
    await page.getByText('Thank you').waitFor();

    expect(scoreListeningTest(path('results')).measures).toMatchObject([
      { name: 'similarity', systems: [{ name: 'alike', value: 5 }] },
      { name: 'naturalness', systems: [{ name: 'alike', value: 2 }] },
      { name: 'preference', systems: [{ value: 0 }, { name: 'flat', value: 1 }] },
      { name: 'WER', systems: [{ value: 1 / 7 }] },
    ]);
  });
});
