import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { check } from '../../src/check/check.ts';
import { initialize } from '../../src/mend/init.ts';
import { ACTION_REFERENCE } from '../../src/support/product.ts';
import { makeProject, makeRepository, manifest } from '../support/project.js';
import { read } from './support.js';

const WORKFLOW = '.github/workflows/i18n-gate.yml';
const CONFIG = 'i18n-gate.config.json';
const FILES = { 'package.json': manifest('i18next'), 'locales/en.json': { a: 'A' }, 'locales/de.json': { a: 'Ä' } };

test('says what it found, and writes a workflow and a configuration that check takes', async () => {
  const directory = makeProject(FILES);
  expect((await initialize(directory, false)).join('\n')).toMatch(
    /locales\/\{locale\}\.json[\s\S]*i18next[\s\S]*en and de/,
  );
  expect(load(read(directory, WORKFLOW))).toMatchObject({
    on: { pull_request: null, merge_group: null },
    permissions: { contents: 'read', 'pull-requests': 'write', checks: 'write' },
    jobs: { translations: { steps: [{}, { uses: ACTION_REFERENCE }] } },
  });
  expect(JSON.parse(read(directory, CONFIG)).$schema).toBe('./node_modules/i18n-gate/i18n-gate.schema.json');
  expect((await check({ directory })).passed).toBe(true);
});

test('overwrites only with --force', async () => {
  const directory = makeProject({ ...FILES, [WORKFLOW]: 'mine', [CONFIG]: '{}' });
  await initialize(directory, false);
  expect([read(directory, WORKFLOW), read(directory, CONFIG)]).toEqual(['mine', '{}']);
  await initialize(directory, true);
  expect(read(directory, WORKFLOW) + read(directory, CONFIG)).toMatch(/merge_group[\s\S]*\$schema/);
});

test('--force replaces a configuration that does not load', async () => {
  const directory = makeProject({ ...FILES, [CONFIG]: '{ "nonsense' });
  await expect(initialize(directory, false)).rejects.toThrow(CONFIG);
  await initialize(directory, true);
  expect((await check({ directory })).passed).toBe(true);
});

test('does not hide settings that are in package.json', async () => {
  const directory = makeProject({
    ...FILES,
    'package.json': { ...manifest('i18next'), 'i18n-gate': { strict: true } },
  });
  await initialize(directory, false);
  expect(existsSync(join(directory, CONFIG))).toBe(false);
});

test('in a subfolder, the workflow goes to the top and names the path', async () => {
  const { directory } = makeRepository(
    Object.fromEntries(Object.entries(FILES).map(([path, file]) => [`web/${path}`, file])),
  );
  await initialize(join(directory, 'web'), false);
  expect(load(read(directory, WORKFLOW)).jobs.translations.steps[1].with).toEqual({ path: 'web' });
  expect(existsSync(join(directory, 'web', CONFIG))).toBe(true);
});
