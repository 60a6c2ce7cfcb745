import { expect, test } from 'vitest';
import { keysWith, readWith } from '../support/uses.js';

test.each([
  ["_('Pay'); gt.ngettext('%d cup', '%d cups', n); dgettext('shop', 'Cart')", ['Pay', '%d cup', 'shop:Cart']],
  ["import { _ } from './texts'; _(label)", ['*']],
  ["import _ from 'lodash'; _('Pay')", []],
  ['_(list).map(f); _.map(list, f)', []],
  ["TXT('Pay')", []],
])('%s', async (code, expected) => expect(await keysWith('gettext', code)).toEqual(expected));

test("a rebar project has Erlang's syntax, and its default folder names the source locale", async () => {
  const { library } = await readWith('gettext', '', {
    files: { 'rebar.config': '', 'lang/default/sv/gettext.po': '' },
  });
  expect(library).toMatchObject({ syntax: 'erlang', sourceLocale: 'sv' });
});
