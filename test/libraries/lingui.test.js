import { describe, expect, test } from 'vitest';
import { keysWith, readWith } from '../support/uses.js';

const MACROS =
  "import { t, msg, plural, select, selectOrdinal, ph } from '@lingui/core/macro'; import { Trans, Plural, Select } from '@lingui/react/macro';";
const PO = { files: { 'locales/en.po': '' } };

// The expected messages are those that @lingui/babel-plugin-lingui-macro 5.9.5 gave.
describe('macros', () => {
  test.each([
    ['t`Hi ${name}, ${user.name} and ${name as string} ${other!}`', ['Hi {name}, {0} and {name} {1}']],
    ["const name = 'Ada'; t`Hi ${name}`", ['Hi {name}']],
    [
      "t`${plural(n, { offset: 1, 0: 'None', one: `${who} and # more`, other: names })} at ${{ place: a.b }} ${ph({ time: now() })}`",
      ['{n, plural, offset:1 =0 {None} one {{who} and # more} other {{names}}} at {place} {time}'],
    ],
    ["t({ message: `Hi ${a.b}`, context: 'mail' })", ['Hi {0}']],
    [
      "msg({ message: plural(list.length, { one: '# cup', other: '# cups' }) })",
      ['{0, plural, one {# cup} other {# cups}}'],
    ],
    [
      "select(kind, { cat: 'Meow', other: `${selectOrdinal(n, { one: '#st', other: '#th' })} sound` })",
      ['{kind, select, cat {Meow} other {{n, selectordinal, one {#st} other {#th}} sound}}'],
    ],
    ['t(i18n)`Hi ${name}`', ['Hi {name}']],
    ['t`a ${on ? t`b` : t`c`}`', ['a {0}', 'b', 'c']],
    [
      "<Trans>Hi <a href={url}>there <b>{name}</b></a>{' '}<br />{/* note */}{`at ${a.b}`} {'a' + 'b'}</Trans>",
      ['Hi <0>there <1>{name}</1></0> <2/>at {0} {1}'],
    ],
    [
      '<Trans>Got <Plural value={a.length} offset="1" _0="none" one={<Trans><b>#</b> cup</Trans>} other={`# ${kind}`} /></Trans>',
      ['Got {0, plural, offset:1 =0 {none} one {<0>#</0> cup} other {# {kind}}}'],
    ],
    ['<Trans>A {on ? <Trans>B</Trans> : null}</Trans>', ['A {0}', 'B']],
    ['<Select value={kind} _cat="Meow" other={<b>Hm</b>} />', ['{kind, select, cat {Meow} other {<0>Hm</0>}}']],
  ])('%s', async (code, expected) => expect(await keysWith('lingui', MACROS + code, PO)).toEqual(expected));
});

test.each([
  ["import { useLingui } from '@lingui/react/macro'; const { t: say } = useLingui(); say`Hi`", ['Hi']],
  ["import { useLingui } from '@lingui/react'; import { msg } from '@lingui/macro'; useLingui()._(msg`Hi`)", ['Hi']],
  ["import { i18n } from '@lingui/core'; i18n._('a'); i18n.t({ id: 'b' }); i18n._(label)", ['a', 'b', '*']],
  ["import { Trans } from '@lingui/react'; <Trans id='a' />", ['a']],
  ["import _ from 'lodash'; import { t } from 'other'; _('a'); t`b`", []],
])('%s', async (code, expected) => expect(await keysWith('lingui', code, PO)).toEqual(expected));

test('JSON catalogs hold a hash of the message and its context', async () => {
  const { uses } = await readWith('lingui', `${MACROS} t({ message: 'Book', context: 'verb' })`);
  expect(uses[0]).toMatchObject({ key: '+0/OtV', context: undefined, own: { text: 'Book' } });
});

test('version 4 takes the indentation out of a template', async () => {
  const project = { ...PO, dependencies: { '@lingui/core': '^4.0.0' } };
  expect(await keysWith('lingui', "import { t } from '@lingui/macro'; t` One\n    two `", project)).toEqual([
    'One\ntwo',
  ]);
});
