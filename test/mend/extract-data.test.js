import { expect, test } from 'vitest';
import { check } from '../../src/check/check.ts';
import { findings } from '../support/check.js';
import { makeProject, manifest } from '../support/project.js';
import { extract, read } from './support.js';

const json = (directory, path) => JSON.parse(read(directory, path));

function i18next(code, files, version = '23') {
  return makeProject({
    'package.json': manifest(`i18next@${version}`),
    'src/app.js': `import { t } from 'i18next';\n${code}\n`,
    ...files,
  });
}

test('a key with a default goes into the source catalog alone; one with none stays missing', async () => {
  const directory = i18next(`t('cart.title'); t('cart.empty', 'Nothing here'); t('cart.pay'); t('cart.none', '');`, {
    'locales/en.json': { cart: { title: 'Cart' } },
    'locales/de.json': { cart: { title: 'Korb' } },
  });
  const { changes, leftOut } = await extract(directory);
  expect(changes.map(({ path }) => path)).toEqual(['locales/en.json']);
  expect(json(directory, 'locales/en.json')).toEqual({ cart: { title: 'Cart', empty: 'Nothing here' } });
  expect(leftOut.map(({ resolved }) => resolved.use.key)).toEqual(['cart.pay', 'cart.none']);
  expect(findings(await check({ directory }))).toContain('error missing-key src/app.js:2 cart.pay');
});

test('a flat file stays flat, and a sentence is never split', async () => {
  const directory = i18next(`t('a.b'); t('a.c', 'C'); t('Saved. Well done.');`, { 'locales/en.json': { 'a.b': 'B' } });
  await extract(directory);
  expect(Object.keys(json(directory, 'locales/en.json'))).toEqual(['a.b', 'a.c', 'Saved. Well done.']);
});

test('a library that reads only flat files gets flat keys', async () => {
  const directory = makeProject({
    'package.json': manifest('react-intl'),
    'src/app.jsx': `import { FormattedMessage as M } from 'react-intl';
      export default () => <><M id="title" /><M id="cart.empty" defaultMessage="Empty" /></>;`,
    'lang/en.json': { title: 'Shop' },
  });
  await extract(directory);
  expect(json(directory, 'lang/en.json')).toEqual({ title: 'Shop', 'cart.empty': 'Empty' });
});

test.each([
  ['23', { day_one: '{{count}} d', day_other: '{{count}} d' }],
  ['19', { day: '{{count}} d', day_plural: '{{count}} d' }],
])('a plural is written as i18next %s stores it', async (version, expected) => {
  const files = { 'locales/en.json': { a: 'A' } };
  const directory = i18next(`t('a'); t('day', { count, defaultValue: '{{count}} d' });`, files, version);
  await extract(directory);
  expect(json(directory, 'locales/en.json')).toEqual({ a: 'A', ...expected });
});

test('a key goes to the file of its namespace, which is started if need be', async () => {
  const directory = i18next(`t('common:a'); t('common:b', 'B'); t('c', { ns: 'shop', defaultValue: 'C' });`, {
    'locales/en/common.json': { a: 'A' },
    'locales/de/common.json': { a: 'Ä' },
  });
  await extract(directory, { languages: ['fr'] });
  expect(json(directory, 'locales/en/common.json')).toEqual({ a: 'A', b: 'B' });
  expect(json(directory, 'locales/en/shop.json')).toEqual({ c: 'C' });
  expect(json(directory, 'locales/fr/common.json')).toEqual({});
});

test('a file of descriptors gets a descriptor', async () => {
  const directory = makeProject({
    'package.json': manifest('react-intl'),
    'src/app.jsx': `import { FormattedMessage as M } from 'react-intl';
      export default () => <><M id="a" /><M id="b" defaultMessage="B" /></>;`,
    'lang/en.json': { a: { defaultMessage: 'A', description: 'Title' }, old: { defaultMessage: 'O', description: '' } },
  });
  await extract(directory, { prune: true });
  expect(json(directory, 'lang/en.json')).toEqual({
    a: { defaultMessage: 'A', description: 'Title' },
    b: { defaultMessage: 'B' },
  });
});

test("a package's new key goes to the catalog that it inherits", async () => {
  const directory = makeProject({
    'package.json': { workspaces: ['packages/*'] },
    'packages/texts/package.json': { name: 'texts', ...manifest('i18next') },
    'packages/texts/locales/en.json': { a: 'A' },
    'packages/app/package.json': manifest('i18next', 'texts'),
    'packages/app/src/app.js': "import { t } from 'i18next';\nt('a'); t('b', 'B');\n",
  });
  await extract(directory);
  expect(json(directory, 'packages/texts/locales/en.json')).toEqual({ a: 'A', b: 'B' });
});

test('a text is never replaced by a group', async () => {
  const directory = i18next(`t('cart'); t('cart.title', 'Title');`, { 'locales/en.json': { cart: 'Cart' } });
  const { changes, leftOut } = await extract(directory);
  expect([changes, leftOut.length]).toEqual([[], 1]);
});

test('a Rails key goes to the file that has its group', async () => {
  const directory = makeProject({
    Gemfile: "gem 'rails'\n",
    'app/models/a.rb': "I18n.t('hello')\nI18n.t('mail.subject')\nI18n.t('mail.footer', default: 'Bye')\n",
    'config/locales/en.yml': 'en:\n  hello: Hello\n',
    'config/locales/mail.en.yml': 'en:\n  mail:\n    subject: Hi # short\n',
  });
  await extract(directory);
  expect(read(directory, 'config/locales/mail.en.yml')).toBe(
    'en:\n  mail:\n    subject: Hi # short\n    footer: Bye\n',
  );
});

test('i18nline gets new texts in default.json too', async () => {
  const directory = makeProject({
    'package.json': manifest('i18nline'),
    'src/app.js': "I18n.t('a.b', 'B'); I18n.t('My Account');\n",
    'src/i18n/default.json': { en: { a: { b: 'B' } } },
    'src/i18n/en.json': { en: { a: { b: 'Reworded' } } },
  });
  await extract(directory);
  const added = { my_account_eaa27c3a: 'My Account' };
  expect(json(directory, 'src/i18n/default.json')).toEqual({ en: { a: { b: 'B' }, ...added } });
  expect(json(directory, 'src/i18n/en.json')).toEqual({ en: { a: { b: 'Reworded' }, ...added } });
});

test('a catalog that is code is not written, and the message says what to add', async () => {
  const directory = i18next(`t('a'); t('b', 'B');`, { 'src/locales/en.js': "export default { a: 'A' };\n" });
  const { changes, refusals } = await extract(directory);
  expect([changes, refusals[0].message]).toEqual([[], expect.stringContaining('By hand, add "b".')]);
});

test('--prune removes orphans and extra keys, but none that code could reach or that is to be kept', async () => {
  const directory = i18next("t('used'); t(`status.${s}`); t('onlyGerman'); t('day', { count });", {
    'i18n-gate.config.json': { keepKeys: ['kept*'] },
    'src/broken.js': "t('unread' ((",
    'locales/en.json': {
      used: 'U',
      old: { a_one: 'A', a_other: 'As' },
      status: { on: 'On' },
      day_other: '{{count}} d',
    },
    'locales/pl.json': {
      ...{ used: 'U', old: { a_one: 'A', a_few: 'A' }, status: { off: 'Off' }, day_few: 'D' },
      ...{ onlyGerman: 'G', extra: 'E', unread: 'R', kept1: 'K' },
    },
  });
  expect((await extract(directory)).changes).toEqual([]);
  await extract(directory, { prune: true });
  expect(Object.keys(json(directory, 'locales/en.json'))).toEqual(['used', 'status', 'day_other']);
  expect(Object.keys(json(directory, 'locales/pl.json')).join(' ')).toBe('used status day_few onlyGerman unread kept1');
});
