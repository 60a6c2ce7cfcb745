import { expect, test } from 'vitest';
import { mutations } from './mutations.js';
import { NODE, plain, read } from './reading.js';

const readModule = (source, path = 'de.ts') => read(source, 'module', NODE, path);
const A = { a: 'x' };

test.each([
  ["export default { a: 'x' }", A],
  ["process.exit(7); module.exports = { 'a': `x` }", A],
  ["exports.default = { a: 'x' }", A],
  ["export = { a: 'x' }", A],
  ["const de = { a: 'x' } as const; export default de satisfies Texts", A],
  ["const de: Texts = { a: 'x' }; export { de as default }", A],
  ["export const de = { a: 'x' }; export type Texts = typeof de; export const name = 'Deutsch'", A],
  ["export const messages = { a: 'x' }; export const formats = { b: 'y' }", A],
  ["export const home = { a: 'x' }; export const shop = { a: 'x' }", { home: A, shop: A }],
  ["export default defineI18nLocale(async (locale) => { const a = 'x'; return { a } })", A],
  ["export default async () => await Promise.resolve({ a: 'x' })", A],
  ["export default Object.freeze({ b: Object.freeze({ a: 'x' }) })", { b: A }],
  ["define([], function () { return { a: 'x' } })", A],
  [
    "const n = 'N'; export default { a: 'x' + `${n}!` + n, [n]: null, 404: [n, 1] }",
    { a: 'xN!N', N: null, 404: ['N', '?'] },
  ],
  [
    "const base = { a: 'p', b: 'q' }; export default { b: 'r', ...base, a: 'x', c: base.b }",
    { a: 'x', b: 'q', c: 'q' },
  ],
  ["export default { a: f(), b: () => 'x', c() {}, d: `${e}`, g: other }", { a: '?', b: '?', c: '?', d: '?', g: '?' }],
  ["import en from './en'; export default { ...en, a: 'x' }", { ...A, '…': true }],
  ["export default { [key]: 'y', a: 'x' }", { ...A, '…': true }],
  ["export default Object.assign({}, en, { a: 'x' })", { ...A, '…': true }],
  ["export default merge(en, { b: { a: 'x' } })", { b: { ...A, '…': true }, '…': true }],
  ["const de = { a: 'x' }; de.b = 'y'; export default de", { ...A, '…': true }],
  ["module.exports = { a: 'x' }; module.exports.b = 'y'", { ...A, '…': true }],
  ["export { default } from './en'", '?'],
  ['const a = b, b = a; export default a', '?'],
  ['const a = { b: a }; export default { a }', { a: { b: '?' } }],
  ["console.log('no export')", '?'],
])('%s', async (source, value) => {
  expect(plain((await readModule(source)).root)).toEqual(value);
});

test('a key written twice is kept twice, and one that overrides a spread once', async () => {
  const { root } = await readModule("const b = { a: '1' }; export default { ...b, a: '2', c: '3', c: '4' }", 'de.js');
  expect(root.members.map(({ name }) => name)).toEqual(['a', 'c', 'c']);
});

const doubling = (make) => Array.from({ length: 30 }, (_, n) => `const a${n + 1} = ${make(`a${n}`)};`).join('');

test.each([
  ['\n', 1, /empty/],
  ["export default {\n  a: 'it's',\n}", 2, /does not parse/],
  ["export default {\n  a: 'x'\n  b: 'y'\n}", 3, /missing comma/],
  ["export default {\n<<<<<<< HEAD\n  a: 'x'\n=======\n>>>>>>> b\n}", 2, /conflict markers/],
  [`export default ${'{a:'.repeat(100)}1${'}'.repeat(100)}`, 1, /limit of 64 levels/],
  [`export default ${'{a:'.repeat(50_000)}1${'}'.repeat(50_000)}`, 1, /nested too deeply/],
  [`const a0 = 'x'; ${doubling((a) => `[${a}, ${a}]`)} export default { a30 }`, 1, /limit/],
  [`const a0 = 'xx'; ${doubling((a) => `${a} + ${a}`)} export default { a30 }`, 1, /limit/],
])('refuses case %#', async (source, line, says) => {
  expect(await readModule(source, 'de.js')).toMatchObject({ line, says: expect.stringMatching(says) });
});

test('never fails for a reason of its own', async () => {
  const sound = "const b = { c: 'x' }; export default wrap(() => ({ ...b, a: `y${b.c}` + 'z', d: [b] }))";
  for (const source of mutations(sound, [...'{}()[],.+b', '...'], 500)) {
    expect((await readModule(source)).says ?? '', source).not.toMatch(/could not be read/);
  }
});
