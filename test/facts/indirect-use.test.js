import { describe, expect, test } from 'vitest';
import { checkFiles, findings } from '../support/check.js';
import { manifest, numbered, po } from '../support/project.js';

const brief = async (files) =>
  (await checkFiles(files)).diagnostics
    .filter(({ severity }) => severity !== 'info')
    .map(({ severity, rule, key }) => `${severity} ${rule} ${key}`);

const calling = (keys) => keys.map((key) => `t('${key}');`).join('\n');
const app = (messages, code, more) => ({
  'package.json': manifest('i18next@^25'),
  'locales/en.json': messages,
  'src/app.js': `import { t } from 'i18next';\n${code}\n`,
  ...more,
});

const BERTHS = numbered('berth', 24, 'A berth');
const ALL_BERTHS = calling(Object.keys(BERTHS));

describe('a catalog of which the code loads one group', () => {
  test('is searched there, and a key that it lacks is still missing', async () => {
    const files = app({ screens: BERTHS }, `${ALL_BERTHS}\nt('crane');`);
    expect(await brief(files)).toEqual(['error missing-key screens.crane']);
  });

  test('may have its keys under two, and links between them', async () => {
    const messages = {
      main: { texts: { ...BERTHS, passes: 'Passes' }, dates: { day: 'd', both: '$t(dates:day) p' } },
      login: { texts: { ...numbered('gate', 5, 'A gate'), pass: 'Pass' } },
    };
    const others = [...Object.keys(messages.login.texts), 'passes', 'dates:both'];
    expect(
      (await brief(app(messages, `${ALL_BERTHS}\n${calling(others)}`))).filter((line) => line.startsWith('error')),
    ).toEqual([]);
  });

  test('is not assumed for a few keys that lack their prefix', async () => {
    const found = await brief(app({ screens: { a: 'A', b: 'B' } }, calling(['a', 'b'])));
    expect(found).toEqual(expect.arrayContaining(['error missing-key a', 'error missing-key b']));
  });
});

describe('an absent key that reads as a text', () => {
  const WORDS = Object.fromEntries([...'abcd'].map((letter) => [`Pier_${letter}`, `Pier_${letter}`]));

  test.each([
    ['a word among ids', BERTHS, 'Billing', ['warning unextracted-message Billing']],
    ['a word where keys are texts', { ...BERTHS, ...WORDS }, 'Billing', ['warning unextracted-message Billing']],
    ['a key in the wrong case', { ...BERTHS, billing: 'Your bills' }, 'Billing', ['error missing-key Billing']],
    ['a word among ids with capitals', numbered('Berth', 24, 'A berth'), 'Billing', ['error missing-key Billing']],
    ['a word in a small catalog', { berth: 'A berth' }, 'Billing', ['error missing-key Billing']],
    ['a dash', BERTHS, '-', []],
  ])('%s', async (_, messages, key, expected) => {
    expect(await brief(app(messages, calling([...Object.keys(messages), key])))).toEqual(expected);
  });
});

describe('keys that a call with a variable may be handed', () => {
  const MESSAGES = { open: 'Open', dock: { shut: 'Shut' }, high_tide: 'High tide' };
  const orphans = async (code) => (await brief(app(MESSAGES, `t('open');\n${code}`))).map((line) => line.split(' ')[2]);

  test.each([
    ['the start of a template', 't(key); show(`dock.${state}`);', ['high_tide']],
    ['the start of a sum', "t(key); show('dock.' + state);", ['high_tide']],
    ["a property's name", 't(key); const menu = {\n  high_tide: run,\n};', ['dock.shut']],
    [
      'none of them with no such call',
      "show('dock.' + state); const menu = {\n  high_tide: run,\n};",
      ['dock.shut', 'high_tide'],
    ],
  ])('%s', async (_, code, expected) => {
    expect(await orphans(code)).toEqual(expected);
  });

  test('a Ruby symbol', async () => {
    const files = {
      Gemfile: 'gem "rails"',
      'config/locales/en.yml': 'en:\n  label_open: Open\n  label_shut: Shut\n  label_gone: Gone\n',
      'lib/labels.rb': 'def l(key) = I18n.t(key)\nI18n.t(:label_open)\nl(:label_shut)\n',
    };
    expect(await brief(files)).toEqual(['warning orphan-keys label_gone']);
  });

  test('a string, where the file has its namespace at its top', async () => {
    const files = app({ translation: { open: 'Open', shut: 'Shut' } }, "t('open'); t(key); const table = ['shut'];");
    expect(await brief(files)).toEqual([]);
  });
});

describe('keys that other code reads', () => {
  test('many that stand as strings, as for a helper that translates', async () => {
    const notes = numbered('note', 10, 'Done');
    const code = `t('open');\n${Object.keys(notes)
      .map((key) => `notify('notes.${key}');`)
      .join('\n')}`;
    expect(await brief(app({ open: 'Open', gone: 'Gone', notes }, code))).toEqual(['warning orphan-keys gone']);
  });

  test('a whole namespace that no call names', async () => {
    const files = {
      'package.json': manifest('i18next@^25'),
      'locales/en/translation.json': { open: 'Open', gone: 'Gone' },
      'locales/en/widget.json': BERTHS,
      'src/app.js': "import { t } from 'i18next';\nt('open');",
    };
    expect(await brief(files)).toEqual(['warning orphan-keys gone']);
  });

  test("react-admin's own", async () => {
    const files = {
      'package.json': manifest('react-admin'),
      'src/i18n/en.json': { open: 'Open', gone: 'Gone', ra: { action: { undo: 'Undo' } } },
      'src/app.js': "import { t } from './i18n';\nt('open');",
    };
    expect(await brief(files)).toEqual(['warning orphan-keys gone']);
  });
});

test('vue-i18n takes a step with spaces and dots in brackets', async () => {
  const files = {
    'package.json': manifest('vue-i18n@^11'),
    'locales/en.json': { 'Dock Notes': { 'It is shut.': 'It is shut.' } },
    'src/App.vue': `<script setup>\nconst { t } = useI18n();\nt('Dock Notes["It is shut."]');\n</script>`,
  };
  expect(await brief(files)).toEqual([]);
});

test('two underscores are gettext where they come from a module of that kind', async () => {
  const files = {
    'requirements.txt': 'babel',
    'locale/app.pot': po('', 'msgid "Fog"\nmsgstr ""\n\nmsgid "Tide"\nmsgstr ""'),
    'app.py': 'from harbour.locale import _, __\n_("Fog")\n__("Tide")\n',
  };
  expect(findings(await checkFiles(files))).toEqual([]);
});

describe('a t that takes a scope from its template', () => {
  const page = (keys) => `<div *texts="let t; read: 'quay'">${keys.map((key) => `{{ t('${key}') }}`).join('')}</div>`;
  const run = (count, library) => {
    const quay = numbered('berth', count, 'A berth');
    const code = `import { t } from '${library ?? './i18n'}';\n${calling(Object.keys(BERTHS).map((key) => `all.${key}`))}`;
    const scoped = library
      ? { 'src/quay.js': `import { t } from '${library}';\n${calling(Object.keys(quay))}` }
      : { 'src/quay.html': page(Object.keys(quay)) };
    return brief({
      'package.json': manifest(library ?? 'left-pad'),
      'i18n/en.json': { all: BERTHS, quay },
      'src/a.js': code,
      ...scoped,
    });
  };

  test('is known by many keys that lack their start', async () => {
    expect(await run(10)).toEqual([]);
  });

  test('but not by a few, nor under a library that is known', async () => {
    expect(await run(3)).toContain('error missing-key berth0');
    expect(await run(10, 'i18next')).toContain('error missing-key berth0');
  });
});

test("a message between Twig's tags is in use", async () => {
  const files = {
    'composer.json': {},
    'locale/app.pot': po(
      '',
      ['Fog', 'High tide', 'Gone'].map((id) => `#: a.php:1\nmsgid "${id}"\nmsgstr ""`).join('\n\n'),
    ),
    'a.php': "<?php echo _('Fog');",
    'templates/quay.html': '<p>{% trans %}High tide{% endtrans %}</p>',
  };
  expect(await brief(files)).toEqual(['warning orphan-keys Gone']);
});

test.each(['', "import i18n from 'i18next';\ni18n.init({ resources });"])(
  "a namespace may be a group of the locale's one file, case %#",
  async (setup) => {
    const files = {
      'src/setup.js': setup,
      'package.json': manifest('react-i18next', 'i18next@^25'),
      'locales/en/translation.json': { dock: { open: 'Open', shut: 'Shut' } },
      'src/app.js': `import { useTranslation } from 'react-i18next';\nconst { t } = useTranslation('dock');\n${calling(['open', 'gone'])}\nt('late', { ns: 'added' });`,
    };
    expect(await brief(files)).toEqual(['error missing-key dock.gone', 'warning orphan-keys dock.shut']);
  },
);

test('a key that stops at its separator is not missing', async () => {
  expect(await brief(app({ dock: { open: 'Open' } }, "t(`dock.${wide ? 'open' : ''}`);"))).toEqual([]);
});

test.each(['#', '_'])("an unknown library may join a plural's form with %s", async (joint) => {
  const files = (values) => ({
    'locales/en.json': { [`oar${joint}one`]: 'An oar', [`oar${joint}other`]: 'Oars' },
    'src/app.js': `import { t } from './i18n';\nt('oar'${values});`,
  });
  expect(await brief(files(', { count }'))).toEqual([]);
  expect(await brief(files(''))).toContain('error missing-key oar');
});

test("a script may ask for the server's messages", async () => {
  const files = {
    Gemfile: 'gem "rails"',
    'config/locales/en.yml': 'en:\n  dock:\n    open: Open\n',
    'config/units/locales/en.yml': 'metre: Metre\n',
    'app/javascript/dock.js': "I18n.t('dock.open');\nI18n.t('metre');",
  };
  expect(await brief(files)).toEqual([]);
});

test("a key under the name of a package in the project's scope is that package's", async () => {
  const files = (name) => ({
    'package.json': { name, ...manifest('react-intl@^7', '@quay/forms') },
    'locales/en.json': { open: 'Open' },
    'src/app.js':
      "export default (intl) => [intl.formatMessage({ id: 'open' }), intl.formatMessage({ id: 'ui-forms.save' })];",
  });
  expect(await brief(files('@quay/berths'))).toEqual([]);
  expect(await brief(files('berths'))).toEqual(['error missing-key ui-forms.save']);
});

test('a lone dot asks Rails for all messages', async () => {
  const files = {
    Gemfile: 'gem "rails"',
    'config/locales/en.yml': 'en:\n  open: Open\n',
    'lib/texts.rb': "I18n.t('.').to_json",
  };
  expect(await brief(files)).toEqual([]);
});

test('an unknown library may take its values under an option', async () => {
  const files = (values) => ({
    'locales/en.json': { tide: 'At {time}' },
    'src/app.js': `import { t } from './i18n';\nt('tide', { values: { ${values} } });`,
  });
  expect([await brief(files('time')), await brief(files('hour'))]).toEqual([
    [],
    ['warning missing-interpolation tide'],
  ]);
});
