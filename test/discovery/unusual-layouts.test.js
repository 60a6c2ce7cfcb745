import { describe, expect, test } from 'vitest';
import { checkFiles, findings } from '../support/check.js';
import { manifest, numbered, po } from '../support/project.js';

const catalogsOf = ({ projects }) =>
  projects.flatMap(({ catalogs }) => catalogs.map(({ filePath }) => filePath)).sort();

const TIDE = (text) => `#, python-brace-format\nmsgid "High water at {time}"\nmsgstr "${text}"`;

describe('the locale twice in a path', () => {
  test.each(['de/de.po', 'de/harbour.de.po', 'de/LC_MESSAGES/harbour_de.po'])(
    '%s is compared with the others',
    async (path) => {
      const report = await checkFiles({
        [`locales/${path.replaceAll(/(?<![a-z])de\b/g, 'en')}`]: po('en', `${TIDE('')}\n\nmsgid "Fog"\nmsgstr ""`),
        [`locales/${path}`]: po('de', TIDE('Hochwasser um {time}')),
      });
      expect(report.diagnostics.map(({ rule, key, locales }) => [rule, key, locales])).toEqual([
        ['missing-translations', 'Fog', ['de']],
      ]);
    },
  );
});

describe('files that only look like catalogs', () => {
  const SOUND = { 'src/locales/en.json': { fog: 'Fog' }, 'src/locales/de.json': { fog: 'Nebel' } };

  test.each([
    ['a PO file of no locale under src', 'src/locales/pseudo-LOCALE.po', po('', TIDE(''))],
    ["a highlighter's grammar", 'src/language-definitions/gn.js', "export default { name: 'GN build files' };"],
    ['a library that the site serves', 'static/js/libs/meter/locales/en.json', { weak: 'Too weak' }],
    ['a library under its version', 'web/clock-2.13.0/locale/en.json', { ago: '%s ago' }],
    ["Unicode's data", 'priv/cldr/locales/en.json', { pattern: '{given} {surname}' }],
    ["a Debian package's questions", 'debian/po/templates.pot', po('', TIDE(''))],
  ])('%s', async (_, path, content) => {
    expect(catalogsOf(await checkFiles({ ...SOUND, [path]: content }))).toEqual(Object.keys(SOUND).sort());
  });
});

test.each(['features/step_definitions/berth_steps.js', 'features/support/world.js', 'guide_docs/examples/berth.js'])(
  '%s gives no findings',
  async (path) => {
    const code = (key) => `import { t } from 'i18next';\nt('${key}');`;
    const files = { 'package.json': manifest('i18next'), 'locales/en.json': { fog: 'Fog' }, 'src/app.js': code('fog') };
    expect(findings(await checkFiles({ ...files, [path]: code('made.up') }))).toEqual([]);
    expect(findings(await checkFiles({ ...files, 'features/berth.js': code('made.up') }))).toHaveLength(1);
  },
);

describe('the source messages', () => {
  test('are the British ones where en-US only overlays them', async () => {
    const report = await checkFiles({
      'package.json': manifest('react-intl@^7'),
      'locales/en-GB.json': { harbour: 'Harbour', fog: 'Fog in the bay', tide: 'High water at noon' },
      'locales/en-US.json': { harbour: 'Harbor' },
      'src/app.js': "export default (intl) => ['harbour', intl.formatMessage({ id: 'fog' })];",
    });
    expect([report.projects[0].sourceLocale, report.summary.errors]).toEqual(['en-GB', 0]);
  });

  const apart = (keys) => ({
    'web/package.json': manifest('vue-i18n@^11'),
    'web/src/i18n/en.json': numbered('berth', 12, 'Berth for {name}'),
    'resources/i18n/de.json': { ...numbered(keys, 12, 'Platz für {name}'), [`${keys}0`]: 'Platz für {Name}' },
    'resources/i18n/it.json': numbered(keys, 12, 'Un posto molto comodo per {name}'),
  });

  test('may lie in another package than their translations', async () => {
    const report = await checkFiles(apart('berth'));
    expect(report.projects.map(({ root, sourceLocale, libraries }) => [root, sourceLocale, libraries])).toEqual([
      ['web', 'en', ['vue-i18n']],
    ]);
    expect(findings(report)).toEqual(['error placeholder-mismatch resources/i18n/de.json:2 berth0']);
  });

  test('are not those of catalogs with other keys', async () => {
    expect((await checkFiles(apart('crane'))).projects).toHaveLength(2);
  });

  test("are the export that has the locale's name", async () => {
    const module = (name, about, text) =>
      `const ${about} = { label: '${about}' };\nconst ${name} = { fog: '${text}' };\nexport { ${name}, ${about} };`;
    const report = await checkFiles({
      'locales/en.js': module('en', 'english', 'Fog at {time}'),
      'locales/pt-BR.js': module('ptBR', 'portuguese', 'Neblina'),
    });
    expect(findings(report)).toEqual(['error placeholder-mismatch locales/pt-BR.js:2 fog']);
  });
});

describe('Rails', () => {
  const GEMS = {
    'core/dock_core.gemspec': 'Gem::Specification.new do |s|\n  s.name = "dock_core"\n  s.add_dependency "rails"\nend',
    'core/config/locales/en.yml': 'en:\n  dock:\n    open: Open\n',
    'admin/dock_admin.gemspec':
      'Gem::Specification.new do |s|\n  s.add_dependency "dock_core"\n  s.add_dependency "rails"\nend',
    'admin/config/locales/en.yml': 'en:\n  staff: Staff\n',
    'admin/app/views/docks/show.html.erb': '<%= t("staff") %><%= t("dock.open") %>',
  };
  const errorsWith = async (files) =>
    findings(await checkFiles({ ...GEMS, ...files })).filter((line) => line.startsWith('error'));

  test.each([
    ['a gem has the keys of the gems that it depends on', {}],
    ['a view under lib may have any scope', { 'admin/lib/views/staff/docks/edit.html.erb': '<%= t(".open") %>' }],
    ["a generator's templates are not its code", { 'admin/lib/generators/dock/templates/a.rb': 'I18n.t("made.up")' }],
    ["nor are an application's", { 'admin/templates/app/views/a/b.html.erb': '<%= t("made.up") %>' }],
    [
      'a component may have a t of its own',
      {
        'admin/app/components/gate.rb': 'class Gate\n  def t(key) = I18n.t(key, scope: :dock)\nend',
        'admin/app/components/gate.html.erb': '<%= t(:open) %>',
      },
    ],
  ])('%s', async (_, files) => {
    expect(await errorsWith(files)).toEqual([]);
  });

  test("a component with none has Rails' own", async () => {
    const files = {
      'admin/app/components/gate.rb': 'class Gate\nend',
      'admin/app/components/gate.html.erb': '<%= t(:open) %>',
    };
    expect(await errorsWith(files)).toEqual(['error missing-key admin/app/components/gate.html.erb:1 open']);
  });

  test('all locales may stand in one file', async () => {
    const text = 'en:\n  tide: At %{time}\nde:\n  tide: Um %{zeit}\n';
    const report = await checkFiles({ Gemfile: 'gem "rails"', 'config/locales/texts.yml': text });
    expect(findings(report)).toEqual(['error placeholder-mismatch config/locales/texts.yml:4 tide']);
  });
});

test("Lingui's source catalog counts where it has outgrown the template", async () => {
  const entries = (...ids) => ids.map((id) => `msgid "${id}"\nmsgstr "${id}"`).join('\n\n');
  const report = await checkFiles({
    'package.json': manifest('@lingui/core@^5'),
    'locales/messages.pot': po('', 'msgid "Fog"\nmsgstr ""'),
    'locales/en.po': po('en', entries('Fog', 'Tide')),
    'src/a.js': "import { t } from '@lingui/core/macro';\nt`Fog`;\nt`Tide`;",
  });
  expect(findings(report)).toEqual([]);
});

test('a locale may be spelt as a module is named', async () => {
  const report = await checkFiles({
    'locales/enUs/ui.json': { fog: 'Fog' },
    'locales/tr/ui.json': { fog: 'Koyda yoğun sis' },
  });
  expect(report.projects[0].sourceLocale).toBe('enUs');
});

test('an engine that depends on parts of Rails uses Rails', async () => {
  const report = await checkFiles({
    'dock.gemspec': 's.add_dependency "actionview"',
    'config/locales/en.yml': 'en:\n  fog: Fog\n',
  });
  expect(report.projects[0].libraries).toEqual(['rails']);
});

test('sentences are the source messages where the English catalog is left empty', async () => {
  const catalog = (text) => ({
    ...numbered('The berth for {{name}} number ', 40, '{{name}}'),
    'Fog at {{time}}': text,
  });
  const report = await checkFiles({
    'package.json': manifest('i18next@^25'),
    'locales/en.json': {},
    'locales/de.json': catalog('Nebel um {{zeit}}'),
    'locales/fr.json': catalog('Brume à {{time}}'),
  });
  expect(findings(report)).toEqual(['error placeholder-mismatch locales/de.json:42 Fog at {{time}}']);
});

test('a lone plural form is known by the count in its key', async () => {
  const report = await checkFiles({
    'package.json': manifest('i18next@^25'),
    'locales/de.json': { '{{count}} oars_one': '{{count}} Ruder', '{{count}} oars_other': '{{count}} Ruder' },
    'locales/th.json': { '{{count}} oars_other': 'ไม้พาย' },
  });
  expect(findings(report)).toEqual(['warning placeholder-mismatch locales/th.json:2 {{count}} oars']);
});

test('an English source catalog does without Plural-Forms', async () => {
  const plural = 'msgid "oar"\nmsgid_plural "oars"\nmsgstr[0] "a"\nmsgstr[1] "b"';
  const { diagnostics } = await checkFiles({ 'po/en.po': po('en', plural, ''), 'po/de.po': po('de', plural, '') });
  expect(diagnostics.map(({ severity, rule, locales }) => `${severity} ${rule} ${locales}`)).toEqual([
    'error plural-header de',
    'warning plural-header en',
  ]);
});
