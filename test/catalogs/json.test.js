import { evaluate, parse as parseJson5 } from '@humanwhocodes/momoa';
import { describe, expect, test } from 'vitest';
import { mutations } from './mutations.js';
import { NODE, plain, read } from './reading.js';

const withOpaque = (value) =>
  JSON.parse(JSON.stringify(value, (_, each) => (typeof each === 'number' || typeof each === 'boolean' ? '?' : each)));

function attempt(parse) {
  try {
    return withOpaque(parse());
  } catch {
    return undefined;
  }
}

describe('JSON', () => {
  test('keeps order, duplicates, lines and a key named __proto__', async () => {
    const { root, lineOf } = await read('\uFEFF{\r\n"2": "b",\r\n"__proto__": "p",\r\n"2": "\\u00e9"}', 'json');
    expect(root.members.map(({ name, offset, value }) => [name, lineOf(offset), value.text])).toEqual([
      ['2', 2, 'b'],
      ['__proto__', 3, 'p'],
      ['2', 4, 'é'],
    ]);
  });

  test.each([
    ['', 1, /empty/],
    [' \n', 1, /empty/],
    ['{\n// note\n"a": "b"}', 2, /comment/],
    ['{"a": "b"\n/* note */}', 2, /comment/],
    ['{\n"a": "b",\n}', 3, /trailing comma.*line 2/],
    ['{"a": ["b",]}', 1, /trailing comma/],
    ['{\n"a": "b"\n"c": "d"}', 3, /comma is missing.*line 2/],
    ['{"a": "b" "c": "d"}', 1, /comma is missing/],
    ['{\n"a": "Say "hi" now"}', 2, /unescaped quote/],
    ['{\n"a": "Say "hi""}', 2, /unescaped quote/],
    ['{\n"a": "b,\n"c": "d"}', 2, /no closing quote/],
    ['{\n"a": “b”}', 2, /curly/],
    ["{\n'a': 'b'}", 2, /single/],
    ['{\n"a": "it\\\'s"}', 2, /\\' is not a valid escape/],
    ['{\n"a": "b\tc"}', 2, /U\+0009/],
    ['{\n\u00a0"a": "b"}', 2, /U\+00A0/],
    ['{\n"a": {"b": "c"\n}\n', 3, /ends before/],
    ['{"a": "b"}\n}', 2, /after the bracket/],
    ['{\n"a": "b",\n<<<<<<< HEAD\n"c": "d"\n=======\n>>>>>>> x\n}', 3, /conflict markers/],
    [Buffer.from('\uFEFF{}', 'utf16le'), 1, /UTF-16/],
    [Buffer.from('{"a":"b"}', 'utf16le').swap16(), 1, /UTF-16/],
    [Buffer.from('{\n"a": "Tür"}', 'latin1'), 2, /not valid UTF-8/],
    [`${'['.repeat(100_000)}`, 1, /limit of 64 levels/],
  ])('refuses case %#', async (source, line, says) => {
    expect(await read(source, 'json')).toMatchObject({ line, says: expect.stringMatching(says) });
  });

  test('takes a replacement character that is really written, and a bad byte in a comment', async () => {
    expect(plain((await read('{"a": "\uFFFD"}', 'json')).root)).toEqual({ a: '\uFFFD' });
    expect(plain((await read(Buffer.from('{"a": "b"} // für', 'latin1'), 'jsonc')).root)).toEqual({ a: 'b' });
  });

  const PIECES = [...'{}[]",:\\\n\t/\'-.e0u ', 'null', '\u2028', '/*', '*/', '//'];

  test('agrees with JSON.parse on damaged files', async () => {
    const sound = '{"a": {"b": "x\\n\\u00e9\\"", "c": [1.5e3, -0, true, null, []]},\n "d": {}, "": "é"}';
    for (const source of mutations(sound, PIECES, 3000)) {
      const { root, says = '' } = await read(source, 'json', NODE);
      expect(root && plain(root), source).toEqual(attempt(() => JSON.parse(source)));
      expect(says).not.toMatch(/could not be read/);
    }
  });
});

describe('JSONC and JSON5', () => {
  test('JSONC takes comments and trailing commas, and no bare key', async () => {
    expect(plain((await read('// a\n{"a": /* b */ ["//",],}', 'jsonc')).root)).toEqual({ a: ['//'] });
    expect((await read('{a: "b"}', 'jsonc')).kind).toBe('failure');
  });

  test('JSON5 reads as another JSON5 parser does', async () => {
    const source = `// a\n{ größe: 'it\\'s "so"', $b: "x\\\ny\\x41\\v", c: [+1, .5, 0xF, 5.,], nullable: null, }`;
    expect(plain((await read(source, 'json5')).root)).toEqual(
      withOpaque(evaluate(parseJson5(source, { mode: 'json5' }))),
    );
  });

  test.each(['jsonc', 'json5'])('%s never fails for a reason of its own', async (format) => {
    for (const source of mutations('{/* a */ "a": ["b\\n", 1,], // c\n "d": {"e": null}}', [...'{}"\'\\/*\nx'], 1000)) {
      expect((await read(source, format)).says ?? '', source).not.toMatch(/could not be read/);
    }
  });
});
