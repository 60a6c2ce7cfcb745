import { describe, expect, test } from 'vitest';
import { check } from '../../src/check/check.ts';
import { checkFiles, findings } from '../support/check.js';
import { makeRepository, manifest, po } from '../support/project.js';

const EN = { tide: 'High water at {time}', fog: 'Fog in the bay' };
const DE = { tide: 'Hochwasser um {zeit}', fog: 'Nebel in der Bucht' };
const catalogsOf = (report) =>
  report.projects.flatMap(({ catalogs }) => catalogs.map(({ filePath, locale }) => `${locale} ${filePath}`));

describe('layouts that are found with no configuration', () => {
  test.each([
    ['lang/en.json', 'lang/de.json'],
    ['public/locales/en/sea.json', 'public/locales/de/sea.json'],
    ['i18n/en/pages/sea.json', 'i18n/de/pages/sea.json'],
    ['locales/sea/en.json', 'locales/sea/de.json'],
    ['src/i18n/sea.en.json', 'src/i18n/sea.de.json'],
    ['res/messages_en.json', 'res/messages_de.json'],
    ['src/lang/en.json', 'src/lang/translated/de.json'],
    ['src/copy/en.json', 'src/copy/de.json'],
    ['locales/en/id.json', 'locales/de/id.json'],
  ])('%s and %s', async (source, translation) => {
    const report = await checkFiles({ [source]: EN, [translation]: DE });
    expect(findings(report)).toEqual([`error placeholder-mismatch ${translation}:2 tide`]);
  });

  test('what lies beside the catalogs, or is named after languages elsewhere, is none', async () => {
    const report = await checkFiles({
      'locales/en.json': EN,
      'locales/de.json': EN,
      'locales/app.json': { name: 'Tides' },
      'locales/progress.json': { de: 100 },
      'data/ports/en.json': { name: 'Hull' },
      'data/ports/fr.json': { name: '{broken' },
      'test/locales/en.json': '{',
      'dist/locales/en.json': '{',
      'src/vendor/picker/i18n/en.json': '{',
    });
    expect(catalogsOf(report)).toEqual(['de locales/de.json', 'en locales/en.json']);
    expect(findings(report)).toEqual([]);
  });

  test('a template far from its PO files is their source', async () => {
    const report = await checkFiles({
      'build-aux/tides.pot': po('', 'msgid "Ebb"\nmsgstr ""\n\nmsgid "Flood"\nmsgstr ""'),
      'app/po/de.po': po('de', 'msgid "Ebb"\nmsgstr "Ebbe"'),
    });
    expect(findings(report)).toEqual(['warning missing-translations build-aux/tides.pot:9 Flood']);
  });

  test('Rails loads every YAML file of its folder, whatever it is called', async () => {
    const report = await checkFiles({
      Gemfile: 'gem "rails"\n',
      'config/locales/en.yml': 'en:\n  ebb: Ebb tide\n',
      'config/locales/de.yml': 'de:\n  ebb: Ebbe\n',
      'config/locales/views/harbour.yml': 'en:\n  flood: Flood at %{time}\nde:\n  flood: Flut um %{zeit}\n',
      'app/models/tide.rb': 'I18n.t("ebb")\nI18n.t("flood", time: 1)\n',
    });
    expect(findings(report)).toEqual(['error placeholder-mismatch config/locales/views/harbour.yml:4 flood']);
  });

  test('a project whose catalogs all stand inside its components', async () => {
    const block = JSON.stringify({ en: EN, de: DE }, null, 1);
    const component = `<template>{{ $t('tide', { time }) }} {{ $t('fog') }} {{ $t('shared') }}</template>\n<i18n>\n${block}\n</i18n>\n`;
    const report = await checkFiles({ 'package.json': manifest('vue-i18n@^11'), 'src/Tide.vue': component });
    expect(findings(report)).toEqual(['error placeholder-mismatch src/Tide.vue:9 tide']);
  });

  test('a YAML file that was copied from another language and still stands under its name', async () => {
    const report = await checkFiles({
      Gemfile: 'gem "rails"\n',
      'config/locales/en.yml': 'en:\n  ebb: Ebb tide\n',
      'config/locales/de.yml': 'en:\n  ebb: Ebbe\n',
    });
    expect(findings(report)).toEqual(['warning catalog-header config/locales/de.yml:1']);
  });

  test('nothing to check is no pass', async () => {
    await expect(checkFiles({ 'package.json': {} })).rejects.toThrow(/No translation catalogs.*"catalogs"/);
  });
});

describe('the source locale', () => {
  const sourceOf = async (files) => (await checkFiles(files)).projects[0].sourceLocale;

  test('is English in any spelling, else the fullest catalog', async () => {
    expect(await sourceOf({ 'locales/en_US.json': EN, 'locales/de.json': DE })).toBe('en_US');
    expect(await sourceOf({ 'locales/de.json': DE, 'locales/fr.json': { fog: 'Brume' } })).toBe('de');
  });

  test('is the parent of one that only overlays it', async () => {
    const files = {
      'locales/en.json': EN,
      'locales/en-GB.json': { fog: 'Haar' },
      'i18n-gate.config.json': { sourceLocale: 'en-GB' },
    };
    expect(await sourceOf(files)).toBe('en');
  });

  test('is the keys themselves where they are sentences and no catalog is English', async () => {
    const report = await checkFiles({
      'package.json': manifest('i18next@^25'),
      'locales/de.json': { 'High water at {{time}}': 'Hochwasser um {{zeit}}, lange erwartet' },
      'locales/fr.json': { 'High water at {{time}}': 'Pleine mer à {{time}}' },
    });
    expect(findings(report)).toEqual(['error placeholder-mismatch locales/de.json:2 High water at {{time}}']);
  });

  test('must have a catalog where the configuration names it', async () => {
    await expect(sourceOf({ 'locales/en.json': EN, 'i18n-gate.config.json': { sourceLocale: 'sv' } })).rejects.toThrow(
      /"sourceLocale" is "sv"/,
    );
  });
});

describe('monorepos', () => {
  const calls = (...keys) => `import { t } from 'i18next';\n${keys.map((key) => `t('${key}');\n`).join('')}`;
  const workspace = {
    'package.json': { workspaces: ['*'] },
    'kit/package.json': { name: 'kit', ...manifest('i18next@^25') },
    'kit/locales/en.json': { close: 'Close it', unused: 'Never shown' },
    'shop/package.json': manifest('kit', 'i18next@^25'),
    'shop/locales/en.json': { buy: 'Buy it' },
    'shop/app.js': calls('buy', 'close', 'print'),
    'office/package.json': manifest('i18next@^25'),
    'office/locales/en.json': { print: 'Print it' },
    'office/app.js': calls('print'),
  };

  test('a package has its own keys and those of what it depends on', async () => {
    expect(findings(await checkFiles(workspace))).toEqual([
      'error missing-key shop/app.js:4 print',
      'warning orphan-keys kit/locales/en.json:3 unused',
    ]);
  });

  test('a package with no catalogs uses those of the apps that depend on it', async () => {
    const report = await checkFiles({
      ...workspace,
      'office/package.json': manifest('forms', 'i18next@^25'),
      'office/locales/en.json': { print: 'Print it', send: 'Send it' },
      'forms/package.json': { name: 'forms' },
      'forms/form.js': calls('send'),
    });
    expect(findings(report).filter((line) => /office|forms/.test(line))).toEqual([]);
  });

  test('an unrelated package whose keys are in no catalog is not accused', async () => {
    const report = await checkFiles({
      ...workspace,
      'site/package.json': manifest('i18next@^25'),
      'site/app.js': calls('a', 'b'),
    });
    expect(findings(report).filter((line) => line.includes('site/'))).toEqual([]);
  });

  test('one folder is judged with all the repository in view, and its findings alone are given', async () => {
    const { directory } = makeRepository(workspace);
    expect(findings(await check({ directory: `${directory}/shop` }))).toEqual(['error missing-key app.js:4 print']);
    expect(findings(await check({ directory: `${directory}/kit` }))).toEqual([
      'warning orphan-keys locales/en.json:3 unused',
    ]);
  });

  test('listed projects have settings of their own', async () => {
    const projects = [
      { root: 'shop', rules: { 'missing-key': 'warning' } },
      { root: 'kit', keepKeys: ['un*'] },
    ];
    const report = await checkFiles({ ...workspace, 'i18n-gate.config.json': { projects } });
    expect(report.projects.map(({ root }) => root)).toEqual(['kit', 'shop']);
    expect(findings(report)).toEqual(['warning missing-key shop/app.js:4 print']);
  });
});
