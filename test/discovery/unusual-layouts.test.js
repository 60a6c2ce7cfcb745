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
