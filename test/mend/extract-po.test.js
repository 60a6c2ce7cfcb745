import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import gettextParser from 'gettext-parser';
import { describe, expect, test } from 'vitest';
import { check } from '../../src/check/check.ts';
import { accountOf } from '../../src/mend/extract/account.ts';
import { makeProject, manifest, po, writeFiles } from '../support/project.js';
import { findTool } from '../support/tools.js';
import { entriesIn, extract, msgfmtCheck, read } from './support.js';

const msgfmt = findTool('msgfmt');
const msgmerge = findTool('msgmerge');

const POT = 'locale/messages.pot';
const DE = 'locale/de/LC_MESSAGES/messages.po';
const EN = 'locale/en/LC_MESSAGES/messages.po';

const python = (...lines) => ['from gettext import gettext as _, ngettext, pgettext', ...lines, ''].join('\n');
const entry = (id, text = '', comments = '') => `${comments}msgid "${id}"\nmsgstr "${text}"\n`;
const catalog = (locale, ...entries) => po(locale, entries.join('\n'));

/** A project whose template and German catalog hold these translations. */
function project(code, translations, files) {
  const pairs = Object.entries(translations);
  return makeProject({
    'app.py': python(...code),
    [POT]: catalog('', ...pairs.map(([id]) => entry(id))),
    [DE]: catalog('de', ...pairs.map(([id, text]) => entry(id, text))),
    ...files,
  });
}

test('new messages reach the template and each locale, and check then finds none', async () => {
  const code = ['_("Save")', '# Translators: a verb', 'pgettext("menu", "Open")', 'ngettext("A day", "Days", n)'];
  const directory = project(code, { Save: 'Sichern' }, { [EN]: catalog('en', entry('Save')) });
  await extract(directory);
  const added = (open, day, days) =>
    `\n#. Translators: a verb\n#: app.py:4\nmsgctxt "menu"\nmsgid "Open"\nmsgstr "${open}"\n` +
    `\n#: app.py:5\nmsgid "A day"\nmsgid_plural "Days"\nmsgstr[0] "${day}"\nmsgstr[1] "${days}"\n`;
  expect(entriesIn(directory, POT)).toBe(entry('Save') + added('', '', ''));
  expect(entriesIn(directory, DE)).toBe(entry('Save', 'Sichern') + added('', '', ''));
  expect(entriesIn(directory, EN)).toBe(entry('Save') + added('Open', 'A day', 'Days'));
  const { diagnostics } = await check({ directory });
  expect(diagnostics.map(({ rule }) => rule)).not.toContain('unextracted-message');
});

describe('a reworded message', () => {
  const reworded = () => project(['_("Delete these files")'], { 'Delete this file': 'Datei löschen' });

  test('takes the old translation as fuzzy, and the old entry turns obsolete', async () => {
    const directory = reworded();
    await extract(directory);
    expect(entriesIn(directory, DE)).toBe(
      '#~ msgid "Delete this file"\n#~ msgstr "Datei löschen"\n\n' +
        entry('Delete these files', 'Datei löschen', '#: app.py:2\n#, fuzzy\n#| msgid "Delete this file"\n'),
    );
    expect(read(directory, POT)).not.toContain('Delete this file');
  });

  test.each([undefined, 0.9])('starts empty with a threshold of %s', async (fuzzyThreshold) => {
    const directory = reworded();
    await extract(directory, { fuzzyThreshold });
    expect(entriesIn(directory, DE)).toContain(entry('Delete these files', '', '\n#: app.py:2\n'));
  });

  test('passes its new outer white space on to the translation', async () => {
    const directory = project(['_("Please click ")'], { 'Please click': 'Bitte klicken' });
    await extract(directory);
    expect(read(directory, DE)).toContain(entry('Please click ', 'Bitte klicken '));
  });

  test('gets its own translation back when the wording returns', async () => {
    const directory = reworded();
    await extract(directory);
    writeFiles(directory, { 'app.py': python('_("Delete this file")') });
    await extract(directory);
    expect(entriesIn(directory, DE)).toBe(
      entry('Delete this file', 'Datei löschen', '#: app.py:2\n') +
        '\n#, fuzzy\n#~| msgid "Delete this file"\n#~ msgid "Delete these files"\n#~ msgstr "Datei löschen"\n',
    );
  });

  test('where users see fuzzy texts, takes none from a message in use or with other placeholders', async () => {
    const directory = makeProject({
      'package.json': manifest('@polingo/core'),
      'src/a.js': `import { createPolingo } from '@polingo/core';
        const p = createPolingo(); p.t('Enable sound'); p.t('Disable sound'); p.t('Welcome back, {user}', { user });`,
      'locales/de/messages.po': catalog(
        'de',
        entry('Enable sound', 'Ton an'),
        entry('Welcome back, {name}', 'Hallo {name}'),
      ),
    });
    const { changes } = await extract(directory);
    expect(changes[0].tally).toMatchObject({ added: ['Disable sound', 'Welcome back, {user}'], fuzzy: [] });
  });
});

test('a message that gains a plural keeps its text as fuzzy, and the file gains Plural-Forms', async () => {
  const files = { [DE]: po('de', entry('A day', 'Ein Tag'), '') };
  const directory = project(['ngettext("A day", "Days", n)'], { 'A day': '' }, files);
  await extract(directory);
  expect(read(directory, DE)).toBe(
    po(
      'de',
      '#, fuzzy\n#| msgid "A day"\nmsgid "A day"\nmsgid_plural "Days"\nmsgstr[0] "Ein Tag"\nmsgstr[1] "Ein Tag"',
    ),
  );
});

test.each([
  ['#: app.py:9\n', '#: app.py:2\n#: app.py:3\n'],
  ['#: app.py:3 app.py:2\n', '#: app.py:3 app.py:2\n'],
  ['#: app.py:2 gone.py:1\n', '#: app.py:2 app.py:3\n'],
  ['#: app.py\n', '#: app.py\n'],
  ['#: ../../../app.py:9\n', '#: ../../../app.py:2\n#: ../../../app.py:3\n'],
  ['#: app.py:2 main.c:7\n', '#: app.py:2 app.py:3 main.c:7\n'],
])('references %j become %j', async (before, after) => {
  const files = { [DE]: catalog('de', entry('Save', 'Sichern', `# checked\n${before}#, fuzzy\n`)), 'main.c': '' };
  const directory = project(['_("Save")', '_("Save")'], { Save: '' }, files);
  await extract(directory);
  expect(entriesIn(directory, DE)).toBe(entry('Save', 'Sichern', `# checked\n${after}#, fuzzy\n`));
});

describe('bytes', () => {
  const latin = catalog('de', 'msgid   "Size"\nmsgstr ""\n"Grö"\n"ße"').replace('UTF-8', 'ISO-8859-1');

  test('charset, line ends and odd wrapping stay', async () => {
    const before = latin.replaceAll('\n', '\r\n');
    const directory = project(['_("Size")', '_("Café")'], { Size: '' }, { [DE]: Buffer.from(before, 'latin1') });
    await extract(directory);
    expect(read(directory, DE, 'latin1')).toBe(`${before}\r\n#: app.py:3\r\nmsgid "Café"\r\nmsgstr ""\r\n`);
  });

  test('a text that the charset lacks leaves the file alone', async () => {
    const directory = project(['_("Size")', '_("Wait…")'], { Size: '' }, { [DE]: Buffer.from(latin, 'latin1') });
    const { refusals } = await extract(directory);
    expect(refusals.map(({ message }) => message)).toEqual([expect.stringContaining('has no "…"')]);
    expect(read(directory, DE, 'latin1')).toBe(latin);
  });

  test.each([DE, POT])('%s is never rewritten if it does not parse', async (path) => {
    const directory = project(['_("New")'], { Old: 'Alt' }, { [path]: catalog('de', 'msgid "Old\nmsgstr ""') });
    const { changes, refusals } = await extract(directory, { prune: true });
    expect(refusals.map((refusal) => refusal.path)).toEqual([path]);
    expect(changes.map((change) => change.path)).toEqual(path === POT ? [] : [POT]);
  });
});

test('a source file that does not parse makes nothing obsolete, and nothing is pruned', async () => {
  const files = {
    'broken.py': python('def (:', '_("Old")', '_("Extra")'),
    [POT]: catalog('', entry('Save'), entry('Old')),
  };
  const directory = project(['_("Save")'], { Save: 'Sichern', Old: 'Alt', Extra: 'Mehr' }, files);
  const before = read(directory, DE);
  await extract(directory, { prune: true });
  expect(read(directory, DE)).toBe(before);
  expect(read(directory, POT)).toContain('Old');
});

test('only --prune removes extra and obsolete entries', async () => {
  const entries = [entry('Save', 'Sichern'), entry('Extra', 'Mehr'), '#~ msgid "Old"\n#~ msgstr "Alt"'];
  const directory = project(['_("Save")'], { Save: '' }, { [DE]: catalog('de', ...entries) });
  expect((await extract(directory)).changes).toEqual([]);
  const { changes } = await extract(directory, { prune: true });
  expect(changes[0].tally.removed).toEqual(['Extra', 'Old']);
  expect(read(directory, DE)).toBe(catalog('de', entries[0]));
});

test('a message with an id of its own gets its text in the source locale, and the mark that Lingui needs', async () => {
  const directory = makeProject({
    'package.json': manifest('@lingui/core@5'),
    'src/a.js': "import { t } from '@lingui/core/macro';\nt`Save`;\nt({ id: 'cart.pay', message: 'Pay now' });\n",
    'src/locales/en.po': catalog('en', entry('Save', 'Save')),
  });
  await extract(directory);
  expect(read(directory, 'src/locales/en.po')).toContain(
    entry('cart.pay', 'Pay now', '#. js-lingui-explicit-id\n#: src/a.js:3\n'),
  );
});

test('a new domain gets a template and a file in each locale', async () => {
  const directory = makeProject({
    'mix.exs': 'defp deps, do: [{:gettext, "~> 1.0"}]\n',
    'lib/a.ex':
      'defmodule A do\n  use Gettext, backend: B\n  def a, do: {gettext("Save"), dgettext("mail", "Hi")}\nend\n',
    'priv/gettext/default.pot': catalog('', entry('Save')),
    'priv/gettext/de/LC_MESSAGES/default.po': catalog('de', entry('Save', 'Sichern')),
  });
  const { changes } = await extract(directory);
  expect(changes.map(({ path }) => path)).toEqual(['priv/gettext/de/LC_MESSAGES/mail.po', 'priv/gettext/mail.pot']);
  expect(entriesIn(directory, 'priv/gettext/mail.pot')).toBe(
    entry('Hi', '', '#: lib/a.ex:3\n#, elixir-autogen, elixir-format\n'),
  );
});

test('--languages starts a locale with its own plural forms', async () => {
  const directory = project(['ngettext("A day", "Days", n)', '_("Save")'], { Save: 'Sichern' });
  await extract(directory, { languages: ['PL', 'de'] });
  const text = read(directory, 'locale/pl/LC_MESSAGES/messages.po');
  expect(text).toContain('"Plural-Forms: nplurals=3; plural=(n == 1) ? 0 :');
  expect(text).toContain('msgid_plural "Days"\nmsgstr[0] ""\nmsgstr[1] ""\nmsgstr[2] ""\n');
  await expect(extract(directory, { languages: ['../x'] })).rejects.toThrow('locale ids');
});

test('starting a locale lists as added only the messages that are new to the project', async () => {
  const directory = project(['_("Save")', '_("Quit")'], { Save: 'Sichern' });
  const account = accountOf(await extract(directory, { languages: ['pl'] }), true);
  expect(account).toContain('locale/pl/LC_MESSAGES/messages.po: new file, 2 added');
  expect(account.filter((line) => line.startsWith('  '))).toEqual(['  "Quit"']);
});

describe('any sequence of code edits', () => {
  const IDS = [
    'Open file',
    'Open files',
    'Open the file',
    'Close',
    'Closed',
    'Say "hi"\n',
    `${'long words '.repeat(9)}ü`,
  ];
  const call = fc.record({ id: fc.constantFrom(...IDS), kind: fc.constantFrom('plain', 'plain', 'context', 'plural') });
  const step = fc.record({ calls: fc.array(call, { minLength: 1, maxLength: 6 }), isBroken: fc.boolean() });
  const written = ({ id, kind }) => {
    const text = JSON.stringify(id);
    if (kind === 'plural') return `ngettext(${text}, ${JSON.stringify(`Many: ${id}`)}, n)`;
    return kind === 'context' ? `pgettext("menu", ${text})` : `_(${text})`;
  };

  /** The first form of each entry, by context and id. */
  function translationsIn(text, parts = ['translations', 'obsolete']) {
    const parsed = gettextParser.po.parse(text.replace(/^#~\|.*\n/gm, ''));
    const entries = parts.flatMap((part) => Object.values(parsed[part] ?? {}).flatMap(Object.values));
    const filled = entries.filter(({ msgid, msgstr }) => msgid && msgstr[0]);
    return Object.fromEntries(filled.map(({ msgctxt, msgid, msgstr }) => [`${msgctxt}|${msgid}`, msgstr[0]]));
  }

  test('loses no translation, keeps what msgmerge keeps, and stays valid for msgfmt', async () => {
    let serial = 0;
    const property = fc.asyncProperty(fc.array(step, { minLength: 2, maxLength: 5 }), async (steps) => {
      const directory = project([], { Close: 'Zu' });
      for (const { calls, isBroken } of steps) {
        const before = read(directory, DE);
        const broken = isBroken ? python('def (:', '_("Close")') : '';
        writeFiles(directory, { 'app.py': python(...calls.map(written)), 'other.py': broken });
        expect((await extract(directory)).refusals).toEqual([]);
        const after = read(directory, DE);
        expect(translationsIn(after)).toMatchObject(translationsIn(before));
        if (msgfmt) msgfmtCheck(msgfmt, directory, DE);
        if (msgmerge) {
          const args = ['-q', '--no-fuzzy-matching', '-o', '-', '-', join(directory, POT)];
          const theirs = execFileSync(msgmerge, args, { input: before, encoding: 'utf8' });
          expect(translationsIn(after, ['translations'])).toMatchObject(translationsIn(theirs, ['translations']));
        }
        const translated = after.replace(/^(msgid "[\w ]+"\nmsgstr )""$/gm, (_, start) => `${start}"T${serial++}"`);
        writeFiles(directory, { [DE]: translated });
      }
    });
    await fc.assert(property, { seed: 11, numRuns: Number(process.env.PROPERTY_RUNS ?? 10) });
  }, 600_000);
});
