import { expect, test } from 'vitest';
import { renderHtml } from '../../src/render/html/index.ts';
import { unpackPage } from '../../src/render/html/packing.ts';
import { messageText } from '../../src/render/html/parts/message-text.ts';
import { crowdedReport, reportWithText, sampleReport } from './sample.js';

const dataOf = (page) => unpackPage(JSON.parse(/id="report-data">(.*)<\/script>/.exec(page)[1]));

test('the markup is as recorded', async () => {
  const main = /<main.*<\/main>/s.exec(renderHtml(sampleReport()))[0];
  await expect(main.replace(/<(section|div|li|tr|p)\b/g, '\n$&')).toMatchFileSnapshot('golden/overview.html');
});

test('the embedded findings are those of the report', () => {
  const { diagnostics, diff } = sampleReport();
  const expected = [...diagnostics, { ...diff.fixed[0], status: 'fixed' }].map(({ fingerprint: _, ...rest }) => rest);
  expect(dataOf(renderHtml(sampleReport()))).toMatchObject({ findings: expected, leftOut: [] });
});

test('text cannot leave the embedded JSON or the markup', () => {
  const text = '</script><!--<img src=x>"\'';
  const page = renderHtml(reportWithText(text));
  expect(page.match(/<\/script>/g)).toHaveLength(2);
  expect(page).not.toMatch(/<img|<!--/);
  expect(dataOf(page).findings[0].key).toBe(`cart.greeting${text}`);
});

test('a report that is too large loses notes first, keeps its counts, and says so', () => {
  const report = crowdedReport(6000, (index) => ({
    severity: index < 5990 ? 'info' : 'error',
    translation: `${index} ${'語'.repeat(400)}`,
  }));
  const page = renderHtml(report);
  const { findings, leftOut, locales } = dataOf(page);
  expect(Buffer.byteLength(page)).toBeLessThan(5_000_000);
  expect(findings.filter(({ severity }) => severity === 'error')).toHaveLength(13);
  expect(leftOut).toEqual([`${(6009 - findings.length).toLocaleString('en')} notes`]);
  expect(locales.find(({ locale }) => locale === 'de').tally.info).toBe(5990);
});

test('a very long text is cut, and the page says so', () => {
  const { findings, leftOut } = dataOf(renderHtml(crowdedReport(1, () => ({ translation: '{'.repeat(100_000) }))));
  expect(findings.find(({ key }) => key === 'item.0').translation).toHaveLength(4000);
  expect(leftOut).toEqual(['the ends of long texts in 1 finding']);
});

test.each([
  ['{name} مرحبا', 'ar', 'rtl'],
  ['{name} שלום', 'he_IL', 'rtl'],
  ['سلام', 'xx', 'rtl'],
  ['Still in English', 'ar', 'ltr'],
  ['Sprache: العربية', 'de', 'ltr'],
])('%s in %s runs %s', (text, locale, direction) => {
  expect(messageText(text, { locale }).source).toContain(`<p class="text" dir="${direction}"`);
});

test.each([
  ['{n} of {name}', ['{n}'], ['{n}']],
  ['a name, no surname', ['name'], ['name']],
  ['%dx and $(a', ['%d', '$(a'], ['%d', '$(a']],
  ['{{a}} {a}', ['{a}', '{{a}}'], ['{{a}}', '{a}']],
  ['plain text', ['', ' '], []],
])('in %s, %j marks %j', (text, marks, expected) => {
  const found = [...messageText(text, { marks }).source.matchAll(/<mark[^>]*>(.*?)<\/mark>/g)];
  expect(found.map(([, marked]) => marked)).toEqual(expected);
});
