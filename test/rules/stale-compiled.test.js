import { expect, test } from 'vitest';
import { writeCompiled } from '../../src/catalogs/compiled/index.ts';
import { checkFiles, findings } from '../support/check.js';
import { manifest, po } from '../support/project.js';

const catalog = (locale, texts) =>
  po(
    locale,
    Object.entries(texts)
      .map(([id, text]) => `msgid "${id}"\nmsgstr "${text}"\n`)
      .join('\n'),
  );

function compiled(format, locales) {
  const tables = Object.entries(locales).map(([locale, texts]) => ({
    locale,
    entries: Object.entries(texts).map(([id, text]) => ({ id, plural: false, forms: [{ text }] })),
  }));
  return writeCompiled(format, tables, { pretty: true });
}

const stale = async (files) => findings(await checkFiles(files)).filter((line) => line.includes('stale-compiled'));

const NOW = { Rain: 'Regen', Snow: 'Schnee' };
const BEFORE = { Rain: 'Niesel', Snow: 'Schnee' };
const PO = { 'locale/de/LC_MESSAGES/weather.po': catalog('de', NOW) };

test.each([
  ['locale/de/LC_MESSAGES/weather.mo', NOW, false],
  ['locale/de/LC_MESSAGES/weather.mo', BEFORE, true],
  ['locale/de/LC_MESSAGES/weather.mo', {}, true],
  ['share/de/LC_MESSAGES/weather.mo', BEFORE, true],
  ['share/de/LC_MESSAGES/calendar.mo', { Monday: 'Montag', Rain: 'Niesel' }, false],
  ['share/fr/LC_MESSAGES/weather.mo', BEFORE, false],
])('an MO at %s with %j', async (path, texts, isStale) => {
  const found = await stale({ ...PO, [path]: await compiled('mo', { de: texts }) });
  expect(found).toEqual(isStale ? [`warning stale-compiled ${path}:1`] : []);
});

test('the setting names a file in build output', async () => {
  const config = { 'i18n-gate.config.json': { compiled: 'dist/{locale}.mo' } };
  const found = await stale({ ...PO, ...config, 'dist/de.mo': await compiled('mo', { de: { Hail: 'Hagel' } }) });
  expect(found).toEqual(['warning stale-compiled dist/de.mo:1']);
});

test('a damaged MO is reported, and one beside a broken PO is not', async () => {
  const path = 'locale/de/LC_MESSAGES/weather.mo';
  const bytes = await compiled('mo', { de: NOW });
  expect(await stale({ ...PO, [path]: bytes.subarray(0, 60) })).toEqual([`warning stale-compiled ${path}:1`]);
  expect(await stale({ 'locale/de/LC_MESSAGES/weather.po': 'msgid "a', [path]: bytes })).toEqual([]);
});

test('a file with several locales gets a finding for each that is stale', async () => {
  const report = await checkFiles({
    'package.json': manifest('stonejs'),
    'locales/de.po': catalog('de', NOW),
    'locales/nl.po': catalog('nl_NL', { Rain: 'Regen', Snow: 'Sneeuw' }),
    'www/texts.json': await compiled('stonejs-json', { de: NOW, nl_NL: { Rain: 'Regen' } }),
  });
  expect(report.diagnostics.filter(({ rule }) => rule === 'stale-compiled')).toMatchObject([
    { filePath: 'www/texts.json', locales: ['nl'], message: expect.stringContaining('lacks "Snow"') },
  ]);
});

test.each([
  ['src/other.js', []],
  ['src/page.js', ['warning stale-compiled l10n/page.json:1']],
])('an lxg target lacks a message of %s', async (path, found) => {
  const files = {
    'package.json': manifest('@lxg/l10n'),
    'l10n/de-DE.po': catalog('de_DE', NOW),
    'l10n/page.json': await compiled('lxg-json', { 'de-DE': { Rain: 'Regen' } }),
    'src/page.js': "l10n.t('Rain');\n",
  };
  expect(await stale({ ...files, [path]: `${files[path] ?? ''}l10n.t('Snow');\n` })).toEqual(found);
});
