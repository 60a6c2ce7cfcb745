import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ACTION_REFERENCE } from '../../src/support/product.ts';

const docs = readdirSync('docs', { recursive: true }).filter((path) => path.endsWith('.md'));
const pages = ['README.md', ...docs.map((path) => join('docs', path))].map((path) => ({
  path,
  text: readFileSync(path, 'utf8'),
}));

const anchorsOf = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link leads to a file, and to a heading in it', () => {
  const broken = pages.flatMap(({ path, text }) =>
    [...text.replace(/^```[\s\S]*?^```/gm, '').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(
      ([link, file, anchor]) => {
        const target = file ? join(dirname(path), file) : path;
        return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : [`${path}: ${link}`];
      },
    ),
  );
  expect(broken).toEqual([]);
});

test('the action has one address, and the command is never fetched by its name', () => {
  const all = pages.map(({ text }) => text).join('\n');
  expect(new Set(all.match(/\S+\/i18n-gate@\S+/g))).toEqual(new Set([ACTION_REFERENCE]));
  expect(all).not.toMatch(/npx i18n-gate/);
});
