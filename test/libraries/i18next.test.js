import { transformSync } from 'esbuild';
import { createInstance } from 'i18next';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Trans } from 'react-i18next';
import { describe, expect, test } from 'vitest';
import { keysWith, readWith } from '../support/uses.js';

const IMPORTS = "import i18n, { t } from 'i18next'; import { Trans, useTranslation } from 'react-i18next';";
const project = (options = "defaultNS: 'app'", more = {}) => ({
  namespaces: ['app', 'shop'],
  files: { 'src/i18n.js': `import i18n from 'i18next'; i18n.use(backend).init({ ${options} })` },
  ...more,
});
const keys = (code, ...setup) => keysWith('i18next', `${IMPORTS} function f(props) { ${code} }`, project(...setup));
const firstUse = async (code, ...setup) => (await readWith('i18next', IMPORTS + code, project(...setup))).uses[0];

describe('keys', () => {
  test.each([
    ["t('a')", ['app:a']],
    ["t('shop:a:b')", ['shop:a.b']],
    ["i18n.t('a', { ns: 'shop' })", ['shop:a']],
    ["i18n.t('a', { ns: props.ns })", ['a?']],
    ["const { t } = useTranslation(['shop', 'app']); t('a')", ['shop:a']],
    ["const { t } = useTranslation(props.ns); t('a')", ['a?']],
    [
      "const { t } = useTranslation('shop', { keyPrefix: 'cart' }); t('a'); t(props.key)",
      ['shop:cart.a', 'shop:cart.*'],
    ],
    ["const { t } = useTranslation('shop', props.settings); t('a')", ['~a?']],
    ["const { i18n } = useTranslation('shop'); i18n.t('a')", ['app:a']],
    ["i18n.getFixedT(null, 'shop', 'cart')('a')", ['shop:cart.a']],
    [
      "const { t } = useTranslation(['app', 'shop']); t(($) => $.shop.a); t(($) => $.b[props.c])",
      ['shop:a', 'app:b.*'],
    ],
    ["t(['a', 'b'])", ['app:a', 'app:b?']],
    ["t(['a', `b.${props.c}`])", ['app:a?', 'app:b.*']],
    ["t('a', { context: props.on ? 'b' : undefined })", ['app:a', 'app:a_b?']],
    ["props.t('a'); props.tShop('b')", ['~a?', '~b?']],
    ["const { t } = props.useTranslation('shop'); t('a')", ['~a?']],
    ['props.context.translate(1, 2); props.timers.forEach((t) => t())', []],
    ["t('Note: be early')", ['app:Note: be early']],
    ["t('Total:')", ['app:Total:']],
    ["<Trans i18nKey='a' ns='shop' />", ['shop:a']],
    ["<Trans i18nKey='a' t={props.t} />", ['~a?']],
    ["<Trans defaults='Be early' />", ['app:Be early']],
  ])('%s', async (code, expected) => expect(await keys(code)).toEqual(expected));

  test.each([
    ["defaultNS: 'shop', fallbackNS: 'app'", "t('a')", ['shop,app:a']],
    ["ns: ['shop', 'app']", "t('a')", ['shop:a']],
    ['defaultNS: chosen', "t('a')", ['a']],
    ["defaultNS: 'app', nsSeparator: '::'", "t('shop::a'); t('b:c')", ['shop:a', 'app:b:c']],
    ["defaultNS: 'app', nsSeparator: false", "t('shop:a')", ['app:shop:a']],
    ["defaultNS: 'app', react: { nsMode: 'fallback' }", "useTranslation(['shop', 'app']).t('a')", ['shop,app:a']],
    ['resources: { en: { store: shop } }', "useTranslation('store').t('a')", ['a']],
  ])('with %s', async (options, code, expected) => expect(await keys(code, options)).toEqual(expected));

  test('allows for a namespace at the top of a file that holds a whole language', async () => {
    expect(await keys("t('a')", 'resources: { en }', { namespaces: [] })).toEqual(['translation:a']);
    expect(await keys("t('a')", 'resources: { en }, defaultNS', { namespaces: [] })).toEqual(['~a?']);
  });

  test("trusts a request's t only behind the middleware", async () => {
    const code = "app.get('/', (req) => req.t('a'))";
    expect(await keys(code)).toEqual(['~a?']);
    expect(await keys(code, undefined, { dependencies: { 'i18next-http-middleware': '3' } })).toEqual(['app:a']);
  });
});

describe('what a call brings', () => {
  test.each([
    ["t('a', 'Pay', { count })", { own: { text: 'Pay', isDefault: true }, counts: true }],
    ["t('a', label)", { own: { isDefault: true } }],
    ["t('a', values)", { own: undefined, passed: { open: true } }],
    ["t('Pay at the door')", { own: { text: 'Pay at the door' } }],
    ["t('a', { replace: { b } })", { own: undefined, passed: { names: ['replace', 'b'], open: false } }],
    ["t('a').replace('{{b}}', b)", { passed: { open: true } }],
    ["t('a', { returnObjects: true })", { takesGroup: 'maybe' }],
    ["t('a', { context })", { variantPrefix: '_' }],
    ["i18n.exists('a')", { asks: true }],
    [
      "<Trans i18nKey='a' components={{ b: <b /> }}>{{ c }}</Trans>",
      { passed: { names: ['c'] }, tags: { open: false } },
    ],
  ])('%s', async (code, expected) => expect(await firstUse(code)).toMatchObject(expected));
});

describe('options', () => {
  test.each([
    ["compatibilityJSON: 'v3'", '^22.0.0', { plurals: 'numbered-suffixes' }],
    ["compatibilityJSON: 'v3'", '^24.0.0', { plurals: 'category-suffixes' }],
    ['', '^19.0.0', { plurals: 'numbered-suffixes' }],
    ["fallbackLng: { default: ['de'] }", '*', { sourceLocale: 'de' }],
    [
      "interpolation: { prefix: '[', suffix: ']', defaultVariables: { app } }",
      '*',
      { syntaxOptions: { delimiters: ['[', ']'] }, ambientValues: ['app'] },
    ],
  ])('%s in %s', async (options, i18next, expected) => {
    expect((await readWith('i18next', '', project(options, { dependencies: { i18next } }))).library).toMatchObject(
      expected,
    );
  });

  test('finds those that another module holds', async () => {
    const files = {
      'src/i18n/index.js': "import i18n from 'i18next'; i18n.init(settings())",
      'src/i18n/settings.js': "const defaultNS = 'shop'; export const settings = () => ({ defaultNS })",
    };
    expect(await keys("t('a')", '', { files })).toEqual(['shop:a']);
  });
});

describe('the key of a <Trans> is the one that react-i18next asks for', () => {
  test.each([
    'Read the <a href="/terms">terms</a>\n   first &amp; sign.',
    'One<br />two<hr />{" "}<strong>three</strong><strong className="a">four</strong>',
    '<p>Hi <b>{{ name }}</b>, {/* note */} <i key="a">{{ name, format: "upper" }}</i></p>',
    '<ul i18nIsDynamicList><li>a</li></ul> and <>more</>{null}',
  ])('%s', async (children) => {
    const element = `<Trans>${children}</Trans>`;
    const { code } = transformSync(element, { loader: 'jsx', jsxFactory: 'h', jsxFragment: '"div"' });
    const { props } = new Function('h', 'Trans', 'name', `return ${code}`)(createElement, Trans, 'Ada');
    const asked = [];
    const i18n = createInstance();
    await i18n.init({ lng: 'en' });
    renderToStaticMarkup(createElement(Trans, { ...props, i18n, t: (key) => asked.push(key) && '' }));
    expect([(await firstUse(element)).key]).toEqual(asked);
  });
});
