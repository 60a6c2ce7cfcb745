import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { findTool } from '../support/tools.js';
import { mutations } from './mutations.js';
import { GNU, NODE, plain, read } from './reading.js';

const AS_RUBY = [
  [
    'a: yes\nb: "yes"\nc: :other\nd: 1,000\ne: ~\nf:\ng: 12:30',
    { a: '?', b: 'yes', c: '?', d: '?', e: null, f: null, g: '?' },
  ],
  ["a: ! '%{n} x'\nb: !!str 5\nc:\n- :day\n- x", { a: '%{n} x', b: '5', c: ['?', 'x'] }],
  ['a:\n  b: "one\ntwo\n\nthree"\n  c: \'x\ny\'', { a: { b: 'one two\nthree', c: 'x y' } }],
  ['a:\n  b: [x,\ny\n]\n  c: z', { a: { b: ['x', 'y'], c: 'z' } }],
  ['a: |\n  x: 1\n  x: 2\nb: >-\n  x\n  y', { a: 'x: 1\nx: 2\n', b: 'x y' }],
  ['a: &a {x: p, y: q}\nb:\n  y: r\n  <<: *a\n  x: s', { a: { x: 'p', y: 'q' }, b: { x: 's', y: 'q' } }],
  [
    'a: &a {x: p}\nb: &b {x: q, y: r}\nc:\n  <<: [*a, *b]',
    { a: { x: 'p' }, b: { x: 'q', y: 'r' }, c: { x: 'p', y: 'r' } },
  ],
  ['a: "b"# note\nc: [d,\te]#', { a: 'b', c: ['d', 'e'] }],
  ['# note\n---\na: b\n---\nc: %d', { a: 'b' }],
  ['\uFEFFa: b\r\nc: "d\r\n  e"\r\n', { a: 'b', c: 'd e' }],
];

test.each(AS_RUBY)('reads as libyaml does, case %#', async (source, value) => {
  expect(plain((await read(source, 'yaml', GNU)).root)).toEqual(value);
});

test.each([
  ['no: No\non: :x\nn: 5\nt: true', { no: 'No', on: ':x', n: '?', t: '?' }],
  ['a: &a {x: p}\nb:\n  x: q\n  <<: *a', { a: { x: 'p' }, b: { x: 'q' } }],
  ['# nothing yet\n', {}],
  ["a:\n  b: '\n  x y'\n  c: [p,\nq]", { a: { b: ' x y', c: ['p', 'q'] } }],
])('reads as js-yaml does, case %#', async (source, value) => {
  expect(plain((await read(source, 'yaml', NODE)).root)).toEqual(value);
});

test('keeps lines and ranges after a text that is not indented', async () => {
  const { root, lineOf, text } = await read('de:\n  a: "x\ny\nz"\n  b: \'w\'\n  :c: [p]\n  b: v', 'yaml', GNU);
  const { members } = root.members[0].value;
  expect(members.map(({ name, offset, value }) => [name, lineOf(offset), text.slice(value.offset, value.end)])).toEqual(
    [
      ['a', 2, '"x\ny\nz"'],
      ['b', 5, "'w'"],
      ['c', 6, '[p]'],
      ['b', 7, 'v'],
    ],
  );
});

const laughs = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`);
const ladder = Array.from({ length: 99 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}]`);

describe.each([GNU, NODE])('under $yaml', (loader) => {
  test.each([
    ['de:\n  a: b\n  c: %{n} x', 3, /cannot begin with %/],
    ['de:\n  a: b\n  c: @you', 3, /cannot begin with @/],
    ['de:\n  c: {n} left\n  d: e', 2, /cannot begin with \{/],
    ['de:\n  c: Note: this\n  d: e', 2, /colon/],
    ['de:\n  c: "Say "hi" now"', 2, /unescaped quote/],
    ["de:\n  c: 'it's'", 2, /apostrophe/],
    ['de:\n  c: "open\n  d: e\n  f: "g"\n', 2, /no closing quote/],
    ['de:\n  c: "open\n  d: e\n', 2, /no closing quote/],
    ['de:\n  a: b\n\tc: d', 3, /tab/],
    ['de:\n  a:\u00a0b\n  c: d', 2, /no-break space/],
    ['de:\n    a: b\n  c: d', 3, /Indent this line/],
    ['de:\n  c: "a\\qb"', 2, /backslash/],
    ['de:\n  c: *bold*', 2, /no anchor/],
    ['de: &a\n  c: *a', 2, /no anchor/],
    ['de:\n  c: a\bc', 2, /U\+0008/],
    ['de:\n<<<<<<< HEAD\n  a: b\n=======\n  a: c\n>>>>>>> x', 2, /conflict markers/],
    [Buffer.from('de:\n  a: Tür', 'latin1'), 2, /not valid UTF-8/],
    [`a: ${'['.repeat(100_000)}`, 1, /limit of 64 levels/],
    [`a0: &a0 x\n${laughs.join('\n')}`, 7, /limit of 200000 values/],
    [`a0: &a0 x\n${ladder.join('\n')}`, 65, /limit of 64 levels/],
  ])('refuses case %#', async (source, line, says) => {
    expect(await read(source, 'yaml', loader)).toMatchObject({ line, says: expect.stringMatching(says) });
  });
});

test('an empty file and a symbol in brackets fail in Ruby, and a second document in js-yaml', async () => {
  expect((await read('order: [:day, :month]', 'yaml', GNU)).says).toMatch(/symbol/);
  expect((await read('# later\n', 'yaml', GNU)).says).toMatch(/empty/);
  expect(await read('a: b\n---\nc: d', 'yaml', NODE)).toMatchObject({
    line: 2,
    says: expect.stringMatching(/several/),
  });
});

const ruby = findTool('ruby');

/** What Psych makes of each source: its value, or false. */
function loadInRuby(sources) {
  const script = `
    plain = ->(v) { case v when Hash then v.to_h { |k, x| [k.to_s, plain[x]] } when Array then v.map(&plain)
                    when String, nil then v else '?' end }
    puts JSON.generate(JSON.parse(STDIN.read).map { |s| plain[YAML.unsafe_load(s.delete_prefix("\\uFEFF"))] rescue false })`;
  const options = { input: JSON.stringify(sources), encoding: 'utf8', maxBuffer: 1e8 };
  return JSON.parse(execFileSync(ruby, ['-Eutf-8', '-ryaml', '-rjson', '-e', script], options));
}

describe.skipIf(!ruby)('against Ruby', () => {
  test('the table above is what Psych reads', () => {
    expect(loadInRuby(AS_RUBY.map(([source]) => source))).toEqual(AS_RUBY.map(([, value]) => value));
  });

  test('no damaged file that Psych loads is refused', { timeout: 120_000 }, async () => {
    const sound = `de:\n  title: Hallo %{name}\n  quoted: "Zwei\n    Zeilen" # note\n  single: 'it''s'\n  days: [Mo, "Di"]\n  text: |\n    Absatz\n  list:\n    - eins\n`;
    const sources = mutations(sound, [...'"\'\n\t #:%-\\[]', '  ', ': '], Number(process.env.YAML_RUNS ?? 1000));
    const loaded = loadInRuby(sources);
    const refused = [];
    for (const [index, source] of sources.entries()) {
      const { says } = await read(source, 'yaml', GNU);
      expect(says ?? '', source).not.toMatch(/could not be read/);
      if (says && loaded[index]?.de) refused.push(`${JSON.stringify(source)} ${says.slice(0, 70)}`);
    }
    expect(refused).toEqual([]);
  });
});
