import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import gettextParser from 'gettext-parser';
import { expect, test } from 'vitest';
import { check } from '../../src/check/check.ts';
import { planCompilation } from '../../src/mend/compile/index.ts';
import { writeWithin } from '../../src/mend/files.ts';
import { makeProject, manifest, po, writeFiles } from '../support/project.js';
import { findTool } from '../support/tools.js';
import { read } from './support.js';

const msgfmt = findTool('msgfmt');

const ENTRIES = `
msgid "Save"\nmsgstr "Sichern"\n
#, fuzzy\nmsgid "Open"\nmsgstr "Öffnen"\n
msgid "Empty"\nmsgstr ""\n
msgctxt "unit"\nmsgid "Day"\nmsgid_plural "Days"\nmsgstr[0] "Tag"\nmsgstr[1] "Tage"\n
#~ msgid "Old"\n#~ msgstr "Alt"`;
const DE = 'locale/de/LC_MESSAGES/app.po';

/** Gives the paths that were written. */
async function compile(directory, options) {
  const { home, files, refusals } = await planCompilation({ directory, ...options });
  const changed = files.filter(({ bytes }) => bytes);
  for (const { path, bytes } of changed) writeWithin(home, path, bytes);
  return { written: changed.map(({ path }) => path), refused: refusals.map(({ path }) => path) };
}

const staleFiles = async (directory) =>
  (await check({ directory })).diagnostics
    .filter(({ rule }) => rule === 'stale-compiled')
    .map(({ filePath }) => filePath);

const python = (files) => makeProject({ 'app.py': 'import gettext\n', [DE]: po('de', ENTRIES), ...files });

test.runIf(msgfmt)(
  'the MO goes beside the PO and holds what msgfmt puts in, whose own file is left alone',
  async () => {
    const directory = python();
    const [path] = (await compile(directory)).written;
    expect(path).toBe('locale/de/LC_MESSAGES/app.mo');
    const theirs = execFileSync(msgfmt, ['-o', '-', join(directory, DE)]);
    const messagesOf = (bytes) => gettextParser.mo.parse(bytes).translations;
    expect(messagesOf(read(directory, path, null))).toEqual(messagesOf(theirs));
    writeFiles(directory, { [path]: theirs });
    expect((await compile(directory)).written).toEqual([]);
  },
);

test('--out keeps the layout of the catalogs', async () => {
  const out = makeProject();
  await compile(python(), { out, format: 'json' });
  expect(JSON.parse(read(out, 'de/LC_MESSAGES/app.json')).Save).toBe('Sichern');
});

test.each([
  ['does not parse', 'msgid "Save\nmsgstr ""'],
  ['has a duplicate', 'msgid "a"\nmsgstr "b"\n\nmsgid "a"\nmsgstr "c"'],
])('a catalog that %s is refused, and the others are compiled', async (_name, body) => {
  const directory = python({ 'locale/fr/LC_MESSAGES/app.po': po('fr', body) });
  expect(await compile(directory)).toEqual({
    written: ['locale/de/LC_MESSAGES/app.mo'],
    refused: ['locale/fr/LC_MESSAGES/app.po'],
  });
});

test('committed JSON is replaced where it lies, with fuzzy entries, and new locales follow it', async () => {
  const stale = { charset: 'utf-8', headers: {}, translations: { '': { Save: { msgid: 'Save', msgstr: 'Alt' } } } };
  const directory = makeProject({
    'package.json': manifest('@polingo/core'),
    'locales/de/messages.po': po('de', ENTRIES),
    'locales/nl/messages.po': po('nl', ENTRIES),
    'public/i18n/de/messages.json': stale,
  });
  expect(await staleFiles(directory)).toEqual(['public/i18n/de/messages.json']);
  expect((await compile(directory)).written).toEqual(['public/i18n/de/messages.json', 'public/i18n/nl/messages.json']);
  expect(JSON.parse(read(directory, 'public/i18n/de/messages.json')).translations[''].Open.msgstr).toBe('Öffnen');
  expect([await staleFiles(directory), (await compile(directory)).written]).toEqual([[], []]);
});

test('a file for all locales is written once', async () => {
  const messages = { Save: { '*': ['Alt'] } };
  const directory = makeProject({
    'package.json': manifest('stonejs'),
    'locales/de.po': po('de', ENTRIES),
    'locales/nl.po': po('nl', ENTRIES),
    'locales/catalogs.json': { de: { 'plural-forms': 'nplurals=2; plural=(n != 1);', messages } },
  });
  expect((await compile(directory)).written).toEqual(['locales/catalogs.json']);
  expect(Object.keys(JSON.parse(read(directory, 'locales/catalogs.json')))).toEqual(['de', 'nl']);
  expect(await staleFiles(directory)).toEqual([]);
});

test('JSON catalogs need no compiling', async () => {
  const directory = makeProject({ 'package.json': manifest('i18next'), 'locales/en.json': { a: 'A' } });
  await expect(compile(directory)).rejects.toThrow('nothing to compile');
});

test('--out keeps the whole paths only where two catalogs would get one', async () => {
  const directory = makeProject({ [`shop/${DE}`]: po('de', ENTRIES) });
  const options = { out: join(directory, 'build') };
  expect(await compile(directory, options)).toEqual({ written: ['build/de/LC_MESSAGES/app.mo'], refused: [] });
  writeFiles(directory, { [`blog/${DE}`]: po('de', 'msgid "Post"\nmsgstr "Beitrag"') });
  const { written, refused } = await compile(directory, options);
  expect(written.sort()).toEqual(['blog', 'shop'].map((app) => `build/${app}/locale/de/LC_MESSAGES/app.mo`));
  expect(refused).toEqual([]);
});
