import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeWithin } from '../../src/mend/files.ts';
import { makeProject } from '../support/project.js';
import { read } from './support.js';

const NEW = Buffer.from('new');

test('a file is replaced, keeps its mode, and nothing is left beside it', () => {
  const top = makeProject({ 'de.po': 'old' });
  chmodSync(join(top, 'de.po'), 0o640);
  const before = statSync(join(top, 'de.po'));
  writeWithin(top, 'de.po', NEW);
  const after = statSync(join(top, 'de.po'));
  expect([read(top, 'de.po'), after.mode, readdirSync(top)]).toEqual(['new', before.mode, ['de.po']]);
  expect(after.ino).not.toBe(before.ino);
});

test('a write that fails leaves no temporary file', () => {
  const top = makeProject({ 'de.po/inner': 'old' });
  expect(() => writeWithin(top, 'de.po', NEW)).toThrow('Cannot write de.po');
  expect(readdirSync(top)).toEqual(['de.po']);
});

test('a link inside the checkout stays a link', () => {
  const top = makeProject({ 'nb.po': 'old' });
  symlinkSync('nb.po', join(top, 'no.po'));
  writeWithin(top, 'no.po', NEW);
  expect([read(top, 'nb.po'), lstatSync(join(top, 'no.po')).isSymbolicLink()]).toEqual(['new', true]);
});

test.each(['file.po', 'folder/de.po', 'folder/new/de.po', 'dangling.po', '../outside/de.po'])(
  '%s does not lead out of the checkout',
  (path) => {
    const parent = makeProject({ 'top/keep': '', 'outside/de.po': 'old' });
    const top = join(parent, 'top');
    symlinkSync('../outside/de.po', join(top, 'file.po'));
    symlinkSync('../outside/none.po', join(top, 'dangling.po'));
    symlinkSync('../outside', join(top, 'folder'));
    expect(() => writeWithin(top, path, NEW)).toThrow('Cannot write');
    expect([readdirSync(join(parent, 'outside')), read(parent, 'outside/de.po')]).toEqual([['de.po'], 'old']);
  },
);
