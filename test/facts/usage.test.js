import { describe, expect, test } from 'vitest';
import { checkFiles, findings } from '../support/check.js';
import { manifest, po } from '../support/project.js';

const app = (code, more = {}) => ({
  'package.json': manifest('i18next@^25'),
  'locales/en.json': { dock: { open: 'Dock open', shut: 'Dock shut' } },
  'src/app.js': `import { t } from 'i18next';\nt('dock.open');\n${code}\n`,
  ...more,
});
const ORPHAN = ['warning orphan-keys locales/en.json:4 dock.shut'];

describe('what keeps a key from being an orphan', () => {
  test.each([
    ['a dynamic key with its prefix', app('t(`dock.${state}`);')],
    ['a dynamic key with its ending', app('t(`${place}.shut`);')],
    ['a string, where a key is a variable', app("t(key); const table = ['dock.shut'];")],
    [
      'a value in a data file, where a key is a variable',
      app('t(key);', { 'src/menu.json': [{ label: 'dock.shut' }] }),
    ],
    ['a comment', app('// dock.shut comes back in spring')],
    ['a test', app('', { 'src/app.test.js': "expect(label).toBe(t('dock.shut'));" })],
    ['a language that is not read', app('', { 'server/main.go': 'reply("dock.shut")' })],
    ['a prefix in a language that is not read', app('', { 'views/dock.pug': 'p= t(`dock.${state}`)' })],
    ['an ignored file', app('', { '.i18nignore': 'old/\n', 'old/app.js': "t('dock.shut'); t('gone');" })],
    ['keepKeys', app('', { 'i18n-gate.config.json': { keepKeys: ['*.sh*'] } })],
  ])('%s', async (_, files) => {
    expect(findings(await checkFiles(files))).toEqual([]);
  });

  test.each([
    ['nothing', app('')],
    ['a string that no call could be handed', app("emit('dock.shut');")],
    ['another prefix', app('t(`pier.${state}`);')],
    ['a variable key with no such string', app('t(key);')],
    ['build output', app('', { 'dist/app.js': "t('dock.shut');" })],
  ])('not %s', async (_, files) => {
    expect(findings(await checkFiles(files))).toEqual(ORPHAN);
  });

  test('with no code, nothing is an orphan', async () => {
    expect(findings(await checkFiles({ 'locales/en.json': { a: 'Dock open' } }))).toEqual([]);
  });

  test('a PO entry from a language that is not read is none', async () => {
    const report = await checkFiles({
      'po/app.pot': po(
        '',
        '#: ui/main.ui:3\nmsgid "Hoist"\nmsgstr ""\n\n#: app.js:1\nmsgid "Lower"\nmsgstr ""\n\n#: app.js:2\nmsgid "Reef"\nmsgstr ""',
      ),
      'app.js': "gettext('Lower');\n",
    });
    expect(findings(report)).toEqual(['warning orphan-keys po/app.pot:15 Reef']);
  });
});

describe('missing keys', () => {
  test('a group is no text', async () => {
    const report = await checkFiles(app("t('dock'); t('dock.shut');"));
    expect(findings(report)).toEqual(['error missing-key src/app.js:3 dock']);
    expect(report.diagnostics[0].message).toContain('group');
  });

  test('names that objects inherit are ordinary keys', async () => {
    const report = await checkFiles(
      app("t('__proto__'); t('constructor');", {
        'locales/en.json': '{"dock": {"open": "Dock open"}, "__proto__": "A prototype"}',
      }),
    );
    expect(findings(report)).toEqual(['error missing-key src/app.js:3 constructor']);
  });

  test('a catalog module that takes a part from elsewhere may have any key there', async () => {
    const module = "import pier from './pier';\nexport default { dock: { open: 'Dock open' }, pier };\n";
    const { 'locales/en.json': _, ...files } = app("t('pier.long'); t('quay');", { 'locales/en.js': module });
    expect(findings(await checkFiles(files)).filter((line) => line.startsWith('error'))).toEqual([
      'error missing-key src/app.js:3 quay',
    ]);
  });

  test('where nearly no key is in any catalog, other catalogs are suspected and none is an error', async () => {
    const { summary } = await checkFiles(
      app(Array.from({ length: 25 }, (_, index) => `t('elsewhere.k${index}');`).join('\n')),
    );
    expect([summary.errors, summary.warnings]).toEqual([0, 26]);
  });

  test('a configured function is read by its notation', async () => {
    const report = await checkFiles(
      app("ui.say(1, 'dock.shut'); ui.say(1, 'gone'); other.say(1, 'foreign');", {
        'i18n-gate.config.json': { functions: ['ui.say:2'] },
      }),
    );
    expect(findings(report)).toEqual(['error missing-key src/app.js:3 gone']);
  });
});

test('modules that an index puts together are one tree', async () => {
  const locale = (id, rope) => ({
    [`locales/${id}/index.ts`]:
      "import gear from './gear/index.js';\nexport default Object.freeze({ translation: { ship_gear: gear } });",
    [`locales/${id}/gear/index.ts`]: `import ropes from './ropes';\nexport default { ...ropes, anchor: 'Anchor ${id}' };`,
    [`locales/${id}/gear/ropes.ts`]: `export default { rope: '${rope}' };`,
  });
  const report = await checkFiles({
    'package.json': manifest('i18next@^25'),
    ...locale('en', 'Rope of {{length}}'),
    ...locale('de', 'Ein Tau'),
    'app.js': "import { t } from 'i18next';\nt('ship_gear.rope', { length }); t('ship_gear.anchor'); t('gear.rope');",
  });
  expect(findings(report)).toEqual([
    'error missing-key app.js:2 gear.rope',
    'error placeholder-mismatch locales/de/gear/ropes.ts:1 translation.ship_gear.rope',
  ]);
});

describe('ignore comments', () => {
  test.each([
    ['// i18n-gate-ignore-next-line', 0],
    ['/* i18n-gate-ignore-next-line missing-key, jsx-text */', 0],
    ['// i18n-gate-ignore-next-line because the server adds it', 0],
    ['// i18n-gate-ignore-file missing-key', 0],
    ['// i18n-gate-ignore-next-line jsx-text', 1],
    ['// i18n-gate-ignore-next-line mising-key', 1],
    ['// i18n-gate-ignore-next-line\n', 1],
    ["log('i18n-gate-ignore-file');", 1],
  ])('%j leaves %i errors', async (comment, errors) => {
    expect((await checkFiles(app(`t('dock.shut');\n${comment}\nt('gone');`))).summary.errors).toBe(errors);
  });
});

describe('plural suffixes', () => {
  test('a lone _other answers a call with a count', async () => {
    const en = { dock: { open: 'Dock open' }, fleet_other: 'Some boats' };
    expect(findings(await checkFiles(app("t('fleet', { count });", { 'locales/en.json': en })))).toEqual([]);
  });

  test('keys that only look like plural forms stay apart', async () => {
    const en = {
      step_one: 'Cast off',
      step_two: 'Set sail',
      reason_other: 'Another reason',
      level_1: 'Deck',
      knot_one: '{{count}} knot',
      knot_other: '{{count}} knots',
    };
    const report = await checkFiles({ 'package.json': manifest('i18next@^25'), 'locales/en.json': en });
    expect(report.summary.keysChecked).toBe(5);
  });
});
