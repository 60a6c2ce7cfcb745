import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { churnIn } from '../scripts/trials/churn.mjs';
import { objections } from '../scripts/trials/judge.mjs';
import { bundled } from './support/bundle.js';
import { commit, git, makeProject, makeRepository, manifest } from './support/project.js';

const run = (script, directory, ...args) =>
  spawnSync(
    process.execPath,
    [
      fileURLToPath(new URL(`../scripts/${script}.mjs`, import.meta.url)),
      directory,
      '--cli',
      bundled('cli.js'),
      ...args,
    ],
    { encoding: 'utf8' },
  );

const german = {
  hello: 'Hallo {name}!',
  terms: 'Lies die <b>Regeln</b>.',
  boxes: '{count, plural, one {# Kiste} other {# Kisten}}',
};
const FILES = {
  'package.json': manifest('next-intl'),
  'messages/en.json': {
    hello: 'Hello {name}!',
    terms: 'Read the <b>rules</b>.',
    boxes: '{count, plural, one {# box} other {# boxes}}',
  },
  'messages/de.json': german,
  'page.js': `import { useTranslations } from 'next-intl';
const t = useTranslations();
t('hello', { name });
t.rich('terms', { b });
t('boxes', { count });
`,
};

describe('replay', () => {
  test('shows the commit that brought a fault, and passes over those that touch no message', () => {
    const { directory } = makeRepository(FILES);
    const broken = commit(directory, { 'messages/de.json': { ...german, hello: 'Hallo {wer}!' } });
    commit(directory, { 'notes.txt': 'Nothing to translate.' });
    const moved = commit(directory, { 'page.js': `\n${FILES['page.js']}` });

    const { status, stdout } = run('replay', directory);
    expect(stdout).toMatch(
      new RegExp(`^RED +${broken.slice(0, 10)}.*\n.*\n  error placeholder-mismatch messages/de.json:2`),
    );
    expect(stdout).toContain(`2 commits, ${broken.slice(0, 10)} to ${moved.slice(0, 10)}: 1 red, 0 with suspicious`);
    expect([status, git(directory, 'status', '--short', '--branch')]).toEqual([0, '## main']);
  });

  test('suspects a new finding whose twin was fixed', () => {
    const then = { rule: 'placeholder-mismatch', key: 'hello', locales: ['de'] };
    const now = { ...then, status: 'new' };
    const diagnostics = [now, { ...now, locales: ['fr'] }, { ...now, key: 'bye' }, { ...now, status: 'existing' }];
    expect(churnIn({ diagnostics, diff: { fixed: [then] } })).toEqual([{ now, then }]);
  });
});

describe('plant', () => {
  test('plants each kind of fault, and leaves the original alone', () => {
    const { directory } = makeRepository(FILES);
    const { status, stdout } = run('plant', directory, '--plants', '9');
    expect(stdout.match(/^[a-z ]+: 1 of 1$/gm), stdout).toHaveLength(9);
    expect([status, git(directory, 'status', '--short')]).toEqual([0, '']);
  });

  test('fails a build that overlooks the fault', () => {
    const catalogs = ['en', 'de'].map((locale) => ({ filePath: `messages/${locale}.json`, locale }));
    const report = { projects: [{ sourceLocale: 'en', catalogs }], diagnostics: [], usage: [] };
    const blind = join(makeProject({ 'cli.js': `console.log('${JSON.stringify(report)}')` }), 'cli.js');
    const { status, stdout } = run('plant', makeProject(FILES), '--plants', '2', '--cli', blind);
    expect([status, stdout.trim().split('\n').at(-1)]).toEqual([1, 'Seed 1: 0 of 2 right.']);
  });

  const found = { rule: 'duplicate-key', severity: 'error', status: 'new', filePath: 'de.json', line: 3 };
  test.each([
    ['the finding alone', [found], 0],
    ['another line', [{ ...found, line: 2 }], 2],
    ['another severity', [{ ...found, severity: 'warning' }], 2],
    ['an old finding', [{ ...found, status: 'existing' }], 1],
    ['the finding twice', [found, { ...found }], 1],
    ['a stray finding', [found, { ...found, rule: 'extra-key' }], 1],
  ])('judges %s', (_, diagnostics, count) => {
    const plant = { edits: [{ path: 'de.json' }], places: ['de.json:3'], rules: { 'duplicate-key': 'error' } };
    expect(objections(plant, { diagnostics })).toHaveLength(count);
  });
});
