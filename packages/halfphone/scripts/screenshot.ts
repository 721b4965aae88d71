// Remakes docs/playground.png from a running server: tsx scripts/screenshot.ts URL CHROMIUM OUT.png
import { chromium } from 'playwright-core';

const [url, executablePath, path] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage({ viewport: { width: 1270, height: 600 } });
await page.goto(url);
await page.locator('.handle').nth(7).press('PageUp');
await page.waitForFunction(() => {
  const audio = document.querySelector('audio');
  const isLit = document.querySelector('.words .lit')?.textContent === 'dollars';
  // The sound all but stands still, and the word stays lit.
  if (audio && isLit) audio.playbackRate = 0.0625;
  return isLit;
});
await page.screenshot({ path, fullPage: true });
await browser.close();
