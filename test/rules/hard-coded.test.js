import { describe, expect, test } from 'vitest';
import { checkFiles } from '../support/check.js';
import { manifest } from '../support/project.js';

const RULES = /^(?:jsx-|ternary-locale|toast-message|string-variable)/;

/** The rules that fire on each line. */
async function rulesOn(lines) {
  const report = await checkFiles({
    'package.json': manifest('react-i18next'),
    'locales/en.json': { a: 'Welcome to Quayside', b: 'Go to Moorings' },
    'locales/de.json': { a: 'Willkommen bei Quayside', b: 'Zu den Liegeplätzen' },
    'src/Page.jsx': lines.map((line) => `{ ${line} }`).join('\n'),
  });
  const found = report.diagnostics.filter(({ rule }) => RULES.test(rule) || rule === 'unreadable-source');
  return lines.map((code, index) => [code, ...found.filter(({ line }) => line === index + 1).map(({ rule }) => rule)]);
}

describe.each([
  [
    'jsx-text',
    [
      '<p>Moorings</p>',
      '<p>{`${n} boats left`}</p>',
      "<p>{full && 'No room'}</p>",
      '<p>満席です</p>',
      '<p>BOOK NOW</p>',
      '<p>PDF tickets</p>',
      '<p>Sign in with Google</p>',
      '<p>Yes/No</p>',
      '<Select><i>Any boat</i></Select>',
      '<Trans values={{ a: <b>Any boat</b> }} />',
    ],
    [
      '<p>OK</p>',
      '<p>10+ 5K 3 px</p>',
      '<p>API_KEY</p>',
      '<p>arrow-left</p>',
      '<p>/usr/local/bin</p>',
      '<p>example.com</p>',
      '<p>Ctrl+K</p>',
      '<p>GitHub</p>',
      '<p>Google Drive</p>',
      '<p>SQL Server:</p>',
      '<p>SNMP v3 (+TLS)</p>',
      '<p>Oracle Database</p>',
      '<p>© Quayside</p>',
      '<pre><b>Any boat</b></pre>',
      '<MenuIcon>Any boat</MenuIcon>',
      '<p translate="no"><b>Any boat</b></p>',
      '<Trans components={[<b>Any boat</b>]}>Take <i>any boat</i></Trans>',
      "<p>{kind === 'Any boat' && count}</p>",
    ],
  ],
  [
    'jsx-attribute',
    [
      '<img alt="logo" />',
      '<input placeholder="search" />',
      '<img src="/logo.png" alt="Logo" />',
      "<a title={on ? 'Cast off' : ''} />",
      '<Trans><a title="Cast off" /></Trans>',
    ],
    [
      '<img src="/sailmate.svg" alt="Sailmate" />',
      '<input placeholder="you@example.com" />',
      '<input placeholder="YYYY-MM-DD" />',
      '<a className="Any boat" id="Any boat" />',
      '<a label="menu.open" />',
      '<a title={`menu.${name}`} />',
      '<input placeholder="guest" />',
      '<input placeholder="-----BEGIN PUBLIC KEY-----" />',
      '<input placeholder="X-Boat-Token" />',
      '<input placeholder="oars,sails" />',
      '<img alt="paypal" />',
      '<a title={`${hint} <kbd>Shift</kbd>`} />',
    ],
  ],
  [
    'ternary-locale',
    ["'en' === user.locale ? 'Hi' : 'Hola'", "<p>{currentLang.startsWith('de') ? 'Guten Tag' : 'Good day'}</p>"],
    [
      "locale === 'en' ? '' : 'Deutsch'",
      "locale === 'en' ? 'MMM d, yyyy' : 'dd.MM.yyyy'",
      "locale === 'zh' ? 'zh-Hans' : 'en'",
      "language === 'python' ? 'Run it' : 'Build it'",
      "slang === 'on' ? 'Ahoy there' : 'Good day'",
    ],
  ],
  [
    'toast-message',
    [
      'toast.error(`No boat for ${name}`)',
      "toast({ title: 'Booked', variant: 'Big one' })",
      "toast.promise(task, { loading: 'Booking…' })",
      "this.$toast.warn('Too late')",
      "toast(error.message || 'Too late')",
    ],
    [
      "toast.error('not_found')",
      "toast(t('a') || 'Too late')",
      "toast.dismiss('Any boat')",
      "console.error('Too late')",
      'toast(error.message)',
    ],
  ],
  [
    'string-variable',
    ["const label = 'Submit'", 'let hint = `bring the oars back`'],
    [
      "const LABEL = 'Submit'",
      "const variant = 'Outlined'",
      "const look = 'Primary'",
      "const row = 'flex items-center gap-2'",
      "const border = '1px solid red'",
      "const all = 'SELECT name FROM boats'",
      "const home = 'Europe/Berlin'",
      "const name = 'BoatList'",
      "const kinds = 'Skiff|Punt|Yawl'",
      "const body = '400 14px system-ui, Arial, Apple Color Emoji'",
    ],
  ],
])('%s', (rule, reported, spared) => {
  test('reports', async () => expect(await rulesOn(reported)).toEqual(reported.map((code) => [code, rule])));
  test('spares', async () => expect(await rulesOn(spared)).toEqual(spared.map((code) => [code])));
});

const PAGE = 'export default <p>Any boat</p>;';
const HINT = "export const hint = 'Bring the oars back';";
const CALL = "import { t } from 'i18next'; t('a');";
const STAFF = { 'src/admin/Boats.jsx': PAGE, 'src/admin/Crews.jsx': PAGE, 'src/AdminHome.jsx': PAGE };

test.each([
  ['tools for developers', { 'src/DebugPanel.jsx': PAGE, 'src/playground/Home.jsx': PAGE }, []],
  ['a showcase', { 'src/demos/A.jsx': PAGE, 'src/StyleGuide.jsx': PAGE, 'src/Demo.jsx': PAGE }, ['src/Demo.jsx']],
  ['a project that is all examples', { 'examples/A.jsx': PAGE }, ['examples/A.jsx']],
  ['a page for each language', { 'locales/de.json': {}, 'help/en/A.jsx': PAGE, 'help/de/A.jsx': PAGE }, []],
  ['a page for one', { 'locales/de.json': {}, 'help/de/A.jsx': PAGE }, ['help/de/A.jsx']],
  ["a user's settings", { 'src/settings/Developer.jsx': PAGE }, ['src/settings/Developer.jsx']],
  ['staff pages of which none is translated', STAFF, []],
  ['staff pages of which one is', { ...STAFF, 'src/admin/menu.js': CALL }, Object.keys(STAFF)],
  ['a first staff page', { 'src/admin/Boats.jsx': PAGE }, ['src/admin/Boats.jsx']],
  ['variables on a server', { 'server/log.js': HINT, 'server/mail.js': CALL + HINT }, ['server/mail.js']],
])('heeds who reads %s', async (_, files, paths) => {
  const { diagnostics } = await checkFiles({
    'package.json': manifest('react-i18next'),
    'locales/en.json': { a: 'Welcome' },
    ...files,
  });
  const found = diagnostics.filter(({ rule }) => RULES.test(rule)).map(({ filePath }) => filePath);
  expect(found.sort()).toEqual(paths.toSorted());
});

test("takes the elements in a plural's branches for translated", async () => {
  const { diagnostics } = await checkFiles({
    'package.json': manifest('@lingui/react'),
    'locales/en.json': { a: 'Welcome' },
    'src/Page.jsx': `import { Plural } from '@lingui/react/macro';
      <p><Plural value={n} one={<b>One boat</b>} other={<b>Many boats</b>} />
      <i>Any boat</i></p>`,
  });
  expect(diagnostics.filter(({ rule }) => rule === 'jsx-text').map(({ line }) => line)).toEqual([3]);
});
