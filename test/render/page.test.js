import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { renderHtml } from '../../src/render/html/index.ts';
import { VIEWS } from '../../src/render/html/views/index.ts';
import { makeProject } from '../support/project.js';
import { findTool } from '../support/tools.js';
import { cleanReport, crowdedReport, reportWithText, SAVED_REPORT, sampleReport } from './sample.js';

const executablePath = findTool('chromium', 'chromium-browser', 'google-chrome');
const PHONE = { viewport: { width: 360, height: 740 } };

describe.skipIf(!executablePath)('the page in Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser.close());

  /** Any test fails if its page makes a request, breaks its policy or throws. */
  async function open(report, hash = '', { mostBytes, ...options } = {}) {
    const folder = makeProject({ 'report.html': renderHtml(report, mostBytes) });
    const address = pathToFileURL(join(folder, 'report.html')).href;
    const page = await browser.newPage(options);
    const faults = [];
    page.on('request', (request) => request.url().startsWith(address) || faults.push(request.url()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(address + hash);
    return page;
  }

  const texts = (page, selector) => page.locator(selector).allTextContents();
  const shows = (page, selector) => expect.poll(() => texts(page, selector), { timeout: 20_000 });
  const KEYS = '.finding .key bdi';

  async function visit(page, view) {
    await page.locator(`#tab-${view.id}`).click();
    await page.locator(`#tab-${view.id}[aria-current]`).waitFor();
  }

  test('what is new comes first, with its fault marked and its direction kept', async () => {
    const page = await open(sampleReport());
    expect(await texts(page, 'h1')).toEqual(['Failed: 2 new errors']);
    expect(await texts(page, KEYS)).toEqual(['cart.greeting', 'cart.pay', 'cart.coupon', 'banner']);
    expect(await texts(page, 'mark')).toEqual(['{{name}}', '{{nom}}', 'cart.pay']);
    expect(await page.locator('[lang="ar"]').evaluate((text) => getComputedStyle(text).direction)).toBe('rtl');
  });

  test('one search counts its matches in every view, and can be cleared', async () => {
    const page = await open(sampleReport());
    await page.keyboard.press('/');
    await page.keyboard.type('BEDINGUNGEN lies');
    await shows(page, KEYS).toEqual(['terms']);
    await page.fill('#search', 'Header.tsx');
    await shows(page, '#tab-findings, #tab-keys').toEqual(['Findings 0', 'Key uses 1']);
    await page.getByText('Clear the search').click();
    await shows(page, '.finding').toHaveLength(8);
    expect(await page.inputValue('#search')).toBe('');
  });

  test('filters are kept in the address', async () => {
    const page = await open(sampleReport(), '#/findings');
    await page.selectOption('#filter-status', 'existing');
    await page.selectOption('#filter-severity', 'error');
    expect(page.url()).toMatch(/#\/findings\?status=existing&severity=error$/);
    await page.reload();
    await shows(page, KEYS).toEqual(['terms']);
    await page.goBack();
    await shows(page, '.finding').toHaveLength(5);
    await page.selectOption('#filter-status', 'fixed');
    await shows(page, KEYS).toEqual(['banner']);
  });

  test('the matrix sorts by keyboard, and a locale leads to its list of work', async () => {
    const page = await open(sampleReport(), '#/locales');
    expect(await texts(page, 'tbody tr:nth-child(2) .verdict')).toEqual([
      'Passed',
      'Failed: 1 warning',
      'Failed: 1 error',
      'Passed',
      '–Not applicable',
    ]);
    await page.press('#sort-score', 'Enter');
    await shows(page, '.locale-id').toEqual(['de', 'ar', 'en', 'fr']);
    await page.keyboard.press('Enter');
    await shows(page, '.locale-id').toEqual(['en', 'fr', 'ar', 'de']);
    await page.getByText('German').click();
    await shows(page, KEYS).toEqual(['cart.coupon', 'terms', 'total']);
    expect(await texts(page, '.absent')).toEqual(['Not translated yet']);
  });

  test('files lead to their findings, and dynamic keys are split by kind', async () => {
    const page = await open(sampleReport(), '#/files');
    await page.locator('tbody th a').first().click();
    await shows(page, KEYS).toEqual(['terms', 'total']);
    await page.click('#tab-dynamic');
    await page.getByText('Not a literal').click();
    await shows(page, '.excerpt code').toEqual(['t(label)']);
  });

  test('lists are paged, and the size of a page is remembered', async () => {
    const page = await open(crowdedReport(60), '#/findings');
    await page.getByText('Next').click();
    await shows(page, '.pager > span:first-child').toEqual(['26–50 of 68']);
    await page.selectOption('#page-size', '50');
    await page.reload();
    await shows(page, '.finding').toHaveLength(50);
    await page.getByText('Last').click();
    await shows(page, '.finding').toHaveLength(18);
  });

  test('the page, the matches or the whole view can be printed', async () => {
    const page = await open(crowdedReport(60), '#/findings?q=item.');
    await page.evaluate(() => {
      window.printed = [];
      window.print = () => {
        window.printed.push(document.querySelectorAll('.finding').length);
        dispatchEvent(new Event('afterprint'));
      };
    });
    await page.getByRole('button', { name: 'Print' }).click();
    for (const extent of ['page', 'matches', 'view']) await page.click(`[data-action="print-${extent}"]`);
    expect(await page.evaluate(() => window.printed)).toEqual([25, 60, 68]);
    expect(await texts(page, '.finding')).toHaveLength(25);
  });

  test("the theme is the system's until one is chosen, and print is light", async () => {
    const page = await open(sampleReport(), '', { colorScheme: 'dark' });
    const isDark = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor.match(/\d+/)[0] < 128);
    expect(await isDark()).toBe(true);
    await page.emulateMedia({ media: 'print' });
    expect(await isDark()).toBe(false);
    await page.emulateMedia({ media: 'screen' });
    await page.click('#theme');
    await page.reload();
    expect(await isDark()).toBe(false);
  });

  test('a place links to its line, and into an editor once the folder is known', async () => {
    const page = await open(sampleReport(), '#/missing');
    const addresses = () => page.locator('.place a').evaluateAll((links) => links.map(({ href }) => href));
    await page.click('.to-editor');
    await page.fill('#folder', 'C:\\code\\shop\\');
    await page.reload();
    expect(await addresses()).toEqual([
      `https://github.com/example/shop/blob/${'b'.repeat(40)}/web/src/Check%20out.tsx#L18`,
      'vscode://file/C:/code/shop/web/src/Check%20out.tsx:18:3',
    ]);
  });

  test('another report opens, and a wrong one is explained', async () => {
    const page = await open(cleanReport());
    expect(await texts(page, '.empty strong')).toEqual(['All clean']);
    await page.getByRole('button', { name: 'Open another report' }).click();
    await page.fill('#report-text', '{ "schemaVersion": 7 }');
    await page.getByText('Open the pasted report').click();
    await shows(page, '#open-fault').toEqual([expect.stringContaining('schema version 7')]);
    await page.setInputFiles('#report-file', SAVED_REPORT);
    await shows(page, 'h1').toEqual(['Failed: 2 new errors']);
  });

  test('a page that leaves something out says so', async () => {
    const page = await open(crowdedReport(3000), '#/findings', { mostBytes: 200_000 });
    expect(await page.textContent('.notice')).toMatch(/leaves out [\d,]+ warnings, 2 notes/);
  });

  test('marked-up text stays text in every view', async () => {
    const text = '"\'><img src=x id=intruder></script></textarea>';
    const report = reportWithText(text);
    report.git.server = 'javascript:void(0)//';
    const page = await open(report);
    for (const view of VIEWS) {
      await visit(page, view);
      expect(await page.locator('#intruder, a[href^="javascript"]').count()).toBe(0);
      expect(await page.textContent('main')).toContain(text);
    }
    await page.fill('#search', text);
    expect(await page.locator('#intruder').count()).toBe(0);
  });

  test('with scripts off, the verdict, gates, matrix and new findings are there', async () => {
    const page = await open(sampleReport(), '', { javaScriptEnabled: false });
    expect(await texts(page, 'h1')).toEqual(['Failed: 2 new errors']);
    expect(await texts(page, '.gate-head span')).toEqual(['Failed', 'Passed', 'Not set', 'Not set']);
    expect(await texts(page, '.locale-id')).toEqual(['en', 'ar', 'de', 'fr']);
    expect(await texts(page, KEYS)).toEqual(['cart.greeting', 'cart.pay', 'cart.coupon', 'banner']);
    expect(await page.isVisible('#search')).toBe(false);
  });

  test.each([
    ['light', { colorScheme: 'light' }],
    ['dark, on a phone', { colorScheme: 'dark', ...PHONE }],
  ])('every view fits the width and satisfies axe: %s', async (_, options) => {
    const page = await open(crowdedReport(20), '', options);
    await page.evaluate(axe.source);
    for (const view of VIEWS) {
      await visit(page, view);
      const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
      expect(violations.map(({ id, nodes }) => `${view.title}: ${id} ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
    }
  });
});
