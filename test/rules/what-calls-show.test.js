import { describe, expect, test } from 'vitest';
import { checkFiles } from '../support/check.js';
import { manifest, numbered, po } from '../support/project.js';

const verdicts = async (files) =>
  (await checkFiles(files)).diagnostics
    .filter(({ rule }) =>
      /^(?:message-syntax|missing-interpolation|plural-categories|(?:placeholder|markup|whitespace)-mismatch)$/.test(
        rule,
      ),
    )
    .map(({ severity, rule }) => `${severity} ${rule}`)
    .sort();

const pair = (libraries, source, translation, more) =>
  verdicts({
    'package.json': manifest(...libraries.split(' ')),
    'locales/en.json': { k: source },
    'locales/de.json': { k: translation },
    ...more,
  });

const SYNTAX = 'error message-syntax';
const LOST = 'error placeholder-mismatch';
const [TAG, TASTE] = ['warning markup-mismatch', 'info markup-mismatch'];

describe('double braces under i18next-icu', () => {
  const using = (jsx) => ({
    'src/A.jsx': `import { Trans } from 'react-i18next';\nimport { t } from 'i18next';\nexport default ${jsx};`,
  });

  test.each([
    ['are filled by Trans with components', '<Trans i18nKey="k" values={{ n }} components={{ b: <b /> }} />', []],
    ['but not with another value', '<Trans i18nKey="k" values={{ m }} components={{ b: <b /> }} />', [SYNTAX, SYNTAX]],
    ['nor by Trans with none', '<Trans i18nKey="k" values={{ n }} />', [SYNTAX, SYNTAX]],
    ['nor by t', "t('k', { n })", [SYNTAX, SYNTAX]],
  ])('%s', async (_, jsx, expected) => {
    expect(await pair('i18next@^25 i18next-icu', '<b>{{n}}</b> berths', '<b>{{n}}</b> Plätze', using(jsx))).toEqual(
      expected,
    );
  });
});

describe('angle brackets under react-intl', () => {
  const calling = (values) => ({ 'src/a.js': `export default (intl) => intl.formatMessage({ id: 'k' }${values});` });

  test.each([
    ['are text before version 8, with no values', 'react-intl@^7.1.0', '<unknown>', '', []],
    ['are a likely slip where the source has none', 'react-intl@^7.1.0', 'unknown', '', ['warning message-syntax']],
    ['fail with a value', 'react-intl@^7.1.0', '<unknown>', ', { n }', [SYNTAX, SYNTAX]],
    ['fail in later versions', 'react-intl@^10.0.0', '<unknown>', '', [SYNTAX, SYNTAX]],
  ])('%s', async (_, library, source, values, expected) => {
    expect(await pair(library, source, '<unbekannt>', calling(values))).toEqual(expected);
  });
});

test('a call with a count of 1 needs no value of the other branches', async () => {
  const text = '{count, plural, one {Moored {boat}} other {Moored {boats}}}';
  const run = (count) =>
    pair('react-intl@^7', text, text, {
      'src/a.js': `export default (intl) => intl.formatMessage({ id: 'k' }, { count: ${count}, boat });`,
    });
  expect([await run('1'), await run('size')]).toEqual([[], ['warning missing-interpolation']]);
});

test("Crowdin's pseudo-language is not judged", async () => {
  expect(await pair('next-intl@^4', 'See <map></map> for {pier}', 'crwdns12:0crwdne12:0')).toEqual([]);
});

test('an added value may be passed where the key stands in a table', async () => {
  const run = (code) => pair('left-pad', 'Moored', 'Liegt an {pier}', { 'src/keys.js': code });
  expect(await run("export const KEYS = { moored: 'k' };")).toEqual(['warning placeholder-mismatch']);
  expect(await run("// 'k' is old")).toEqual([LOST]);
});

describe('Rails', () => {
  const rails = (source, locale, translation, more) =>
    verdicts({
      Gemfile: 'gem "rails"\ngem "rails-i18n"',
      'config/locales/en.yml': JSON.stringify({ en: source }),
      [`config/locales/${locale}.yml`]: JSON.stringify({ [locale]: translation }),
      ...more,
    });
  const errors = (text) => ({ errors: { messages: { unlike: text } } });
  const forms = (one, other) => ({ sunk: { one, few: other, other } });

  test.each([
    ['the attribute left out of an error', errors('is unlike %{attribute}'), errors('weicht ab'), []],
    ['or added to it', errors('is odd'), errors('%{attribute} ist ungerade'), []],
    ['but not its count', errors('is over %{count}'), errors('ist zu groß'), [LOST]],
    ["nor the attribute of an application's message", { k: 'Unlike %{attribute}' }, { k: 'Weicht ab' }, [LOST]],
    [
      'what Devise offers',
      { devise: { failure: { invalid: 'Bad %{authentication_keys}' } } },
      { devise: { failure: { invalid: 'Falsche E-Mail' } } },
      [],
    ],
    ['a space for a separator', { mark: ',' }, { mark: ' ' }, []],
    ["a space in a comma's place", { last: ', and ' }, { last: ' und ' }, []],
  ])('%s', async (_, source, translation, expected) => {
    expect(await rails(source, 'de', translation)).toEqual(expected);
  });

  const SUNK = { sunk: { one: 'Sank 1 %{boat}', other: 'Sank %{count} %{boats}' } };

  test("the form for 1 and 21 may take the singular's noun", async () => {
    expect(await rails(SUNK, 'hr', forms('%{count} %{boat} tone', '%{count} %{boats} tonu'))).toEqual([]);
    expect(await rails(SUNK, 'hr', forms('%{count} tone', '%{count} %{boats} tonu'))).toEqual([LOST]);
  });

  test('one serves 1 alone in an application with no plural rules', async () => {
    const run = (more) =>
      rails(SUNK, 'hr', forms('1 %{boat} tone', '%{count} %{boats} tonu'), { 'config/application.rb': '', ...more });
    const WARNED = ['warning placeholder-mismatch'];
    expect(await run({ Gemfile: 'gem "rails"' })).toEqual([]);
    expect(
      await run({
        Gemfile: 'gem "rails"',
        'config/locales/plurals.rb': '{ hr: { i18n: { plural: { rule: RULE } } } }',
      }),
    ).toEqual(WARNED);
    expect(await run()).toEqual(WARNED);
  });
});

describe('plain HTML that a translation adds', () => {
  const vue = (template) => ({ 'src/A.vue': `<template>${template}</template>` });

  test.each([
    ['is taste where the code renders it', `<p v-html="$t('k')" />`, [TASTE]],
    ['is a fault where it does not', "<p>{{ $t('k') }}</p>", [TAG]],
    ['or where one call does not', `<p v-html="$t('k')" /><p>{{ $t('k') }}</p>`, [TAG]],
  ])('%s', async (_, template, expected) => {
    expect(await pair('vue-i18n@^11', 'A new webhook', 'Ein neuer <em>Webhook</em>', vue(template))).toEqual(expected);
  });

  test.each([
    ['{% trans "A new webhook" %}', [TASTE]],
    ['{% blocktranslate %}A new webhook{% endblocktranslate %}', [TASTE]],
  ])('is taste in %s', async (tag, expected) => {
    const files = {
      'requirements.txt': 'django',
      'locale/de/LC_MESSAGES/django.po': po('de', 'msgid "A new webhook"\nmsgstr "Ein neuer <em>Webhook</em>"'),
      'templates/page.html': `{% load i18n %}<p>${tag}</p>`,
    };
    expect(await verdicts(files)).toEqual(expected);
  });

  test('is taste where it only spells the same emphasis otherwise', async () => {
    expect(await pair('vue-i18n@^11', 'Very <strong>hot</strong>', 'Sehr <b>heiß</b>')).toEqual([TASTE]);
  });

  test('is one warning where a file or a message has it throughout', async () => {
    const floors = (count) =>
      verdicts({
        'locales/en.json': numbered('k', count, 'Floor {n}'),
        'locales/fr.json': numbered('k', count, '{n}<sup>e</sup> étage'),
      });
    expect(await floors(4)).toEqual(Array(4).fill(TAG));
    expect(await floors(5)).toEqual([...Array(4).fill(TASTE), TAG]);

    const locales = ['da', 'es', 'fr', 'it'].map((locale) => [`locales/${locale}.json`, { k: `<b>${locale}</b> {n}` }]);
    expect(await pair('left-pad', 'Pier {n}', '<b>Steg</b> {n}', Object.fromEntries(locales))).toEqual([
      ...Array(4).fill(TASTE),
      TAG,
    ]);
  });
});

test("braces in a Django template's message are text", async () => {
  const files = {
    'requirements.txt': 'django',
    'locale/django.pot': po('', '#, python-brace-format\nmsgid "Write {pier} for the pier"\nmsgstr ""'),
    'templates/page.html': '{% load i18n %}{% blocktranslate %}Write {pier} for the pier{% endblocktranslate %}',
  };
  expect(await verdicts(files)).toEqual([]);
});

test('a context named one is no plural form', async () => {
  const run = (code) =>
    verdicts({
      'package.json': manifest('i18next@^25'),
      'locales/en.json': { loop: 'Loop', loop_one: 'Loop one', loop_other: 'Loop all' },
      'locales/pl.json': { loop: 'Pętla', loop_one: 'Jeden', loop_other: 'Wszystkie' },
      'src/a.js': `import { t } from 'i18next';\n${code}`,
    });
  expect(await run("t('loop', { context: mode });")).toEqual([]);
  expect(await run("t('loop', { count });")).toEqual(['warning plural-categories']);
});

test('a translation of mere white space is named as such', async () => {
  const { diagnostics } = await checkFiles({ 'locales/en.json': { k: 'Fog' }, 'locales/de.json': { k: ' ' } });
  expect(diagnostics.map(({ message }) => message)).toEqual([
    'German holds only white space, so users will see no text.',
  ]);
});

describe('values that a translation does without', () => {
  const VUE = 'vue-i18n@^11';

  test.each([
    ['it selects on it', 'react-intl@^7', 'Top {kind}', 'Beste {kind, select, boat {Boote} other {Schiffe}}', []],
    ['but not with one branch', 'react-intl@^7', 'Top {kind}', 'Beste {kind, select, other {Schiffe}}', [LOST]],
    ["it is the source's plural ending", VUE, 'locker{plural}', 'Schränke', []],
    ['but not where it stands apart', VUE, 'No {plural} here', 'Nichts hier', [LOST]],
    ['nor any other that is joined on', VUE, 'locker{note}', 'Schränke', [LOST]],
  ])('%s', async (_, library, source, translation, expected) => {
    expect(await pair(library, source, translation)).toEqual(expected);
  });

  test('it names another message, under Transloco', async () => {
    const run = (library) =>
      verdicts({
        'package.json': manifest(library),
        'i18n/en.json': { shared: { boat: 'Boat' }, title: '{{shared.boat}}', label: 'Ship' },
        'i18n/de.json': { shared: { boat: 'Boot' }, title: 'Boot', label: '{{shared.boat}}' },
      });
    expect([await run('@jsverse/transloco'), await run('left-pad')]).toEqual([[], [LOST, LOST]]);
  });
});

test('single braces may be brackets where the catalog doubles its own', async () => {
  const run = (text) =>
    verdicts({
      'locales/en.json': { ...numbered('n', 3, text), k: 'Licence (MIT)' },
      'locales/de.json': { k: 'Lizenz {MIT}' },
    });
  expect([await run('Pier {{n}}'), await run('Pier {n}')]).toEqual([['warning placeholder-mismatch'], [LOST]]);
});

test("the forms of Nextcloud's plurals are not paired by position", async () => {
  const file = (forms) => ({ translations: { '_{n} day_::_{n} days_': forms } });
  expect(
    await verdicts({ 'l10n/en_GB.json': file(['{n} day', '{n} days']), 'l10n/de.json': file(['Ein Tag', '{n} Tage']) }),
  ).toEqual([]);
});

test('a message in MessageFormat 2 is left alone', async () => {
  const message = (variants) => `.input {$count :integer}\n.match $count\n${variants}`;
  expect(await pair('left-pad', message('one {{An oar}}\n* {{{$count} oars}}'), message('* {{Ruder}}'))).toEqual([]);
});

test.each([
  ['day singular', []],
  ['day plural', ['warning placeholder-mismatch']],
  ['days', [LOST]],
])('the count left out under the key %s', async (key, expected) => {
  expect(await verdicts({ 'lang/en.json': { [key]: '{count} day' }, 'lang/de.json': { [key]: 'Ein Tag' } })).toEqual(
    expected,
  );
});

describe('a call that passes nothing', () => {
  const run = (library, key, text, call) =>
    verdicts({
      'package.json': manifest(library),
      'locales/en.json': { [key]: text },
      'src/A.vue': `<template><p :title="${call}" /></template>`,
    });
  const [MEANT, SLIP] = [['info missing-interpolation'], ['warning missing-interpolation']];

  test.each([
    ['means it where the value stands before the call', 'k', '{n} saved', "`${n} ${$t('k')}`", MEANT],
    ['or after it', 'k', 'Saved: {n}', "`${$t('k')} ${n}`", MEANT],
    ['but not on the wrong side', 'k', 'Saved: {n}', "`${n} ${$t('k')}`", SLIP],
    ['means it where the key is the label that is left', 'Example:', 'Example: {0}', "$t('Example:')", MEANT],
    ['but not under another key', 'k', 'Example: {0}', "$t('k')", SLIP],
  ])('%s', async (_, key, text, call, expected) => {
    expect(await run('vue-i18n@^11', key, text, call)).toEqual(expected);
  });

  test("leaves a validator's placeholder to it, but not a price", async () => {
    const code = { 'src/a.js': "export default (intl) => intl.formatMessage({ id: 'k' });" };
    const both = (text) => pair('react-intl@^7', text, text, code);
    expect([await both('${path} is taken'), await both('Costs ${price}')]).toEqual([MEANT, SLIP]);
  });
});

test("a gem's own calls tell what its messages get", async () => {
  const files = (values) => ({
    Gemfile: 'gem "rails"',
    'config/locales/en.yml': 'en:\n  administrate:\n    shown: Showing all\n',
    'config/locales/de.yml': 'de:\n  administrate:\n    shown: Alle %{model}\n',
    'lib/pages.rb': `I18n.t("administrate.shown", ${values})`,
  });
  expect([await verdicts(files('model: name')), await verdicts(files('**rest'))]).toEqual([
    [],
    ['warning placeholder-mismatch'],
  ]);
});

test("the indentation before a template's closing tag is layout", async () => {
  expect(await pair('left-pad', '\n    Fog\n  ', '\nNebel')).toEqual([]);
  expect(await pair('left-pad', 'Fog: ', 'Nebel:')).toEqual(['warning whitespace-mismatch']);
});

test('a plural needs no singular where the source has only a case for 0', async () => {
  const plural = (cases) => `{n, plural, ${cases} other {Hidden (#)}}`;
  const translated = '{n, plural, =0 {Nichts} other {Versteckt (#)}}';
  expect(await pair('react-intl@^7', plural('=0 {None}'), translated)).toEqual([]);
  expect(await pair('react-intl@^7', plural('=0 {None} one {# is hidden}'), translated)).toEqual([
    'warning plural-categories',
  ]);
});

test("Rails' lone other is the one text that the source has too", async () => {
  const files = (source) => ({
    Gemfile: 'gem "rails"',
    'config/locales/en.yml': JSON.stringify({ en: { k: source } }),
    'config/locales/de.yml': JSON.stringify({ de: { k: { other: '%{count} Jahre' } } }),
  });
  expect(await verdicts(files('%{count} years'))).toEqual([]);
  expect(await verdicts(files({ one: 'A year', other: '%{count} years' }))).toEqual(['warning plural-categories']);
});
