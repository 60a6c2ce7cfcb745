import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from '../../src/check/check.ts';
import { LIMITS } from '../../src/support/limits.ts';
import { bundled } from '../support/bundle.js';
import { findings } from '../support/check.js';
import { commit, git, makeProject, makeRepository, manifest, writeFiles } from '../support/project.js';

const FILES = { 'locales/en.json': { keel: 'Keel of {boat}' }, 'locales/de.json': { keel: 'Kiel' } };
const OLD_FAULT = 'error placeholder-mismatch locales/de.json:2 keel';

/** The same files as a plain folder, as a work tree and as a commit. */
const eachKind = test.each(['folder', 'work tree', 'commit']);
async function checkAs(kind, prepare) {
  const directory = kind === 'folder' ? makeProject(FILES) : makeRepository(FILES).directory;
  prepare(directory);
  return check({ directory, headCommit: kind === 'commit' ? commit(directory) : undefined });
}

describe('links', () => {
  eachKind('in a %s, one that leads out is refused and never read', async (kind) => {
    const outside = makeProject({ 'secret.json': { keel: 'Top secret' } });
    const report = await checkAs(kind, (directory) =>
      symlinkSync(join(outside, 'secret.json'), join(directory, 'locales/fr.json')),
    );
    expect(findings(report)).toEqual(['error parse-error locales/fr.json:1', OLD_FAULT]);
    expect(JSON.stringify(report)).toMatch(/leads out of the checkout/);
    expect(JSON.stringify(report)).not.toMatch(/secret/i);
  });

  eachKind('in a %s, one inside is followed, and loops end', async (kind) => {
    const report = await checkAs(kind, (directory) => {
      symlinkSync('de.json', join(directory, 'locales/lb.json'));
      symlinkSync('nl.json', join(directory, 'locales/nl.json'));
      symlinkSync('..', join(directory, 'locales/again'));
    });
    expect(findings(report)).toEqual([
      'error parse-error locales/nl.json:1',
      OLD_FAULT,
      'error placeholder-mismatch locales/lb.json:2 keel',
    ]);
  });
});

eachKind('in a %s, odd file names are kept as they are', async (kind) => {
  const name = 'src/-a b\t"ü"\n$(x).js';
  const code = "import { t } from 'i18next';\nt('keel'); t('gone');";
  const report = await checkAs(kind, (directory) =>
    writeFiles(directory, { 'package.json': manifest('i18next'), [name]: code }),
  );
  expect(findings(report)).toEqual([`error missing-key ${name}:2 gone`]);
});

eachKind('in a %s, a catalog over the limit is named, and the rest is checked', async (kind) => {
  const report = await checkAs(kind, (directory) => {
    writeFiles(directory, { 'locales/fr.json': '{}' });
    truncateSync(join(directory, 'locales/fr.json'), LIMITS.catalogBytes + 1);
  });
  expect(findings(report)).toEqual(['error parse-error locales/fr.json:1', OLD_FAULT]);
  expect(report.diagnostics.find(({ rule }) => rule === 'parse-error').message).toContain('32 MB');
});

test('a pipe in the place of a catalog does not block', async () => {
  const report = await checkAs('folder', (directory) => execFileSync('mkfifo', [join(directory, 'locales/fr.json')]));
  expect(findings(report)).toEqual(['error parse-error locales/fr.json:1', OLD_FAULT]);
});

test('submodules and deleted files are passed over; .gitignore holds for untracked files alone', async () => {
  const { directory, base } = makeRepository({ ...FILES, 'locales/fr.json': '{' });
  mkdirSync(join(directory, 'locales/nl.json'));
  git(directory, 'update-index', '--add', '--cacheinfo', `160000,${base},locales/nl.json`);
  rmSync(join(directory, 'locales/fr.json'));
  writeFiles(directory, { '.gitignore': 'de.json\nsv.json\n', 'locales/sv.json': '{' });
  expect(findings(await check({ directory }))).toEqual([OLD_FAULT]);
});

test('with no git, the work tree is still checked, and a base is refused with the reason', () => {
  const { directory } = makeRepository(FILES);
  const run = (...args) =>
    spawnSync(process.execPath, [bundled('cli.js'), 'check', ...args], {
      cwd: directory,
      env: { PATH: '' },
      encoding: 'utf8',
    });
  expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining('locales/de.json:2') });
  expect(run('--base', 'main')).toMatchObject({ status: 2, stderr: expect.stringContaining('git is not installed') });
});
