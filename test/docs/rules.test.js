import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { RULES } from '../../src/rules/index.ts';
import { checkChange, checkFiles } from '../support/check.js';

/** Serves the example's `published/` folder on loopback, and points the configuration at it. */
async function withPublished(files) {
  const own = Object.entries(files).filter(([path]) => !path.startsWith('published/'));
  if (own.length === Object.keys(files).length) return files;
  const server = createServer((request, response) => response.end(files[`published${request.url}`]));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  const published = `http://127.0.0.1:${server.address().port}/{locale}.json`;
  return { ...Object.fromEntries(own), 'i18n-gate.config.json': { published } };
}

test('there is a page for each rule and for nothing else, and the list of rules has them all', () => {
  expect(readdirSync('docs/rules').sort()).toEqual(RULES.map(({ id }) => `${id}.md`).sort());
  const list = readFileSync('docs/rules.md', 'utf8');
  expect(
    RULES.filter(({ id, severity }) => !list.includes(`[${id}](rules/${id}.md) | ${severity}`)).map(({ id }) => id),
  ).toEqual([]);
});

test.each(RULES.map(({ id }) => id))('the example of %s gives that finding', async (id) => {
  const page = readFileSync(`docs/rules/${id}.md`, 'utf8');
  expect(page).toMatch(/## Example[\s\S]*## Mending it[\s\S]*## Accepting it/);
  const example = page.slice(page.indexOf('## Example'), page.indexOf('## Mending it'));
  const [files, changes] = [{}, {}];
  for (const [, head, path, text] of example.matchAll(/^```\S+ (head:)?(\S+)\n([\s\S]*?)^```$/gm))
    (head ? changes : files)[path] = text;
  const report = Object.keys(changes).length
    ? await checkChange(files, changes)
    : await checkFiles(await withPublished(files));
  expect(report.diagnostics.map(({ rule }) => rule)).toContain(id);
});
