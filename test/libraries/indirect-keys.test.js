import { expect, test } from 'vitest';
import { checkFiles } from '../support/check.js';
import { manifest } from '../support/project.js';

const rulesOn = async (code, messages = {}) =>
  (
    await checkFiles({
      'package.json': manifest('react-i18next'),
      'locales/en.json': { oars: 'Oars', ...messages },
      'src/start.js': "import { t } from 'i18next'; t('oars');",
      'src/Page.jsx': `import { Trans } from 'react-i18next'; import { t } from 'i18next';\n${code}`,
    })
  ).diagnostics.map(({ rule }) => rule);

test.each([
  ["import { labels } from './tables'; t(labels.save)", 0],
  ["import { useTables } from './tables'; const { messages } = useTables(); t(messages.boat.saved)", 0],
  ["import { labels } from './tables'; t(labels[kind])", 1],
  ["import { boat } from './tables'; t(boat.kind)", 1],
  ['const show = (labels) => t(labels.save)', 1],
  ["<Trans components={{ b: <b /> }}>{t('oars')}</Trans>", 0],
  ['<Trans components={{ b: <b /> }}><Phrase name={name} /></Trans>', 0],
  ['<Trans>{nameOf(boat)}</Trans>', 1],
])('%s has %i dynamic keys', async (code, count) =>
  expect(await rulesOn(code)).toEqual(Array(count).fill('dynamic-key')),
);

test.each([
  [1, 1],
  [20, 0],
])('of %i texts listed without values, %i lack them', async (length, count) => {
  const texts = Array.from({ length }, (_, index) => `Berth ${index} is for {{name}}`);
  const code = texts.map((text) => `<Trans defaults="${text}" />;`).join('\n');
  const found = await rulesOn(code, Object.fromEntries(texts.map((text) => [text, text])));
  expect(found).toEqual(Array(count).fill('missing-interpolation'));
});
