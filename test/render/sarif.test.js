import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { renderSarif } from '../../src/render/sarif.ts';
import { cleanReport, crowdedReport, sampleReport } from './sample.js';

const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

const RULES = [
  { id: 'missing-key', category: 'Coverage', severity: 'error', summary: 'A key is absent.', remedy: 'Add it.' },
  { id: 'dynamic-key', category: 'Code', severity: 'info', summary: 'A key is not static.', remedy: 'Spell it out.' },
];

function runOf(report) {
  const log = JSON.parse(renderSarif(report, RULES));
  validate(log);
  expect(validate.errors).toBeNull();
  return log.runs[0];
}

test('the log is as recorded', async () => {
  await expect(renderSarif(sampleReport(), RULES)).toMatchFileSnapshot('golden/change.sarif');
});

test('the schema accepts a log with results and one with none, and rejects a wrong one', () => {
  expect(runOf(sampleReport()).results).toHaveLength(8);
  expect(runOf(cleanReport()).results).toEqual([]);
  expect(validate(JSON.parse(renderSarif(sampleReport(), RULES).replace('"unchanged"', '"old"')))).toBe(false);
});

test.each([
  ['app/[locale]/(shop)/a#b?.tsx', 'web/app/%5Blocale%5D/%28shop%29/a%23b%3F.tsx'],
  ['größe 100%.js', 'web/gr%C3%B6%C3%9Fe%20100%25.js'],
  ['../common/en.json', 'common/en.json'],
])('%s is an address from the top of the repository', (filePath, uri) => {
  const { results } = runOf(crowdedReport(1, () => ({ filePath })));
  const { locations } = results.find(({ properties }) => properties.key === 'item.0');
  expect(locations[0].physicalLocation.artifactLocation.uri).toBe(uri);
});

test('text from the checkout makes no placeholder and no link', () => {
  const { results } = runOf(crowdedReport(1, () => ({ message: '{0} [here](1)', help: 'Mend it.' })));
  expect(results.find(({ properties }) => properties.key === 'item.0').message.text).toBe('{{0}} [here\\](1) Mend it.');
});

test('past the limit, the least grave results go, and the log says so', () => {
  const run = runOf(crowdedReport(25_000, (index) => ({ severity: index === 24_999 ? 'error' : 'warning' })));
  expect(run.results).toHaveLength(25_000);
  expect(run.results.filter(({ level }) => level === 'error')).toHaveLength(4);
  expect(run.invocations[0].toolExecutionNotifications[0].message.text).toContain('least grave 8');
});
