import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { LIBRARIES } from '../src/libraries/index.ts';

/** The way that data flows. The last two are side by side: neither imports the other. */
const FLOW =
  'support tree config locales sources catalogs syntax libraries discovery facts rules report check mend render'.split(
    ' ',
  );
const EDGES = ['cli', 'action'];

const files = readdirSync('src', { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.ts'));
const textOf = (path) => readFileSync(`src/${path}`, 'utf8');
const imports = new Map(
  files.map((path) => [
    path,
    [...textOf(path).matchAll(/(?:from |import\(|^import )'(\.[^'?]*\.ts)/gm)].map(([, target]) =>
      posix.join(posix.dirname(path), target),
    ),
  ]),
);
const folderOf = (path) => path.split('/')[0];
const rankOf = (path) => (EDGES.includes(folderOf(path)) ? FLOW.length : FLOW.indexOf(folderOf(path)));

test('every folder has a place in the flow', () => {
  expect(files.filter((path) => rankOf(path) === -1)).toEqual([]);
});

test('no import goes against the flow of data', () => {
  const against = [...imports].flatMap(([path, targets]) =>
    targets
      .filter((target) => folderOf(target) !== folderOf(path) && rankOf(target) >= rankOf(path))
      .map((target) => `${path} imports ${target}`),
  );
  expect(against).toEqual([]);
});

test('no import makes a cycle, not even one of types', () => {
  const finished = new Set();
  const cycles = [];
  const visit = (path, trail) => {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(' > '));
    else if (!finished.has(path)) for (const target of imports.get(path) ?? []) visit(target, [...trail, path]);
    if (!trail.includes(path)) finished.add(path);
  };
  for (const path of files) visit(path, []);
  expect(cycles).toEqual([]);
});

test('rules name no library and do no I/O', () => {
  const forbidden = new RegExp(`from 'node:|'(?:${LIBRARIES.map(({ id }) => id).join('|')})'`);
  expect(files.filter((path) => folderOf(path) === 'rules' && forbidden.test(textOf(path)))).toEqual([]);
});
