import { describe, expect, test } from 'vitest';
import { check } from '../../src/check/check.ts';
import { checkChange } from '../support/check.js';
import { commit, git, makeRepository, manifest } from '../support/project.js';

const EN = { crew: 'Crew of {{boat}}', flag: 'Raise the flag' };
const DE = { crew: 'Besatzung von {{boat}}', flag: 'Flagge hissen' };
const BROKEN = { ...DE, crew: 'Besatzung von {{boot}}' };
const project = (de, more) => ({
  'package.json': manifest('i18next@^25'),
  'locales/en.json': EN,
  'locales/de.json': de,
  ...more,
});
const calls = (...keys) => `import { t } from 'i18next';\n${keys.map((key) => `t('${key}', values);\n`).join('')}`;
const news = ({ diagnostics }) =>
  diagnostics
    .filter(({ status, severity }) => status === 'new' && severity !== 'info')
    .map(({ rule, filePath }) => `${rule} ${filePath}`);

test('a locale that replaces another with its own texts does not inherit its faults', async () => {
  const french = { crew: 'Équipage du {{boot}}', flag: 'Hisser le pavillon' };
  const report = await checkChange(project(BROKEN), { 'locales/de.json': null, 'locales/fr.json': french });
  expect(news(report)).toEqual(['placeholder-mismatch locales/fr.json']);
});

describe('an old fault stays old when', () => {
  test.each([
    ['the file is reordered', { 'locales/de.json': { flag: BROKEN.flag, crew: BROKEN.crew } }],
    ['the translation is reworded around it', { 'locales/de.json': { ...DE, crew: 'Mannschaft der {{boot}}' } }],
    [
      'the catalogs move',
      { 'locales/en.json': null, 'locales/de.json': null, 'src/i18n/en.json': EN, 'src/i18n/de.json': BROKEN },
    ],
    [
      'the catalogs get a namespace',
      { 'locales/en.json': null, 'locales/de.json': null, 'locales/en/app.json': EN, 'locales/de/app.json': BROKEN },
    ],
    ['its locale is renamed', { 'locales/de.json': null, 'locales/de-AT.json': BROKEN }],
    ['its severity is raised', { 'i18n-gate.config.json': { strict: true, rules: { 'extra-key': 'error' } } }],
  ])('%s', async (_, changes) => {
    const report = await checkChange(project(BROKEN), changes);
    expect([news(report), report.diff.fixed, report.diff.addedKeys, report.summary.errors, report.passed]).toEqual([
      [],
      [],
      [],
      1,
      true,
    ]);
  });

  test('configured catalogs move, and the configuration with them', async () => {
    const config = (folder) => ({ 'i18n-gate.config.json': { catalogs: [`${folder}/x~{locale}.json`] } });
    const report = await checkChange(
      { ...config('a'), 'a/x~en.json': EN, 'a/x~de.json': BROKEN },
      { ...config('b'), 'a/x~en.json': null, 'a/x~de.json': null, 'b/x~en.json': EN, 'b/x~de.json': BROKEN },
    );
    expect([news(report), report.summary.errors, report.diff.loosened]).toEqual([[], 1, []]);
  });

  test.each([[['de', 'fr', 'it', 'pl', 'sv']], [['de', 'fr', 'it', 'pl']]])('one of %j mends it', async (locales) => {
    const untranslated = locales.map((locale) => [`locales/${locale}.json`, { ...DE, flag: EN.flag }]);
    const report = await checkChange(project(DE, Object.fromEntries(untranslated)), { 'locales/de.json': DE });
    expect([...new Set(report.diagnostics.map(({ rule, status }) => `${status} ${rule}`))]).toEqual([
      'existing identical-translation',
    ]);
  });

  test('its code moves to another file', async () => {
    const report = await checkChange(project(DE, { 'a.js': calls('crew', 'flag', 'gone') }), {
      'a.js': calls('crew', 'flag'),
      'b.js': calls('gone'),
    });
    expect([news(report), report.diff.fixed]).toEqual([[], []]);
  });

  test('the source catalog is made readable again', async () => {
    const report = await checkChange(project(BROKEN, { 'locales/en.json': '{' }), { 'locales/en.json': EN });
    expect([news(report), report.diff.fixed.map(({ rule }) => rule)]).toEqual([[], ['parse-error']]);
  });
});

describe('it is new when', () => {
  test('a second copy appears', async () => {
    const report = await checkChange(project(DE, { 'z.js': calls('crew', 'flag', 'gone') }), { 'a.js': calls('gone') });
    expect(news(report)).toEqual(['missing-key a.js']);
  });

  test('another locale gets the same fault', async () => {
    expect(news(await checkChange(project(BROKEN), { 'locales/nl.json': BROKEN }))).toEqual([
      'placeholder-mismatch locales/nl.json',
    ]);
  });

  test('a finding gains a locale', async () => {
    const report = await checkChange(project({ crew: DE.crew }), {
      'locales/nl.json': { crew: 'Bemanning van {{boat}}' },
    });
    expect(report.diagnostics).toMatchObject([{ status: 'new', locales: ['de', 'nl'], newLocales: ['nl'] }]);
    expect(report.diff.fixed).toEqual([]);
  });

  test('the source renames a placeholder under a translation', async () => {
    const report = await checkChange(project(DE), { 'locales/en.json': { ...EN, crew: 'Crew of {{ship}}' } });
    expect(news(report)).toContain('placeholder-mismatch locales/de.json');
  });
});

test('a source that gains a placeholder makes translations stale, and leaves an old fault old', async () => {
  const changes = { 'locales/en.json': { crew: 'Crew of {{boat}} in {{port}}', flag: 'Raise {{flag}}' } };
  const report = await checkChange(project(BROKEN), changes);
  expect(news(report)).toEqual(['stale-translation locales/en.json', 'stale-translation locales/en.json']);
  expect([report.summary.errors, report.diff.fixed, report.diff.changedKeys]).toEqual([1, [], ['crew', 'flag']]);
});

test.each(['locales/de.json', 'locales/en.json'])('nothing is fixed by making %s unreadable', async (path) => {
  const report = await checkChange(project({ crew: BROKEN.crew }), { [path]: '{ "crew": ' });
  expect([news(report), report.diff.fixed, report.diff.removedKeys]).toEqual([[`parse-error ${path}`], [], []]);
});

describe('loosened settings', () => {
  const loosened = async (before, after, more) =>
    (await checkChange(project(DE, { 'i18n-gate.config.json': before, ...more }), { 'i18n-gate.config.json': after }))
      .diff.loosened;

  test.each([
    [{}, { rules: { 'missing-key': 'warning' } }, '"missing-key" went from error to warning'],
    [{ failOn: 'errors' }, {}, '"failOn" went from errors to new-errors'],
    [{}, { minScore: 10 }, '"minScore" went from 70 to 10'],
    [{ maxScoreDrop: 1 }, {}, '"maxScoreDrop" went from 1 to unset'],
    [{ requiredLocales: ['de'] }, {}, '"requiredLocales" lost de'],
    [{}, { allow: [{ rule: 'extra-key', locale: 'de' }] }, '"allow" gained extra-key in de'],
    [{}, { ignore: ['locales/de.json'] }, '"ignore" gained locales/de.json'],
    [{}, { keepKeys: ['*'] }, '"keepKeys" gained *'],
  ])('%j to %j', async (before, after, line) => {
    expect(await loosened(before, after)).toEqual([line]);
  });

  test('a layout that drops catalogs', async () => {
    expect(await loosened({}, { catalogs: ['locales/{locale}.json'] }, { 'mail/lang/en.json': EN })).toEqual([
      'The layout no longer takes in mail/lang/en.json',
    ]);
  });

  test('tightening, or mending a configuration that did not load, loosens nothing', async () => {
    expect(await loosened('{ "broken', { strict: true, minScore: 90, failOn: 'warnings' })).toEqual([]);
  });
});

test('a head that is not trusted is read as git objects and judged by the policy of the base', async () => {
  const { directory, base } = makeRepository(project(DE));
  const headCommit = commit(directory, {
    'locales/de.json': BROKEN,
    '.i18nignore': 'locales/de.json\n',
    'i18n-gate.config.json': { failOn: 'none' },
  });
  git(directory, 'checkout', '-q', base);
  const report = await check({ directory, base: { commit: base }, headCommit, fromBase: 'policy' });
  expect([report.passed, news(report), report.diff.loosened.length]).toEqual([
    false,
    ['placeholder-mismatch locales/de.json'],
    2,
  ]);
});

test('the same input gives the same report, and fingerprints outlast a move', async () => {
  const { directory } = makeRepository(project(BROKEN));
  const run = async () => ({ ...(await check({ directory })), runAt: '', durationMs: 0 });
  const first = await run();
  expect(await run()).toEqual(first);
  git(directory, 'mv', 'locales', 'lang');
  expect((await run()).diagnostics[0].fingerprint).toBe(first.diagnostics[0].fingerprint);
});

test('the keys of an installed addon are inherited, on both sides', async () => {
  const report = await checkChange(
    {
      '.gitignore': 'node_modules\n',
      'package.json': manifest('ember-intl@^7', 'knots'),
      'node_modules/knots/translations/en-us.yaml': 'knot:\n  reef: Reef knot\n',
      'translations/en-us.yaml': 'deck: On deck\n',
      'app/templates/deck.hbs': '{{t "deck"}} {{t "knot.reef"}}',
    },
    { 'app/templates/cabin.hbs': '{{t "knot.bowline"}}' },
  );
  expect([report.diagnostics.map(({ key }) => key), report.diff.fixed]).toEqual([['knot.bowline'], []]);
});

test('a call that stops passing a value makes an untouched translation new', async () => {
  const code = (values) => `import { t } from 'i18next';\nt('crew', { boat }); t('flag', { ${values} });\n`;
  const de = { ...DE, flag: 'Flagge von {{boat}} hissen' };
  expect(news(await checkChange(project(de, { 'a.js': code('boat') }), { 'a.js': code('') }))).toEqual([
    'placeholder-mismatch locales/de.json',
  ]);
  const back = await checkChange(project(de, { 'a.js': code('') }), { 'a.js': code('boat') });
  expect(back.diff.fixed.map(({ rule }) => rule)).toEqual(['placeholder-mismatch']);
});

test('a source that is mended to fit an untouched translation is credited', async () => {
  const report = await checkChange(project(BROKEN), { 'locales/en.json': { ...EN, crew: 'Crew of {{boot}}' } });
  expect(report.diff.fixed.map(({ rule }) => rule)).toEqual(['placeholder-mismatch']);
});
