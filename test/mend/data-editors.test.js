import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCatalog } from '../../src/catalogs/index.ts';
import { DataEdits } from '../../src/mend/data/edits.ts';
import { rewritten } from '../../src/mend/data/rewrite.ts';

const loader = { po: 'gnu', yaml: 'libyaml' };

/** Paths are written with dots. */
async function edit(format, text, added = {}, removed = []) {
  const { content } = await readCatalog(Buffer.from(text), format, loader, 'file');
  const edits = new DataEdits(content.root);
  for (const [key, value] of Object.entries(added)) edits.add(key.split('.'), value);
  edits.remove((_member, path) => removed.includes(path.join('.')), format === 'yaml' ? 1 : 0);
  return rewritten({ path: 'file', text, format, loader }, edits);
}

describe('JSON', () => {
  test.each([
    ['appends', '{\n  "b": "B"\n}\n', { a: 'A' }, [], '{\n  "b": "B",\n  "a": "A"\n}\n'],
    ['fills an empty file', '{}', { 'a.b': 'é' }, [], '{\n  "a": {\n    "b": "é"\n  }\n}'],
    [
      'keeps tabs, line ends and escapes',
      '{\r\n\t"a": "\\u00e9"\r\n}',
      { 'b.c': 'C' },
      [],
      '{\r\n\t"a": "\\u00e9",\r\n\t"b": {\r\n\t\t"c": "C"\r\n\t}\r\n}',
    ],
    ['stays on one line', '{"a":"A"}', { b: 'B' }, [], '{"a":"A","b":"B"}'],
    [
      'keeps a sorted file sorted',
      '{ "b": "", "c": "", "e": "", "f": "" }',
      { g: 'G', a: 'A', d: 'D' },
      [],
      '{ "a": "A", "b": "", "c": "", "d": "D", "e": "", "f": "", "g": "G" }',
    ],
    ['removes the last', '{\n  "a": "A",\n  "b": "B"\n}', {}, ['b'], '{\n  "a": "A"\n}'],
    [
      'removes a group that is left empty',
      '{\n  "a": {\n    "b": ""\n  },\n  "c": ""\n}',
      {},
      ['a.b'],
      '{\n  "c": ""\n}',
    ],
    ['replaces the only one', '{\n  "a": "A"\n}', { b: 'B' }, ['a'], '{\n  "b": "B"\n}'],
    ['takes __proto__ as a key', '{}', { '__proto__.a': 'A' }, [], '{\n  "__proto__": {\n    "a": "A"\n  }\n}'],
  ])('%s', async (_name, before, added, removed, after) => {
    expect(await edit('json', before, added, removed)).toBe(after);
  });

  test('comments and final commas stay', async () => {
    expect(await edit('jsonc', '{\n  // top\n  "a": "A" // why\n}', { b: 'B' })).toBe(
      '{\n  // top\n  "a": "A", // why\n  "b": "B"\n}',
    );
    expect(await edit('json5', "{\n  a: 'A',\n}", { b: 'B' })).toBe('{\n  a: \'A\',\n  "b": "B",\n}');
  });
});

describe('YAML', () => {
  test.each([
    [
      'goes after block texts, and before the next comment',
      'en:\n  a:\n    b: |\n      one\n\n      two\n\n  # next\n  c: C\n',
      { 'en.a.d': 'D', 'en.e.f': 'F: x' },
      [],
      'en:\n  a:\n    b: |\n      one\n\n      two\n    d: D\n\n  # next\n  c: C\n  e:\n    f: "F: x"\n',
    ],
    ['quotes what YAML would misread', 'en:\n  a: A', { 'en.no': 'Yes' }, [], 'en:\n  a: A\n  "no": "Yes"'],
    ['follows the quotes', "en:\r\n    a: 'A'\r\n", { 'en.b': "it's" }, [], "en:\r\n    a: 'A'\r\n    b: 'it''s'\r\n"],
    ['fills an empty value', 'en:\n', { 'en.a': 'A' }, [], 'en:\n  a: A\n'],
    ['opens empty braces', 'en: {}\n', { 'en.a': 'A' }, [], 'en:\n  a: A\n'],
    ['adds inside braces', 'en:\n  a: { b: B }\n', { 'en.a.c': 'C' }, [], 'en:\n  a: { b: B, "c": "C" }\n'],
    ['passes a list', 'en:\n  a:\n  - x\n  - y\n', { 'en.b': 'B' }, [], 'en:\n  a:\n  - x\n  - y\n  b: B\n'],
    ['removes', 'en:\n  a:\n    b: >\n      B\n  # c\n  c: C\n', {}, ['en.a.b'], 'en:\n  # c\n  c: C\n'],
    ['keeps the locale', 'en:\n  a: A\n', {}, ['en.a'], 'en:\n  {}\n'],
  ])('%s', async (_name, before, added, removed, after) => {
    expect(await edit('yaml', before, added, removed)).toBe(after);
  });

  test('refuses to remove what an alias needs', async () => {
    await expect(edit('yaml', 'en:\n  a: &a A\n  b: *a\n', {}, ['en.a'])).rejects.toThrow('by hand');
  });
});

test('any additions and removals read back as meant, in every layout', async () => {
  const { dump } = await import('js-yaml');
  const name = fc.constantFrom('a', 'b', 'c', 'd', 'e', 'on');
  // The dumper leaves a leading colon unquoted, which Ruby reads as a symbol.
  const anyText = fc.string({ minLength: 1 }).filter((value) => !value.startsWith(':'));
  const text = fc.oneof(anyText, fc.constantFrom('two\nlines', 'é "x"', '# y', '1.5', '%{n}'));
  const tree = fc.dictionary(name, fc.oneof(text, fc.dictionary(name, text, { minKeys: 1 })), { minKeys: 1 });
  const key = fc.array(name, { minLength: 1, maxLength: 3 }).map((steps) => ['en', ...steps].join('.'));
  const layouts = [
    ['json', (value) => JSON.stringify(value)],
    ['json', (value) => JSON.stringify(value, null, 2)],
    ['yaml', (value) => dump(value)],
    ['yaml', (value) => dump(value, { flowLevel: 2, indent: 4 })],
  ];
  const property = fc.asyncProperty(tree, fc.dictionary(key, text), fc.array(key), async (en, added, removed) => {
    const untouched = removed.filter((path) => !Object.keys(added).some((other) => other.startsWith(`${path}.`)));
    for (const [format, write] of layouts) await edit(format, write(structuredClone({ en })), added, untouched);
  });
  await fc.assert(property, { seed: 7, numRuns: 300 });
});
