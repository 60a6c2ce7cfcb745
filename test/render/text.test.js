import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { renderText } from '../../src/render/text/index.ts';
import { cleanReport, crowdedReport, reportWithText, sampleReport } from './sample.js';

test.each([
  ['change', sampleReport(), { reportAddress: 'file:///reports/report.html' }],
  ['verbose', sampleReport(), { verbose: true, folder: 'web' }],
  ['clean', cleanReport(), {}],
])('the terminal output: %s', async (name, report, options) => {
  await expect(renderText(report, options)).toMatchFileSnapshot(`golden/${name}.txt`);
});

test('colour changes nothing but the colour', () => {
  const coloured = renderText(sampleReport(), { colour: true });
  expect(coloured).toContain('\x1b[31m');
  expect(stripVTControlCharacters(coloured)).toBe(renderText(sampleReport()));
});

test('a long group is cut short unless verbose', () => {
  const report = crowdedReport(40, () => ({ status: 'new' }));
  expect(renderText(report).match(/item\.\d+/g)).toHaveLength(3);
  expect(renderText(report)).toContain('… and 37 more');
  expect(renderText(report, { verbose: true }).match(/item\.\d+/g)).toHaveLength(40);
});

test('old errors are listed where they fail the gate', () => {
  expect(renderText(sampleReport())).not.toContain('locales/de/shop.json:7:3');
  expect(renderText({ ...sampleReport(), failOn: 'errors' })).toContain('locales/de/shop.json:7:3');
});

test('no control character and no forged line reaches the terminal', () => {
  const text = renderText(reportWithText('\x1b[2J\x07\x9b\r\u202e\nforged'), { verbose: true });
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(text).not.toMatch(/^forged/m);
  expect(text).toContain('\\u001b[2J');
});
