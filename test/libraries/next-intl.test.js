import { expect, test } from 'vitest';
import { keysWith, readWith } from '../support/uses.js';

const IMPORTS =
  "import { useTranslations, useMessages, useExtracted } from 'next-intl'; import { getTranslations } from 'next-intl/server';";

test.each([
  [
    "const say = useTranslations('Dock'); say('a'); say.rich(key); say.raw(`b.${c}.d`)",
    ['Dock.a', 'Dock.*', 'Dock.b.*.d'],
  ],
  ["const t = await getTranslations({ locale, namespace: 'Dock' }); t('a')", ['Dock.a']],
  ["const t = await getTranslations({ locale }); t('a')", ['a']],
  ["const t = await getTranslations({ ...settings }); t('a')", ['~a?']],
  ["const t = useTranslations(on ? 'Dock' : 'Pier'); t('a')", ['Dock.a', 'Pier.a']],
  ["const t = useTranslations(`Dock.${name}`); t('a')", ['Dock.*.a']],
  ["const t = useTranslations(name); t('a')", ['~a?']],
  ["const t = useExtracted(); t('Pay at the door'); t({ id: 'a', message: 'Pay' })", ['w5WP2J?', 'a?']],
  ["const f = ({ t }) => t.markup('a')", ['~a?']],
  ['const all = useMessages(); all.Dock.errors[code]; all.Pier.name', ['Dock.errors?', 'Pier.name?']],
  ["sets.filter((t) => t.has(item)); const t2 = useTranslations('Dock'); t2('a').trim()", ['~*', 'Dock.a']],
])('%s', async (code, expected) => expect(await keysWith('next-intl', IMPORTS + code)).toEqual(expected));

test('only rich and markup render tags, and raw and has fill nothing in', async () => {
  const { uses } = await readWith(
    'next-intl',
    `${IMPORTS} const t = useTranslations(); t('a', { b }); t.rich('a', { b }); t.has('a')`,
  );
  expect(uses.map(({ passed, tags, asks }) => [passed?.names, tags?.names, asks])).toEqual([
    [['b'], undefined, undefined],
    [['b'], ['b'], undefined],
    [undefined, undefined, true],
  ]);
});
