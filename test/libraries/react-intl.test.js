import { expect, test } from 'vitest';
import { keysWith, readWith } from '../support/uses.js';

const keys = (code, project) => keysWith('react-intl', code, project);

test.each([
  ["<FormattedMessage id={on ? 'a' : 'b'} />", ['a', 'b']],
  ['intl.formatMessage({ id: `a.${b}` })', ['a.*']],
  ["const A = { id: 'a' }; this.props.intl.formatMessage(A)", ['a']],
  ["import { defineMessage as define } from 'react-intl'; define({ id: 'a' })", ['a']],
  ["const { b } = defineMessages({ b: { id: 'a' } }); <FormattedMessage {...b} />", ['a', 'a']],
  ["<section id='a' />; show({ id: 'b' })", []],
])('%s', async (code, expected) => expect(await keys(code)).toEqual(expected));

// The ids are those that @formatjs/cli 6.18 gave.
test.each([
  ['defaultMessage="Pay at\n  the door"', 'w5WP2J'],
  ['defaultMessage="Book" description="A verb"', 'EwwydW'],
  ['defaultMessage="Book" description={{ text: "A noun", max: 8 }}', 'i9l5x/'],
])('generates the id of %s', async (attributes, id) =>
  expect((await keys(`<FormattedMessage ${attributes} />`))[0]).toBe(id),
);

test("follows the build's own pattern for ids", async () => {
  const files = {
    '.babelrc': '{ "plugins": [["formatjs", { "idInterpolationPattern": "m.[sha512:contenthash:base64:4]" }]] }',
  };
  expect(await keys('<FormattedMessage defaultMessage="Pay at the door" />', { files })).toEqual(['m.w5WP']);
});

test('gives a defined message the values of the call that shows it', async () => {
  const code =
    "const texts = defineMessages({ hi: { id: 'a', defaultMessage: 'Hi' } }); intl.formatMessage(texts.hi, { name })";
  const { uses } = await readWith('react-intl', code);
  expect(uses.map(({ passed, restates }) => [passed, restates])).toEqual([
    [undefined, false],
    [{ names: ['name'], open: false }, true],
  ]);
});

test('takes a descriptor from another file for intended', async () => {
  const { uses } = await readWith('react-intl', "import texts from './texts'; intl.formatMessage(texts.hi)");
  expect(uses).toMatchObject([{ certain: false, dynamic: { intended: true } }]);
});

test("adds the provider's tags to every message", async () => {
  const code =
    "<IntlProvider defaultLocale='fr' defaultRichTextElements={{ b }}><FormattedMessage id='a' /></IntlProvider>";
  const { library, uses } = await readWith('react-intl', code);
  expect([library.sourceLocale, uses[0].tags]).toEqual(['fr', { names: ['b'], open: false }]);
});

test.each([
  ["'react-intl-auto'", ['src.hi', 'src.bye', 'own', 'src.hi']],
  ["['react-intl-auto', { removePrefix: 'src/', filebase: true }]", ['code.hi', 'code.bye', 'own', 'code.hi']],
  ["['react-intl-auto', { removePrefix: true }]", ['hi', 'bye', 'own', 'hi']],
  ["['react-intl-auto', { removePrefix: /^s/ }]", ['~hi?', '~bye?', '~own?', '~hi?']],
  ["['react-intl-auto', settings]", ['~hi?', '~bye?', '~own?', '~hi?']],
])('makes ids of the path under the plugin %s', async (plugin, expected) => {
  const code = `const texts = defineMessages({ hi: 'Hi', bye: { defaultMessage: 'Bye' }, third: { id: 'own' } });
    intl.formatMessage(texts.hi)`;
  expect(await keys(code, { files: { 'babel.config.js': `export default { plugins: [${plugin}] }` } })).toEqual(
    expected,
  );
});
