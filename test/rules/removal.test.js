import { expect, test } from 'vitest';
import { checkFiles } from '../support/check.js';
import { manifest } from '../support/project.js';

test.each([
  ['json', '', true],
  ['js', 'export default ', false],
])('the help names --prune only where it can write: %s', async (extension, opening, namesCommand) => {
  const { diagnostics } = await checkFiles({
    'package.json': manifest('i18next@^25.0.0'),
    [`locales/en.${extension}`]: `${opening}{ "open": "Open", "shut": "Shut" }`,
    [`locales/de.${extension}`]: `${opening}{ "open": "Auf", "shut": "Zu", "ajar": "Angelehnt" }`,
    'src/app.js': "import { t } from 'i18next'; t('open');",
  });
  const helps = diagnostics.filter(({ category }) => category === 'Performance').map(({ help }) => help);
  expect(helps.map((help) => help.includes('--prune'))).toEqual([namesCommand, namesCommand]);
});
