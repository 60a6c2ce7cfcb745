import { describe, expect, test } from 'vitest';
import { checkFiles } from '../support/check.js';
import { manifest, numbered, po } from '../support/project.js';

const keysOf = async (files, rules) =>
  (await checkFiles(files)).diagnostics
    .filter(({ rule }) => rules.test(rule))
    .map(({ severity, rule, key }) => `${severity} ${rule} ${key}`)
    .sort();

const USAGE = /^(?:missing-key|orphan-keys|unextracted-message)$/;

test("a misspelt note in an extension's messages.json leaves its entries messages", async () => {
  const files = {
    'src/locales/en/messages.json': {
      ebb: { message: 'Ebb', description: 'The tide goes out' },
      flood: { message: 'Flood', descripton: 'The tide comes in' },
      slack: { message: 'Slack water' },
    },
    'src/tides.js': "export const names = (i18n) => [i18n.t('ebb'), i18n.t('flood'), i18n.t('slack'), i18n.t('neap')];",
  };
  expect(await keysOf(files, USAGE)).toEqual(['error missing-key neap']);
});

test('an entry of it with no text does not spoil the others', async () => {
  const berths = numbered('berth', 10, { message: 'A berth' });
  const files = {
    'locales/en/messages.json': berths,
    'locales/de/messages.json': { ...numbered('berth', 9, { message: 'Liegeplatz' }), berth9: {} },
  };
  expect(await keysOf(files, /^(?:extra-key|missing-translations)$/)).toEqual(['warning missing-translations berth9']);
});

describe('one file with the namespaces at its top', () => {
  const calls = (prefix) => Object.keys(numbered('Berth ', 6)).map((key) => `i18next.t('${prefix}${key}');`);

  test('may be named after the default namespace', async () => {
    const files = {
      'package.json': manifest('i18next'),
      'locales/en/translation.json': { translation: { ebb: 'Ebb', flood: 'Flood' }, common: { close: 'Close' } },
      'src/i18n.js': `import i18next from 'i18next';
        import en from '../locales/en/translation.json';
        i18next.init({ ns: ['translation', 'common'], resources: { en } });
        export default [i18next.t('ebb'), i18next.t('flood'), i18next.t('common:close'), i18next.t('neap')];`,
    };
    expect(await keysOf(files, USAGE)).toEqual(['error missing-key translation.neap']);
  });

  test('before i18next 21, a namespace is split off a sentence too', async () => {
    const files = {
      'package.json': manifest('i18next@^19.8.0'),
      'locales/en/data.json': { harbour: numbered('Berth ', 7, 'A berth') },
      'src/i18n.js': `import i18next from 'i18next';
        import en from '../locales/en/data.json';
        i18next.init({ ns: Object.keys(en), keySeparator: false });
        ${calls('harbour:').join('\n')}`,
    };
    expect(await keysOf(files, USAGE)).toEqual(['warning orphan-keys harbour.Berth 6']);
  });
});

describe('code that is not read', () => {
  test('names a key as group:key', async () => {
    const files = {
      'package.json': manifest('i18next'),
      'locales/en.json': { tide: { 'Too low': 'Too low', 'Too high': 'Too high' }, fog: 'Fog' },
      'src/main.js': "import { t } from 'i18next';\nt('fog');",
      'server/tide.go': 'func low() string { return T("tide:Too low") }',
    };
    expect(await keysOf(files, USAGE)).toEqual(['warning orphan-keys tide.Too high']);
  });

  test('writes a text over several lines', async () => {
    const entries = ['Fog', 'No ferry sails until the fog has lifted.', 'Storm'].map(
      (id) => `msgid "${id}"\nmsgstr "x"`,
    );
    const files = {
      'locales/de.po': po('de', entries.join('\n\n')),
      'app.py': "from gettext import gettext as _\nprint(_('Fog'))\n",
      'pages/fog.tmpl': '{{ _(\n  "No ferry sails until "\n  "the fog has lifted."\n) }}',
    };
    expect(await keysOf(files, USAGE)).toEqual(['warning orphan-keys Storm']);
  });
});

test.each([
  ['[<b />, <br />]', []],
  ['{ 0: <b />, 1: <br /> }', []],
  ['[<b />, <Icon />]', ['error markup-mismatch k']],
])('a translation without <1/>, where the components are %s', async (components, expected) => {
  const files = {
    'package.json': manifest('react-i18next', 'i18next'),
    'locales/en.json': { k: '<0>Cast off.</0><1/>Set sail.' },
    'locales/de.json': { k: '<0>Leinen los.</0> Segel setzen.' },
    'src/A.jsx': `import { Trans } from 'react-i18next';\nexport default <Trans i18nKey="k" components={${components}} />;`,
  };
  expect(await keysOf(files, /^markup/)).toEqual(expected);
});

test('a file that does not parse leaves no gap in another folder that it fills', async () => {
  const files = {
    Gemfile: "gem 'rails'\n",
    'config/locales/en.yml': 'en:\n  fog: Fog\n  tide: Tide\n',
    'config/locales/de.yml': 'de:\n  fog: Nebel\n  tide: Tide: Flut\n',
    'config/locales-fork/en.yml': 'en:\n  fog: Thick fog\n  ice: Ice\n',
    'config/locales-fork/de.yml': 'de:\n  ice: Eis\n',
  };
  expect(await keysOf(files, /^(?:parse-error|missing-translations)$/)).toEqual(['error parse-error undefined']);
});
