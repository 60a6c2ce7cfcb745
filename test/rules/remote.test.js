import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkFiles, findings } from '../support/check.js';
import { manifest } from '../support/project.js';
import { serve } from '../support/server.js';

const code = (...calls) => `import i18next from 'i18next';\n${calls.map((call) => `i18next.t(${call});`).join('\n')}\n`;

async function checked(pattern, routes, files, options) {
  const { origin, requests } = await serve(routes);
  const config = { published: origin + pattern };
  const project = { 'package.json': manifest('i18next@25'), 'i18n-gate.config.json': config, ...files };
  const report = await checkFiles(project, options);
  return { report, found: findings(report, { infos: true }).filter((line) => /remote/.test(line)), requests };
}

const FLAT = {
  'locales/en.json': { title: 'Loans', due: { soon: 'Due soon' }, book_one: 'One book', book_other: '{{count}} books' },
  'src/app.js': code("'title'", "'due.soon'", "'due.soon'", "'book', { count }"),
};

const NAMESPACED = {
  'locales/en/home.json': { title: 'Home' },
  'locales/en/shop.json': { title: 'Shop', pay: 'Pay' },
  'src/app.js': code("'home:title'", "'shop:title'", "'shop:pay'"),
};

test.each([
  [FLAT['locales/en.json']],
  [{ en: FLAT['locales/en.json'] }],
  [{ title: 'x', 'due.soon': 'x', book_other: 'x' }],
])('%j has every key', async (published) => {
  expect((await checked('/{locale}.json', { '/en.json': published }, FLAT)).found).toEqual([]);
});

test('reports each key once, both ways', async () => {
  const published = { title: 'x', book_one: 'x', fine_one: 'x', fine_other: 'x' };
  expect((await checked('/{locale}.json', { '/en.json': published }, FLAT)).found).toEqual([
    'info unused-remote-key locales/en.json:1 fine',
    'warning missing-in-remote src/app.js:3 due.soon',
  ]);
});

test('a dynamic key keeps the published keys under its prefix', async () => {
  const files = { ...FLAT, 'src/app.js': code('`due.${when}`') };
  const { found } = await checked('/en.json', { '/en.json': { title: 'x', due: { soon: 'x', late: 'x' } } }, files);
  expect(found).toEqual(['info unused-remote-key locales/en.json:2 title']);
});

test.each([
  ['/{namespace}.json', { '/home.json': { title: 'x' }, '/shop.json': { title: 'x' } }],
  ['/all.json', { '/all.json': { home: { title: 'x' }, shop: { title: 'x' } } }],
])('judges each namespace of %s', async (pattern, routes) => {
  expect((await checked(pattern, routes, NAMESPACED)).found).toEqual(['warning missing-in-remote src/app.js:4 pay']);
});

test('file names that begin the keys are groups of one published file', async () => {
  const files = {
    ...NAMESPACED,
    'package.json': manifest('vue-i18n'),
    'src/app.js': "import { useI18n } from 'vue-i18n';\nconst { t } = useI18n();\nt('home.title');\nt('shop.pay');\n",
  };
  const { found } = await checked('/en.json', { '/en.json': { home: { title: 'x' } } }, files);
  expect(found).toEqual(['warning missing-in-remote src/app.js:4 pay']);
});

test('catalogs of another stack are not held against it', async () => {
  const server = {
    Gemfile: "gem 'rails'\n",
    'config/locales/en.yml': 'en:\n  mail: Mail\n',
    'app/views/mail/show.html.erb': "<%= t('mail') %>\n",
  };
  const { found } = await checked('/en.json', { '/en.json': FLAT['locales/en.json'] }, { ...FLAT, ...server });
  expect(found).toEqual([]);
});

test.each([[undefined], ['<html>private</html>'], ['[]']])('an answer of %j is one warning', async (answer) => {
  const { report, found } = await checked(
    '/{namespace}.json',
    { '/home.json': answer, '/shop.json': answer },
    NAMESPACED,
  );
  expect(found).toEqual(['warning missing-in-remote locales/en/home.json:1']);
  expect(JSON.stringify(report)).not.toContain('private');
});

test.each(['missing-in-remote', 'unused-remote-key'])('the example of %s gives its finding', async (rule) => {
  const page = readFileSync(new URL(`../../docs/rules/${rule}.md`, import.meta.url), 'utf8');
  const blocks = [...page.matchAll(/^```\w+ (\S+)\n(.*?)^```/gms)].map(([, path, text]) => [path, text]);
  const { 'published/en.json': published, ...files } = Object.fromEntries(blocks);
  expect((await checked('/{locale}.json', { '/en.json': published }, files)).found).toEqual([
    expect.stringContaining(rule),
  ]);
});
