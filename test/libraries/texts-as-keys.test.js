import { describe, expect, test } from 'vitest';
import { checkFiles, findings } from '../support/check.js';
import { manifest, po } from '../support/project.js';

const check = async (library, files) => findings(await checkFiles({ 'package.json': manifest(library), ...files }));

const entry = (id) => po('de', `msgid "${id}"\nmsgstr "Nur ${id}"`);
const NEW = 'warning unextracted-message src/a.js:1 New';

describe('polingo', () => {
  const base = { 'locales/de/messages.po': entry('Hi {name}'), 'src/b.js': 'req.polingo.t("Hi {name}", { name });' };
  test.each([
    ['src/a.js', 'req.polingo.t("New");', [NEW]],
    ['src/a.js', 'req.polingo.t("Hi {name}");', ['warning missing-interpolation src/a.js:1 Hi {name}']],
    ['src/a.js', 'curve.t("New");', []],
    ['src/a.vue', '<template><Trans message="New" /></template>', ['warning unextracted-message src/a.vue:1 New']],
    ['src/a.md', 'Call `polingo.t("New")`.\n\n```js\npolingo.t("Newer")\n```', []],
  ])('%s: %s', async (path, text, expected) => {
    expect(await check('@polingo/core', { ...base, [path]: text })).toEqual(expected);
  });
});

describe('gettext.js', () => {
  const catalog = {
    'locales/de.po': po('de', 'msgid "%1 key"\nmsgid_plural "%1 keys"\nmsgstr[0] "%1 Taste"\nmsgstr[1] "%1 Tasten"'),
  };
  const plural = 'ngettext("%1 key", "%1 keys", n);';
  test.each([
    ['^1.2', `i18n.${plural}`, []],
    ['^2', `i18n.${plural}`, ['warning missing-interpolation src/a.js:1 %1 key']],
    ['^2', `import { _, ngettext } from "./words"; ${plural} _("New");`, [NEW]],
    ['^2', `import _ from "lodash"; import gettext from "gettext.js"; gettext(); ${plural} _("New");`, []],
  ])('%s: %s', async (version, text, expected) => {
    expect(await check(`gettext.js@${version}`, { ...catalog, 'src/a.js': text })).toEqual(expected);
  });
});

describe('stonejs', () => {
  const catalog = { 'locales/de.po': entry('Hi {name}') };
  test.each([
    ['src/a.js', 'Stone.gettext("Hi {name}", { name }, "de"); N_("New");', [NEW]],
    ['src/a.js', 'Stone.gettext("Hi {name}", "de");', ['warning missing-interpolation src/a.js:1 Hi {name}']],
    ['a.html', '<p stonejs stonejs-param-name="x">Hi {name}</p>', []],
    ['a.html', '<p stonejs>Hi {name}</p>', ['warning missing-interpolation a.html:1 Hi {name}']],
  ])('%s: %s', async (path, text, expected) => {
    expect(await check('stonejs', { ...catalog, [path]: text })).toEqual(expected);
  });
});

describe('lxg-l10n', () => {
  test.each([
    [undefined, 'l10n.t("Hi %s"); l10n.t("New");', [NEW]],
    [['words', 'app.words'], 'words.t("Hi %s"); app.words.t("New"); point.x("a", "b");', [NEW]],
    ['words', 'words.t("Hi %s"); l10n.t("New");', []],
  ])('with the instance %j', async (instance, text, expected) => {
    const files = {
      'package.json': { ...manifest('@lxg/l10n'), l10n: { instance } },
      'l10n/de-DE.po': po('de_DE', 'msgid "Hi %s"\nmsgstr "Hallo %s"'),
      'src/a.js': text,
    };
    expect(await check('@lxg/l10n', files)).toEqual(expected);
  });
});

describe('i18nline', () => {
  const messages = { shed: { door: 'Door' }, lock_it: 'Lock it', count_keys: { one: '1 key', other: '%{count} keys' } };
  const base = {
    '.i18nrc': { inferredKeyFormat: 'underscored' },
    'src/i18n/en.json': { en: messages },
    'src/b.js': 'I18n.t("shed.door"); I18n.t("Lock it"); I18n.t("key", { count });',
  };
  test.each([
    ['I18n.t("shed.roof");', ['error missing-key src/a.js:1 shed.roof']],
    ['I18n.t("shed.roof", "Roof");', ['warning unextracted-message src/a.js:1 shed.roof']],
    ['I18n.t("shed.roof", fallback);', []],
    ['I18n.t("page_title");', ['warning unextracted-message src/a.js:1 page_title']],
    ['I18n.translate(up ? "Lock it" : "Open it");', ['warning unextracted-message src/a.js:1 open_it']],
    ['I18n.t("key", values); I18n.t("door", { scope: "shed", defaultValue: "Door" });', []],
    ['canvas.translate("Open it");', []],
  ])('%s', async (text, expected) => {
    expect(await check('i18nline', { ...base, 'src/a.js': text })).toEqual(expected);
  });
});
