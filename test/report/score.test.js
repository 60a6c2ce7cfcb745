import { expect, test } from 'vitest';
import { gradeOf, Tally } from '../../src/report/score.ts';
import { checkChange, checkFiles } from '../support/check.js';

function tally(counts) {
  const result = new Tally();
  for (const [rule, severity, count] of counts)
    for (let index = 0; index < count; index += 1) result.add(rule, severity);
  return result;
}

test.each([
  ['halves go up', [['a', 'warning', 1]], 10, 99.9],
  ['infos cost nothing', [['a', 'info', 50]], 10, 100],
  [
    'each rule has its own cap',
    [
      ['a', 'warning', 500],
      ['b', 'warning', 500],
    ],
    10,
    60,
  ],
  ['it is held to 0', [['a', 'error', 40]], 10, 0],
  [
    'a large project counts per 10,000 texts',
    [
      ['a', 'error', 8],
      ['b', 'warning', 40],
    ],
    40_000,
    92.5,
  ],
])('%s', (_, counts, texts, score) => {
  expect(tally(counts).score(texts)).toBe(score);
});

test('grades', () => {
  expect([90, 89.9, 80, 70, 69.9, 50, 49.9].map(gradeOf)).toEqual(['A+', 'A', 'A', 'B', 'C', 'C', 'F']);
});

const numbered = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, `${text} ${index}`]));
const withErrors = (errors, config = {}) => ({
  'locales/en.json': numbered(50, 'Buoy {n}'),
  'locales/de.json': { ...numbered(50, 'Boje {n}'), ...numbered(errors, 'Boje') },
  'i18n-gate.config.json': config,
});
const statuses = ({ gates }) => gates.map(({ status }) => status).join(' ');

test.each([
  ['a clean change', 0, 0, {}, 'passed passed skipped skipped'],
  ['an error that takes the score under', 10, 11, {}, 'failed failed skipped skipped'],
  ['a base that was under already', 20, 21, {}, 'failed skipped skipped skipped'],
  ['old debt, where all errors count', 20, 20, { failOn: 'errors' }, 'failed failed skipped skipped'],
  ['a drop that is hidden below 0', 40, 41, { failOn: 'none', maxScoreDrop: 2 }, 'skipped skipped failed skipped'],
  [
    'a drop that is just allowed',
    0,
    1,
    { failOn: 'none', maxScoreDrop: 3, minCoverage: 100 },
    'skipped passed passed passed',
  ],
])('gates: %s', async (_, before, after, config, expected) => {
  expect(statuses(await checkChange(withErrors(before, config), withErrors(after, config)))).toBe(expected);
});

test('coverage is asked of the required locales alone, and one with no catalog lacks everything', async () => {
  const files = (requiredLocales) => ({
    ...withErrors(0, { minCoverage: 50, failOn: 'none', requiredLocales }),
    'locales/nl.json': {},
  });
  const gate = async (required) => (await checkFiles(files(required))).gates[3];
  expect(await gate(['de'])).toMatchObject({ status: 'passed' });
  expect(await gate([])).toMatchObject({ status: 'failed', message: expect.stringContaining('nl (0%)') });
  expect(await gate(['sv'])).toMatchObject({ status: 'failed', message: expect.stringContaining('sv (0%)') });
});
