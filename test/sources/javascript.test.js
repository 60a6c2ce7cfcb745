import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { embeddedReader } from '../../src/sources/javascript/embedded.ts';
import { javascript } from '../../src/sources/javascript/index.ts';
import { TextFile } from '../../src/support/text-file.ts';

const interest = { names: new Set(['t', 'useTranslation', 'Trans']), modules: ['words', '@words/*'] };
const read = (text, path = 'a.tsx') => javascript.read(new TextFile(path, text), interest);

function shown(value) {
  if (value.kind === 'text') return value.text;
  if (value.kind === 'template') return value.parts.map((part) => (typeof part === 'string' ? part : '*')).join('');
  return value.kind === 'choice' ? value.options.map(shown).join('|') : '*';
}

function path({ origin, steps }) {
  const root = origin.kind === 'import' ? `<${origin.module}>` : origin.kind;
  return root + steps.map((step) => (step.kind === 'member' ? `.${step.name}` : '()')).join('');
}

const lastCall = async (code, file) => (await read(code, file)).calls.findLast(({ args }) => args.length > 0);

describe('where a callee comes from', () => {
  test.each([
    ["import { say as speak } from 'words'; speak('k')", '<words>.say'],
    ["import * as all from '@words/core'; all.say('k')", '<@words/core>.say'],
    ["const { t: say } = require('other'); say('k')", '<other>.t'],
    ["const words = require('words').default; words.say('k')", '<words>.say'],
    ["const { t } = await import('other'); t('k')", '<other>.t'],
    ["import words = require('words'); words.say('k')", '<words>.say'],
    ["function f() { say('k') } import { t as say } from 'other'", '<other>.t'],
    ["const [say] = useTranslation(); say?.('k')", 'global.useTranslation().0'],
    ["const [{ t }] = await Promise.all([useTranslation()]); t('k')", 'global.useTranslation().t'],
    [
      "const { t } = useTranslation(); const box = useRef(t); box.current = t; box.current('k')",
      'global.useTranslation().t',
    ],
    ["const say = useMemo(() => i18n.t, []); say('k')", 'global.i18n.t'],
    ["const say = i18n.t.bind(i18n); say('k')", 'global.i18n.t'],
    ["class A { m() { const { t } = this.props; t('k') } }", 'this.props.t'],
    ["(i18n as any)!.t('k')", 'global.i18n.t'],
    ["(0, i18n.t)('k')", 'global.i18n.t'],
    ["const f = ({ t: say = noop }) => say('k')", 'parameter.t'],
    ["import { t } from 'words'; list.map((t) => t('k'))", 'parameter'],
    ["import { t } from 'words'; try {} catch (t) { t('k') }", 'parameter'],
    ["import { t } from 'words'; for (const t of list) t('k')", 'local'],
    ["import { t } from 'words'; function f() { t('k'); function t() {} }", 'local'],
    ["import { t } from 'words'; function f() { t('k'); { var t } }", 'local'],
    ["import { t } from 'words'; { const t = 1 } t('k')", '<words>.t'],
    ["let { t } = useTranslation(); t('k'); function swap() { t = other }", 'local'],
    ["declare const t: Translate; t('k')", 'global.t'],
  ])('%s', async (code, expected) => expect(path((await lastCall(code)).callee)).toBe(expected));
});

describe('what an argument is', () => {
  test.each([
    ["const A = 'a'; t(`${A}.b` + '.c')", 'a.b.c'],
    ["const K = Object.freeze({ a: { b: 'x' } } as const); t(K.a['b'])", 'x'],
    ["enum K { A = 'x' } t(K.A)", 'x'],
    ["const { a } = { a: 'x' }; t(a)", 'x'],
    ["t(['a', name].join('.'))", 'a.*'],
    ['const N = 2; t(`step.${N}`)', 'step.2'],
    ["t(`a.${on ? 'b' : 'c'}`)", 'a.b|a.c'],
    ["t(`${on ? 'a' : 'b'}.${on ? 'c' : 'd'}`)", 'a.*|b.*'],
    ["const k = on ? 'a' : 'b'; if (other) t(`${k}.c`)", 'a.c|b.c'],
    ["const k = on ? 'a' : 'b'; on && t(`${k}.c`)", 'a.c*|b.c*'],
    ["const k = on ? 'a' : 'b'; if (k === 'b') return; t(k + '.c')", 'a.c*|b.c*'],
    ["t(name ?? 'a')", '*|a'],
    ["let key = 'a'; key += 'b'; t(key)", '*'],
    ["let key = 'a'; [key] = other; t(key)", '*'],
    ["const K = { a: 'x' }; K.a = other; t(K.a)", '*'],
    ["const K = { a: 'x' }; t(K[name])", '*'],
    ["function f(key = 'a') { t(key) }", '*'],
    ['const a = b, b = a; t(a)', '*'],
  ])('%s', async (code, expected) => expect(shown((await lastCall(code)).args[0])).toBe(expected));

  test.each([
    ['t(k, { a, ...{ b }, ...(on && { c }) })', ['a', 'b', 'c'], false],
    ['t(k, { a, ...rest })', ['a'], true],
    ['t(k, { [name]: 1 })', [], true],
    ['const v = { a }; Object.assign(v, more); t(k, v)', ['a'], true],
  ])('%s', async (code, names, open) => {
    const values = (await lastCall(code)).args[1];
    expect([[...values.fields.keys()], values.open]).toEqual([names, open]);
  });
});

describe('files', () => {
  test.each([
    ['a.js', "type A = {| +b: ?string |}; const c = (d: any); <p>{t('k')}</p>"],
    ['a.ts', "const a = <string>b; const c = <T>(d: T) => t<string>('k')"],
    ['a.ts', "export @tracked class A { @inject(t('k')) accessor b }"],
    ['a.mjs', "#!/usr/bin/env node\nimport a from './a.json' with { type: 'json' }; await t('k')"],
    ['a.cjs', "with (a) { var b = 010 } return t('k')"],
  ])('reads %s: %s', async (file, code) => expect(shown((await lastCall(code, file)).args[0])).toBe('k'));

  test('passes over a file that cannot matter, even a broken one', async () => {
    expect(await read("const format = split(get('a')) {{{", 'a.ts')).toBeUndefined();
  });

  test('says where a file that matters stops parsing', async () => {
    const { failure } = await read("t('k'); const = 1");
    expect(failure).toMatchObject({ offset: 14, reason: 'Unexpected token.' });
  });

  test.each([`t(${'['.repeat(50_000)})`, `t${'.a()'.repeat(50_000)};t('k')`])(
    'fails cleanly on deep nesting',
    async (code) => {
      expect((await read(code)).failure.reason).toMatch(/nested too deeply/);
    },
  );

  test('gives up on constants that double', async () => {
    const lines = Array.from({ length: 60 }, (_, index) => `const k${index + 1} = k${index} + k${index};`);
    const { args } = await lastCall(`const k0 = 'ab'; ${lines.join('')} t(k40)`);
    expect(shown(args[0])).toMatch(/^\*+$/);
  });

  test('gives a call the note above it', async () => {
    const { calls } = await read("// Translators: a verb\nt('Book');\n\nt('Pay')");
    expect(calls.map(({ note }) => note)).toEqual(['Translators: a verb', undefined]);
  });

  test('survives damaged code', async () => {
    const code =
      "import { t } from 'words'; const K = { a: `x${1}` }; export default ({ b = 1, ...c }) => <Trans {...c} title='Hi'>A {{ b }} {b ? t(K.a, ...c) : <></>}</Trans>";
    const edits = fc.array(
      fc.tuple(fc.nat(code.length), fc.nat(4), fc.constantFrom('', '{', '}', '...', '(', '`', ',')),
      { maxLength: 3 },
    );
    await fc.assert(
      fc.asyncProperty(edits, async (list) => {
        const text = list.reduce(
          (rest, [at, length, insert]) => rest.slice(0, at) + insert + rest.slice(at + length),
          code,
        );
        for (const { offset, end } of (await read(text))?.calls ?? [])
          expect(offset < end && end <= text.length).toBe(true);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('embedded code', () => {
  test('shares the scope of the scripts, under the names of the template', async () => {
    const text = "import { t as say } from 'words'; const KEY = 'a' | $say(KEY) | $say(KEY)";
    const reader = await embeddedReader(new TextFile('a.svelte', text), interest, { stores: true });
    reader.addScript({ text: text.slice(0, 49), offset: 0 });
    reader.addExpression({ text: '$say(KEY)', offset: 52 });
    reader.addExpression({ text: '$say(KEY)', offset: 64 }, { locals: reader.namesIn('{ KEY }, index') });
    expect(reader.finish().calls.map(({ callee, args, offset }) => [path(callee), shown(args[0]), offset])).toEqual([
      ['<words>.t', 'a', 52],
      ['<words>.t', '*', 64],
    ]);
  });
});
