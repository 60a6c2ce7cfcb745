import { expect, test } from 'vitest';
import { checkFiles, findings } from '../support/check.js';
import { manifest, po } from '../support/project.js';

const ENTRY = 'msgid "Tea"\nmsgstr "x"';
const found = async (files) => findings(await checkFiles(files));

test.each([
  ['json', '{ "tea": "Tea" }', '{\n"tea": "Tee",\n}', 3],
  ['yml', 'tea: Tea', '# Getränke\ntea: %{n} Tee', 2],
  ['js', "export default { tea: 'Tea' }", "export default {\n  tea: 'Tee's'\n}", 2],
])('a broken .%s file is one finding', async (extension, en, de, line) => {
  const files = { [`locales/en.${extension}`]: en, [`locales/de.${extension}`]: de };
  expect(await found({ 'package.json': manifest('i18next'), ...files })).toEqual([
    `error parse-error locales/de.${extension}:${line}`,
  ]);
});

test.each([
  ['en.json', '{ "a": "x",\n"a": "y" }', 'error'],
  ['en.json', '{ "a": "x",\n"a": "x" }', 'warning'],
  ['en.js', "export default { a: 'x',\na: 'x' }", 'warning'],
  ['en.ts', "export default { a: 'x',\na: 'x' }", 'error'],
])('a duplicate in %s: %j', async (name, text, severity) => {
  expect(await found({ [`locales/${name}`]: text })).toEqual([`${severity} duplicate-key locales/${name}:2 a`]);
});

test('two PO files that were joined have a second header', async () => {
  expect(await found({ 'po/de.po': po('de', ENTRY) + po('de', '') })).toEqual(['error duplicate-key po/de.po:9']);
});

test.each([
  ['de', 'de_AT', false],
  ['pt_BR', 'pt', false],
  ['he', 'iw', false],
  ['no', 'nb_NO', false],
  ['zh_Hans', 'zh_CN', false],
  ['zh_Hant', 'zh', false],
  ['sr_Latn', 'sr@latin', false],
  ['sr_Latn', 'sr_RS', false],
  ['de', 'German', false],
  ['de', 'nl', true],
  ['nn', 'nb', true],
  ['zh_TW', 'zh_CN', true],
])('%s.po that declares %s', async (locale, declared, disagrees) => {
  expect(await found({ [`po/${locale}.po`]: po(declared, ENTRY, '') })).toEqual(
    disagrees ? [`warning catalog-header po/${locale}.po:3`] : [],
  );
});
