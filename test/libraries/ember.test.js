import { describe, expect, test } from 'vitest';
import { checkFiles, findings } from '../support/check.js';
import { manifest, po } from '../support/project.js';

const check = async (library, files) => findings(await checkFiles({ 'package.json': manifest(library), ...files }));

describe('ember-intl', () => {
  const catalog = { 'translations/en-us.yaml': 'oven: "Oven {heat}"\n', 'app/b.hbs': '{{t "oven" heat=1}}' };
  test.each([
    ['app/a.hbs', '{{t "gone"}}', ['error missing-key app/a.hbs:1 gone']],
    ['app/a.hbs', '{{t "oven" (hash heat=2)}} {{t "oven" this.values}}', []],
    ['app/a.hbs', '{{t "oven" htmlSafe=true}}', ['warning missing-interpolation app/a.hbs:1 oven']],
    ['app/a.hbs', '{{t "gone" default="oven" heat=1}}', []],
    ['app/a.hbs', '<Form as |t|>{{t "gone"}}</Form>', []],
    [
      'app/a.gjs',
      'import say from "ember-intl/helpers/t"; <template>{{say "gone"}}</template>',
      ['error missing-key app/a.gjs:1 gone'],
    ],
    ['app/a.js', 'owner.lookup("service:intl").t("gone");', ['error missing-key app/a.js:1 gone']],
    ['app/a.js', 'const { intl } = this; intl.exists("gone") && intl.t("gone");', []],
    ['app/a.js', 'this.chart.t("gone"); owner.lookup("service:intl");', []],
  ])('%s: %s', async (path, text, expected) => {
    expect(await check('ember-intl@^6', { ...catalog, [path]: text })).toEqual(expected);
  });

  test.each([
    [true, 'shop.front.left.till.open'],
    [false, 'open'],
  ])('with wrapTranslationsWithNamespace %s, the key is %s', async (wraps, key) => {
    const files = {
      'config/ember-intl.js': `module.exports = () => ({\n  // wrapTranslationsWithNamespace: true,\n  wrapTranslationsWithNamespace: ${wraps} });`,
      'translations/en-us.yaml': 'home: Home\n',
      'translations/shop/front/left/till/en-us.yaml': 'open: Open\n',
      'translations/shop/front/right/till/en-us.yaml': wraps ? 'open: Ajar\n' : 'shut: Shut\n',
      'app/b.hbs': wraps ? '{{t "shop.front.right.till.open"}}' : '{{t "shut"}}',
      'app/a.hbs': `{{t "home"}} {{t "${key}"}} {{t "shop.gone"}} {{t "open"}}`,
    };
    expect(await check('ember-intl', files)).toEqual([
      ...(wraps ? ['error missing-key app/a.hbs:1 open'] : []),
      'error missing-key app/a.hbs:1 shop.gone',
    ]);
  });
});

describe('ember-l10n', () => {
  const catalog = { 'translations/de.po': po('de', 'msgid "Ask {{us}} now"\nmsgstr "Frag {{us}} jetzt"') };
  test.each([
    ['{{t "Ask {{us}}\n  now" us=1}}', []],
    ['{{#get-text message=(t "Ask {{us}} now") as |text|}}{{text}}{{/get-text}}', []],
    ['<GetText @message={{this.text}} /> {{yield (t "Ask {{us}} now")}}', []],
    ['{{t "Ask {{us}} now"}}', ['warning missing-interpolation app/a.hbs:1 Ask {{us}} now']],
    [
      '{{t "Ask {{us}} now" us=1}} {{t-var "Later"}} {{pt "Soon" "time"}}',
      ['warning unextracted-message app/a.hbs:1 Soon'],
    ],
  ])('%s', async (text, expected) => {
    expect(await check('ember-l10n', { ...catalog, 'app/a.hbs': text })).toEqual(expected);
  });
});

describe('ember-cli-i18n', () => {
  const catalog = { 'app/locales/en.js': 'export default { race: "%@ beats %@" };' };
  test.each([
    ['app/a.hbs', '{{t "race" a b}}', []],
    ['app/a.hbs', '{{t "race" a}}', ['warning missing-interpolation app/a.hbs:1 race']],
    ['app/a.js', 'this.t("race", both);', []],
    ['app/a.js', 'this.t("race", [a]);', ['warning missing-interpolation app/a.js:1 race']],
    [
      'app/a.js',
      'const say = container.lookup("utils:t"); say("race", a, b); say("gone");',
      ['error missing-key app/a.js:1 gone'],
    ],
  ])('%s: %s', async (path, text, expected) => {
    expect(await check('ember-cli-i18n', { ...catalog, [path]: text })).toEqual(expected);
  });
});

describe('sl-ember-translate', () => {
  const catalog = { 'locales/en.json': '{ "LAP": "Lap {0}" }', 'app/b.hbs': '{{sl-translate key="LAP" $0=n}}' };
  test.each([
    ['app/a.hbs', '{{translate.GONE}}', ['error missing-key app/a.hbs:1 GONE']],
    ['app/a.hbs', '{{sl-translate key=GONE}} {{model.translate.GONE}}', []],
    ['app/a.js', 'this.translate("GONE"); context.translate(1, 2);', ['error missing-key app/a.js:1 GONE']],
    ['app/a.js', 'service.translateKey({ key: "LAP", parameters: { $0: 1 } });', []],
    ['app/a.js', 'service.translateKey({ key: "LAP" });', ['warning missing-interpolation app/a.js:1 LAP']],
  ])('%s: %s', async (path, text, expected) => {
    expect(await check('sl-ember-translate', { ...catalog, [path]: text })).toEqual(expected);
  });
});
