import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../src/sources/index.ts';
import { TRANSLATES_PAGES } from '../../src/sources/model.ts';
import { TextFile } from '../../src/support/text-file.ts';

const INTEREST = { names: new Set(['t', '$t', 'Trans', 'x:t', '[v-t]', '[mark]', TRANSLATES_PAGES]), modules: ['lib'] };

function shown(value) {
  if (value?.kind === 'choice') return value.options.map(shown).join('|');
  if (value?.kind === 'template') return value.parts.map((part) => (typeof part === 'string' ? part : '*')).join('');
  return value?.kind === 'text' ? value.text : '?';
}

/** A reading as lines: `line origin callee(first argument)` for a call, and `line text` for a text. */
async function read(extension, text, interest = INTEREST) {
  const file = new TextFile(`page.${extension}`, text);
  const language = LANGUAGES.find(
    ({ family, extensions }) => family === 'javascript' && extensions.includes(extension),
  );
  const { calls = [], texts = [], comments = [], ...rest } = (await language.read(file, interest)) ?? {};
  const lineOf = ({ offset }) => file.positionOf(offset).line;
  return {
    ...rest,
    raw: calls,
    calls: calls.map(
      (call) => `${lineOf(call)} ${call.callee.origin.kind} ${call.callee.written}(${shown(call.args[0])})`,
    ),
    texts: texts.filter(({ text }) => /\w/.test(text)).map((each) => `${lineOf(each)} ${each.text}`),
    comments: comments.map(({ offset, end }) => text.slice(offset, end)),
    failedAt: rest.failure && lineOf(rest.failure),
  };
}

const CALLS = [
  [
    'hbs',
    '{{t "a"}}\n<b title="x {{t \'b\'}}" {{tip (t "c")}}></b>',
    ['1 global t(a)', '2 global t(b)', '2 global t(c)'],
  ],
  ['hbs', '{{t (if x "a" "b")}}{{t (concat "a." x)}}', ['1 global t(a|b)', '1 global t(a.*)']],
  ['hbs', '{{! {{t "a"}}\n<!-- {{t "b"}} -->\\{{t "c"}}', []],
  ['hbs', '{{#each x as |t|}}{{t "a"}}{{else}}{{t "b"}}{{/each}}', ['1 parameter t(a)', '1 global t(b)']],
  ['hbs', '{{> row name=(t "a")}}\n{{#if ../x}}<p>{{/if}}\n{{t "b"}}', ['1 global t(a)', '3 global t(b)']],
  ['gjs', 'import { t as say } from "lib";\nconst KEY = "a";\n<template>\n{{say KEY}}</template>', ['4 import say(a)']],
  [
    'gts',
    '// <template>\nconst a = "<template>", b = /<template>/;\nclass A { <template>{{t "a"}}</template> }',
    ['3 global t(a)'],
  ],
  ['gts', 'const A = <template>\n{{t "a"}}\n</template> satisfies B;\nt("b");', ['2 global t(a)', '4 global t(b)']],
  [
    'vue',
    '<template><a @click="x = 1; $t(\'a\')"\n:b="$t(`c.${d}`)"/></template>',
    ['1 global $t(a)', '2 global $t(c.*)'],
  ],
  [
    'vue',
    '<template><a v-for="{ t } in $t(\'a\')">{{ t("b") }}</a></template>',
    ['1 global $t(a)', '1 parameter t(b)'],
  ],
  [
    'vue',
    '<template><A #default="{ t }" :b="t(\'a\')">{{ t("b") }}</A></template>',
    ['1 global t(a)', '1 parameter t(b)'],
  ],
  ['vue', '<template><a v-t="KEY"/></template>\n<script>const KEY = "a"</script>', ['1 global t(a)']],
  ['vue', '<template><a v-pre>{{ t("a") }}</a>{{ t("b") | upper }}</template>', ['1 global t(b)']],
  [
    'vue',
    '<template lang="pug">\n//- t("a")\n  t("b")\np(:c="t(\'c\')") {{ t("d") }}\n</template>',
    ['4 global t(c)', '4 global t(d)'],
  ],
  [
    'svelte',
    '<script>import { x } from "lib";</script>\n{$x("a")}<style lang="scss">$a: 1; // }\n</style>',
    ['2 import $x(a)'],
  ],
  [
    'svelte',
    '{#each t("a") as t}{t("b")}{:else}{t("c")}{/each}',
    ['1 global t(a)', '1 parameter t(b)', '1 global t(c)'],
  ],
  ['svelte', '{#await p then v}{@const w = t("a")}{@html t("b")}{/await}', ['1 global t(a)', '1 global t(b)']],
  [
    'svelte',
    '<a use:tip={t("a")} b="x {t(\'b\')}" on:click={() => t("c")} />',
    ['1 global t(a)', '1 global t(b)', '1 global t(c)'],
  ],
  [
    'astro',
    '---\nimport { t } from "lib";\n---\n<br><p title={t("a")}>it\'s {t("b")}',
    ['4 import t(a)', '4 import t(b)'],
  ],
  [
    'astro',
    '{xs.map((t) => <dt>don\'t {t("a")}</dt><dd>}</dd>)}\n{a < b ? t("b") : "}"}',
    ['1 parameter t(a)', '2 global t(b)'],
  ],
  [
    'astro',
    '<!-- {t("a")} --><style>a { b: c }</style><p is:raw>{t("b")}</p><script>t("c")</script>',
    ['1 global t(c)'],
  ],
  [
    'mdx',
    'import { t } from "lib";\n\n```js\n{t("a")}\n```\n`{t("b")}` \\{t("c")\\} t("d") {t(`e`)}',
    ['6 import t(e)'],
  ],
  [
    'mdx',
    'export function A() {\n\n  return t("a");\n}\n\n# Head {#id}\n<B c={t("b")} />',
    ['3 global t(a)', '7 global t(b)'],
  ],
  ['md', 'Call t("a").\n```js\nt("b")\n```', []],
  [
    'html',
    '<a onclick="t(\'a\')">{{ t("b") }}</a>\n<script>t("c")</script>',
    ['1 global t(a)', '1 global t(b)', '2 global t(c)'],
  ],
  ['html', '<!-- <x:t>a</x:t> --><t mark2>b</t><script>{% if %} t("c")</script>', []],
];

const TEXTS = [
  ['hbs', '<p>\n  One\n  two &amp; three</p>\n<A @title="Four" @id="Five" />', ['2 One two & three', '4 Four']],
  ['hbs', '{{if x "One" "Two"}} {{my-field label="Three"}}<a class={{if x "a b"}}></a>', ['1 One', '1 Two', '1 Three']],
  ['hbs', '{{#t}}One{{/t}}<code>Two</code><style>a { b: c }</style>', []],
  ['hbs', '{{> head}}\n{{#if a}}<p>{{/if}}\nOne\n<img alt="Two">{{#t}}Three{{/t}}', ['3 One', '4 Two']],
  [
    'vue',
    '<template><a :title="x ? \'One\' : y">{{ "Two" }}</a><b v-text="\'Three\'"/></template>',
    ['1 One', '1 Two', '1 Three'],
  ],
  [
    'vue',
    '<template><Trans>One</Trans><a v-t="k">Two</a><p translate="no" title="Three"/></template><docs>Four</docs>',
    [],
  ],
  ['vue', '<template><Pick label="name" /><Pick label="Name" /></template>', ['1 Name']],
  ['svelte', '{#if a}\nOne{:else}<img alt="Two {x}">{/if}<pre>Three</pre>', ['2 One', '2 Two …']],
  ['astro', '<!doctype html>\n{a && <p title="One">\nTwo</p>}', ['2 One', '3 Two']],
  ['mdx', '# One\n\n<B title="Two">{t("a")}</B>', []],
  [
    'html',
    '<p>One &amp; two<p mark>Three</p>\n<input\nplaceholder="Four"><style>a{}</style>',
    ['1 One & two', '3 Four'],
  ],
];

const BROKEN = [
  ['hbs', '<p>\n{{t "a"</p>', 2],
  ['hbs', '\n{{#if a}}{{/each}}', 2],
  ['gjs', 'const a = 1;\n<template>{{t "a"}}', 2],
  ['gjs', '\n<template>\n<p></b></template>', 3],
  ['vue', '<template>\n<p>{{ t("a" }}</p></template>', 2],
  ['vue', '<template>\n<p></template>', 2],
  ['vue', '<script>\nconst = 1</script>', 2],
  ['svelte', '\n{#if a}{/each}', 2],
  ['astro', '<p>\n{t("a")</p>', 2],
];

describe.each([
  ['line feeds', (text) => text],
  ['Windows line ends', (text) => text.replaceAll('\n', '\r\n')],
])('with %s', (_, saved) => {
  test.each(CALLS)('finds the calls in .%s: %s', async (extension, text, calls) => {
    expect(await read(extension, saved(text))).toMatchObject({ calls, failedAt: undefined });
  });

  test.each(TEXTS)('finds the texts in .%s: %s', async (extension, text, texts) => {
    expect(await read(extension, saved(text))).toMatchObject({ texts, failedAt: undefined });
  });

  test.each(BROKEN)('names the line where .%s breaks: %s', async (extension, text, line) => {
    expect((await read(extension, saved(text))).failedAt).toBe(line);
  });
});

test.each([
  ['hbs', '{{! a }}<!-- b --><p {{!-- c --}}></p>', ['{{! a }}', '<!-- b -->', '{{!-- c --}}']],
  ['vue', '<!-- a --><template><!-- b --></template><script>// c</script>', ['<!-- a -->', '<!-- b -->', '// c']],
  ['svelte', '<!-- <script> --><script>// b</script>', ['<!-- <script> -->', '// b']],
  ['astro', '<!-- a -->{/* b */}', ['<!-- a -->', '/* b */']],
  ['md', 'Use `i18n.t("a")`, or split(x).', ['i18n.t("a")']],
])('gives the comments of .%s', async (extension, text, comments) => {
  expect((await read(extension, text)).comments).toEqual(comments);
});

test('an HTML element keeps what stands between its tags', async () => {
  const { raw } = await read('html', '<x:t #n=4> a &amp; <b>b</b> </x:t><p mark>c<br></p>');
  expect(raw.map(({ innerSource }) => innerSource)).toEqual([' a &amp; <b>b</b> ', 'c<br>']);
  expect(shown(raw[0].named.get('#n'))).toBe('4');
});

test('a page has no hard-coded text unless the library translates pages', async () => {
  const reading = await read('html', '<p>One</p><script>t("a")</script>', { names: new Set(['t']), modules: [] });
  expect(reading).toMatchObject({ calls: ['1 global t(a)'], texts: [] });
});

test('<i18n> blocks are catalogs', async () => {
  const text = '<i18n>{}</i18n><i18n lang="yml" locale="de">a: b</i18n><i18n src="./a.json"></i18n>';
  const { catalogs } = await read('vue', text);
  expect(catalogs.map(({ format, locale, offset, end }) => [format, locale, text.slice(offset, end)])).toEqual([
    ['json', undefined, '{}'],
    ['yaml', 'de', 'a: b'],
  ]);
});

test.each([
  ['vue', `<template>${'<b>'.repeat(9000)}${'</b>'.repeat(9000)}</template>`],
  ['astro', '{<b>'.repeat(9000)],
  ['html', '<b>'.repeat(20_000)],
])('a .%s file that is deeper than the stack is a failure, and no crash', async (extension, text) => {
  expect((await read(extension, text)).failure.reason).toMatch(/nested too deeply/);
});

test('no damage makes a reader throw or point outside its file', async () => {
  const pieces = [
    '{',
    '}',
    '{{',
    '}}',
    '<',
    '>',
    '</',
    '/>',
    '"',
    "'",
    '`',
    '${',
    '\n',
    '---',
    '<!--',
    '/*',
    '=',
    '\\',
    '',
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom(...pieces)), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(
    fc.constantFrom(...CALLS, ...TEXTS),
    edits,
    async ([extension, sample], changes) => {
      const text = changes.reduce((before, [place, cut, piece]) => {
        const at = place % (before.length + 1);
        return before.slice(0, at) + piece + before.slice(at + cut);
      }, sample);
      const { raw, failure } = await read(extension, text);
      for (const { offset } of [...raw, failure ?? { offset: 0 }])
        expect(offset >= 0 && offset <= text.length).toBe(true);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 1500 });
});
