import { execFileSync } from 'node:child_process';
import { mo } from 'gettext-parser';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import {
  compileDocument,
  compiledTables,
  declaredHeaders,
  differences,
  readCompiled,
  writeCompiled,
} from '../../src/catalogs/compiled/index.ts';
import { po } from '../support/project.js';
import { findTool } from '../support/tools.js';
import { mutations } from './mutations.js';
import { GNU, read } from './reading.js';

const SOURCE = po(
  'de',
  `msgctxt "door"\nmsgid "Open"\nmsgstr "Öffnen"

msgid "Key"\nmsgid_plural "Keys"\nmsgstr[0] "Schlüssel"\nmsgstr[1] "Schlüsseln"

msgid "Bell"\nmsgstr ""

#, fuzzy\nmsgid "Lock"\nmsgstr "Loch"

msgid "Alarm"\nmsgstr "Alarm"

#~ msgid "Mat"\n#~ msgstr "Matte"`,
);
const PLURALS = 'nplurals=2; plural=(n != 1);';
const FORMS = ['Schlüssel', 'Schlüsseln'];
const FORMATS = ['mo', 'polingo-json', 'ember-l10n-json', 'gettext.js-json', 'stonejs-json', 'lxg-json'];

const documentOf = async (source) => (await read(source, 'po', GNU)).document;
const pathFor = (format) => (format === 'mo' ? 'de.mo' : 'de.json');

async function compiled(format, source = SOURCE, options = {}) {
  const document = await documentOf(source);
  const table = compileDocument(document, format, options);
  return writeCompiled(format, [table], { pretty: false, headers: declaredHeaders(document) });
}

async function staleIn(bytes, source, path, options = {}) {
  const { format, tables } = await readCompiled(bytes, path);
  return differences(await documentOf(source), tables[0], format, options).map(({ kind, id }) => `${kind} ${id}`);
}

test.each(
  Object.entries({
    'polingo-json': {
      charset: 'utf-8',
      headers: { Language: 'de', 'Content-Type': 'text/plain; charset=UTF-8', 'Plural-Forms': PLURALS },
      translations: {
        '': {
          Key: { msgid: 'Key', msgstr: FORMS, msgid_plural: 'Keys' },
          Bell: { msgid: 'Bell', msgstr: '' },
          Lock: { msgid: 'Lock', msgstr: 'Loch' },
          Alarm: { msgid: 'Alarm', msgstr: 'Alarm' },
        },
        door: { Open: { msgid: 'Open', msgstr: 'Öffnen', msgctxt: 'door' } },
      },
    },
    'ember-l10n-json': {
      charset: 'utf-8',
      headers: { language: 'de', 'content-type': 'text/plain; charset=UTF-8', 'plural-forms': PLURALS },
      translations: {
        '': { Key: { msgid: 'Key', msgid_plural: 'Keys', msgstr: FORMS }, Lock: { msgid: 'Lock', msgstr: ['Loch'] } },
        door: { Open: { msgid: 'Open', msgctxt: 'door', msgstr: ['Öffnen'] } },
      },
    },
    'gettext.js-json': {
      '': { language: 'de', 'plural-forms': PLURALS },
      Key: FORMS,
      Alarm: 'Alarm',
      'door\u0004Open': 'Öffnen',
    },
    'stonejs-json': {
      de: {
        'plural-forms': PLURALS,
        messages: {
          Key: { '*': FORMS },
          Bell: { '*': [''] },
          Lock: { '*': ['Loch'] },
          Alarm: { '*': ['Alarm'] },
          Open: { door: ['Öffnen'] },
        },
      },
    },
    'lxg-json': {
      de: { p: '(n != 1)', t: { Key: FORMS, Bell: '', Lock: 'Loch', Alarm: 'Alarm', 'door\u0004Open': 'Öffnen' } },
    },
  }),
)('writes %s', async (format, value) => {
  expect(JSON.stringify(JSON.parse(await compiled(format)))).toBe(JSON.stringify(value));
});

describe.each(FORMATS)('%s', (format) => {
  const path = pathFor(format);

  test('is known by its shape, and is fresh as it was written', async () => {
    const source = `${SOURCE}\nmsgid "__proto__"\nmsgstr "p"\n`;
    const bytes = await compiled(format, source);
    const reading = await readCompiled(bytes, path);
    expect(reading.format).toBe(format);
    expect(reading.tables[0].entries.map(({ id }) => id)).toContain('__proto__');
    expect(await staleIn(bytes, source, path)).toEqual([]);
  });

  test.each([
    ['"Schlüsseln"', '"Schlüssel"', ['changed Key']],
    ['"Bell"\nmsgstr ""', '"Bell"\nmsgstr "Klingel"', ['absent Bell']],
    ['msgctxt "door"\nmsgid "Open"\nmsgstr "Öffnen"', '', ['surplus Open']],
    ['"Öffnen"', '""', ['changed Open']],
    ['(n != 1)', '(n > 1)', []],
    ['"Matte"', '"Teppich"', []],
  ])('after %j becomes %j', async (before, after, found) => {
    expect(await staleIn(await compiled(format), SOURCE.replace(before, after), path)).toEqual(found);
  });

  test('survives damage', async () => {
    for (const text of mutations(
      (await compiled(format)).toString('latin1'),
      ['\xff\xff\xff\x7f', '\0', '[]', '"'],
      300,
    )) {
      await expect(readCompiled(Buffer.from(text, 'latin1'), path)).resolves.not.toBeNull();
    }
  });
});

test('a fuzzy entry may be compiled or not', async () => {
  expect(await staleIn(await compiled('mo', SOURCE, { showsFuzzy: true }), SOURCE, 'de.mo')).toEqual([]);
  expect(await staleIn(await compiled('mo'), SOURCE, 'de.mo', { showsFuzzy: true })).toEqual([]);
});

test('what ember-l10n does to quotes and bars is no difference', async () => {
  const bytes = await compiled('ember-l10n-json', SOURCE.replace('Öffnen', '\\"Auf\\" \\" geht\'s'));
  expect(await staleIn(bytes, SOURCE.replace('Öffnen', '“Auf” | geht’s'), 'de.json')).toEqual([]);
});

test.each([
  [{ de: { p: '(n != 1)', t: { '_\u0004May': 'Mai', Alarm: 'Alarm' } } }, 'de.json'],
  [
    `(function() {\n var catalog = {"de":{"plural-forms":"","messages":{"Key":["Schlüssel","Schlüsseln"],"Alarm":["Alarm"],"Open":{"door":["Öffnen"]}}}};\n send("stonejs-autoload-catalogs");\n}());`,
    'de.js',
  ],
  [
    { '': { language: 'de' }, Key: ['Keys', ...FORMS], Alarm: [null, 'Alarm'], 'door\u0004Open': [null, 'Öffnen'] },
    'de.json',
  ],
])('a variant of a shape is fresh, case %#', async (value, path) => {
  const bytes = Buffer.from(typeof value === 'string' ? value : JSON.stringify(value));
  expect(await staleIn(bytes, SOURCE, path)).toEqual([]);
});

test.each([
  [{}],
  [{ '': 'empty', title: 'x' }],
  [{ headers: { name: 'Name' }, translations: { list: { title: 'x' } } }],
  [{ page: { p: 'A paragraph', t: { a: 'b' } } }],
  [{ de: { messages: { a: 'b' } } }],
])('%j is an ordinary catalog', async (value) => {
  expect(compiledTables((await read(JSON.stringify(value), 'json')).root)).toBeUndefined();
});

test('gettext-parser reads our MO', async () => {
  expect(mo.parse(await compiled('mo')).translations.door.Open.msgstr).toEqual(['Öffnen']);
});

const msgfmt = findTool('msgfmt');

describe.skipIf(!msgfmt)('against msgfmt', () => {
  const run = (input, ...options) => execFileSync(msgfmt, [...options, '-o', '-', '-'], { input });

  test('our MO has the same bytes', async () => {
    const source = `${SOURCE}\nmsgctxt ""\nmsgid "Alarm"\nmsgstr "Wecker"\n\nmsgid "🔑"\nmsgstr "a"\n\nmsgid "ﬁ"\nmsgstr "b"\n`;
    expect(await compiled('mo', source)).toEqual(run(source, '--no-hash'));
  });

  test('its MO is fresh in either byte order, in a legacy charset, and with a system-dependent format', async () => {
    const source = `${SOURCE.replace('UTF-8', 'CP850')}\n#, c-format\nmsgid "%<PRIu64> keys"\nmsgstr "%<PRIu64> Stück"\n`;
    const bytes = iconv.encode(source, 'cp850');
    for (const order of ['big', 'little']) {
      expect(await staleIn(run(bytes, `--endianness=${order}`), bytes, 'de.mo')).toEqual([]);
    }
  });
});
