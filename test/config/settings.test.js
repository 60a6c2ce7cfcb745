import { expect, test } from 'vitest';
import { keyMatcher, pathPattern } from '../../src/config/path-pattern.ts';
import { checkFiles, findings } from '../support/check.js';

const configured = (config) =>
  checkFiles({
    'locales/en.json': { mast: 'Mast of {boat}', sail: 'Main sail' },
    'locales/de.json': { mast: 'Der Mast' },
    'locales/nl.json': { mast: 'Mast van {boat}' },
    'i18n-gate.config.json': config,
  });

test.each([
  ['{\n  "minscore": 3\n}', /config.json:2: unknown key "minscore". Did you mean "minScore"/],
  [{ rules: { 'extra-keys': 'off' } }, /unknown rule "extra-keys". Did you mean "extra-key"/],
  [{ library: ['i18n-next'] }, /Did you mean "i18next"/],
  [{ allow: [{ rule: 'extra-key', local: 'de' }] }, /Did you mean "locale"/],
  [{ projects: [{ root: '.', strikt: true }] }, /Did you mean "strict"/],
  [{ minScore: 'high' }, /"minScore" is not valid.*expected number/],
  [{ functions: ['tr:x'] }, /xgettext's notation/],
  ['{\n  "strict": true\n  "minScore": 3\n}', /config.json:3: this is not JSON \(comma expected\)/],
  ['', /not JSON/],
  [{ requiredLocales: ['de '] }, /Expected a locale/],
  [{ strict: 'yes' }, /"strict" is not valid/],
  [{ catalogs: ['lang/{locale}.json'] }, /matches no catalog file/],
  [{ catalogs: ['../{locale}.json'] }, /leaves the checked folder/],
  [{ catalogs: ['/locales/{locale}.json'] }, /leaves the checked folder/],
])('%j is refused with a clear message', async (config, message) => {
  await expect(configured(config)).rejects.toThrow(message);
});

test('comments, a trailing comma and a byte-order mark are read', async () => {
  const report = await configured(
    '\uFEFF{ // for now\r\n "rules": { "placeholder-mismatch": "info", "missing-translations": "off", } }',
  );
  expect(findings(report, { infos: true })).toEqual(['info placeholder-mismatch locales/de.json:2 mast']);
});

test('an allowance takes one locale out of a finding', async () => {
  const { diagnostics } = await configured({
    allow: [
      { rule: 'missing-translations', locale: 'de' },
      { rule: 'placeholder-mismatch', translation: 'Der Mast' },
    ],
  });
  expect(diagnostics).toMatchObject([
    { rule: 'missing-translations', locales: ['nl'], message: expect.not.stringContaining('German') },
  ]);
});

test('an allowance for another text no longer holds', async () => {
  expect(
    (await configured({ allow: [{ rule: 'placeholder-mismatch', translation: 'Ein Mast' }] })).summary.errors,
  ).toBe(1);
});

test('a required locale has a finding of its own', async () => {
  const { diagnostics } = await configured({ requiredLocales: ['nl'], rules: { 'placeholder-mismatch': 'off' } });
  expect(diagnostics.map(({ severity, locales }) => [severity, locales])).toEqual([
    ['error', ['nl']],
    ['warning', ['de']],
  ]);
});

test('route folders are plain names in a pattern', () => {
  const { match } = pathPattern('app/(shop)/[id]/*/{locale}/{namespace}.json');
  expect(match('app/(shop)/[id]/x/pt-BR/a/b.json')).toEqual({ locale: 'pt-BR', namespace: 'a/b' });
  expect(match('app/shop/i/x/pt-BR/a.json')).toBeUndefined();
});

test('a star in a key glob spans dots and slashes', () => {
  expect(['a.b/c.d', 'a.d', 'a.x', 'ad'].filter(keyMatcher(['a.*d']))).toEqual(['a.b/c.d', 'a.d']);
});

test('a configuration that is nested without end is named', async () => {
  await expect(configured('['.repeat(100_000))).rejects.toThrow(/config.json:1: it is nested too deeply/);
});
