// Remakes docs/images/report.png: the top of the demo's report. CHROMIUM names the browser.
import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { playDemo } from './demo.mjs';

const { html } = playDemo('pipe');
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
const page = await browser.newPage({ viewport: { width: 1180, height: 800 } });
await page.goto(pathToFileURL(html).href);
const matrix = await page.getByRole('region', { name: 'Locales by category' }).boundingBox();
const path = fileURLToPath(new URL('../docs/images/report.png', import.meta.url));
await page.screenshot({
  path,
  fullPage: true,
  clip: { x: 0, y: 0, width: 1180, height: matrix.y + matrix.height + 24 },
});
await browser.close();
rmSync(dirname(html), { recursive: true });
console.log(`Wrote ${path}`);
