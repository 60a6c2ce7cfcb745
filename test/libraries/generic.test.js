import { expect, test } from 'vitest';
import { keysWith, readWith } from '../support/uses.js';

test.each([
  ["import { t as say } from './texts'; say('a')", ['a']],
  ["import { t } from '@shop/i18n'; t('a')", ['a']],
  ["window.I18n.t('a'); this.$t('b')", ['a', 'b']],
  ["const { t } = useTexts(locale); t('a')", ['a']],
  ["const f = ({ t }) => t('a')", ['a']],
  ["<Trans i18nKey='a' />", ['a']],
  ["const { t } = useTexts('cart'); t('a')", ['~a?']],
  ["import { t } from 'schemas'; t('a')", ['a?']],
  ["tasks.map((t) => t('a')); table.t('b')", ['a?', 'b?']],
  ["import { translate } from './geometry'; translate(shape, 2)", []],
])('%s', async (code, expected) => expect(await keysWith('generic', code)).toEqual(expected));

test('a word is its own text only where the keys are sentences', async () => {
  const ownOf = async (code) => (await readWith('generic', code)).uses[0].own;
  expect(await ownOf("t('Pay'); t('Pay at the door')")).toEqual({ text: 'Pay' });
  expect(await ownOf("t('Pay'); t('door.pay')")).toBeUndefined();
});
