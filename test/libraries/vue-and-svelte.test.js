import { describe, expect, test } from 'vitest';
import { checkFiles, findings } from '../support/check.js';
import { manifest } from '../support/project.js';

const check = async (library, messages, files) =>
  findings(
    await checkFiles({ 'package.json': manifest(library), 'locales/en.json': JSON.stringify(messages), ...files }),
  );

const component = (template, script = '', rest = '') =>
  `<template>${template}</template>\n<script setup>${script}</script>\n${rest}`;
const COMPOSER = 'import { useI18n } from "vue-i18n";';
const MISSING = 'error missing-key src/A.vue:1 no.such';
const UNFILLED = 'warning missing-interpolation src/A.vue:1 dock';

describe('vue-i18n', () => {
  test.each([
    ['{{ $t("dock", { n: 1 }) }}', []],
    ['{{ $t("dock", 2) }}', []],
    ['{{ $t("dock", count) }}', []],
    ['{{ $t("dock", {}, 2) }}', []],
    ['{{ $t("dock", {}, { plural: 2 }) }}', []],
    ['{{ $t("dock", "de", { n }) }}', []],
    ['{{ $tc("dock") }}', []],
    ['<p v-t="{ path: \'dock\', choice: 2 }" />', []],
    ['<I18nT keypath="dock" :plural="2" />', []],
    ['<i18n-t keypath="dock"><template v-slot:n>1</template></i18n-t>', []],
    ['<i18n-t keypath="dock"><template #[name]>1</template></i18n-t>', []],
    ['<i18n path="dock"><b place="n">1</b></i18n>', []],
    ['{{ $t("dock") }}', [UNFILLED]],
    ['{{ $t("dock", { m: 1 }) }}', [UNFILLED]],
    ['<i18n-t keypath="dock" n="1"><b /></i18n-t>', [UNFILLED]],
  ])('fills a placeholder: %s', async (template, expected) => {
    expect(await check('vue-i18n@^10', { dock: 'Dock {n}' }, { 'src/A.vue': component(template) })).toEqual(expected);
  });

  test.each([
    ['{{ say("no.such") }}', `${COMPOSER} const { t: say } = useI18n();`, '', [MISSING]],
    ['{{ t("no.such") }}', 'import { t } from "@/i18n";', '', [MISSING]],
    ['{{ $i18n.t("no.such") }}', '', '', [MISSING]],
    ['{{ t("no.such") }}', `${COMPOSER} const { t } = useI18n({ messages: { en: { own: "Own" } } });`, '', [MISSING]],
    ['{{ t("own") }}', `${COMPOSER} const { t } = useI18n({ messages: { en: { own: "Own" } } });`, '', []],
    ['{{ t("no.such") }}', `${COMPOSER} import messages from "./m"; const { t } = useI18n({ messages });`, '', []],
    ['{{ t("no.such") }}', `${COMPOSER} const { t } = useI18n();`, '<i18n src="./a.json"></i18n>', []],
    ['{{ $t("own") }}', '', '<script>export default {\n  i18n: { messages: { en: { own: "Own" } } },\n}</script>', []],
    ['{{ $t("own") }}', '', '<i18n lang="yaml" locale="en">own: Own</i18n>', []],
    ['{{ t("no.such") }}', 'import { useI18n } from "@/hooks"; const { t } = useI18n("cart");', '', []],
    ['<p v-for="t in ts">{{ t("no.such") }}</p>', `${COMPOSER} const { t } = useI18n();`, '', []],
    ['{{ $te("no.such") ? $t("no.such") : "" }}', '', '', []],
    ['{{ $t("no.such", "Some text") }}', '', '', ['warning unextracted-message src/A.vue:1 no.such']],
    ['{{ $t("Moor the boat") }}', '', '', ['warning unextracted-message src/A.vue:1 Moor the boat']],
  ])('knows whose key it is: %s %s %s', async (template, script, rest, expected) => {
    const files = { 'src/A.vue': component(`${template}{{ $t("a.b") }}{{ $t("a.c[0]") }}`, script, rest) };
    expect(await check('vue-i18n@^10', { a: { b: 'Berth', c: ['Cleat'] } }, files)).toEqual(expected);
  });

  test.each([
    ['vue-i18n@^8.28', []],
    ['@nuxtjs/i18n@^7', []],
    ['vue-i18n@^9', ['error message-syntax locales/en.json:1 mail', 'error missing-key src/A.vue:1 group']],
  ])('the version picks the syntax, and whether a group can be read: %s', async (library, expected) => {
    const files = { 'src/A.vue': component('{{ $t("mail") }}{{ $t("group") }}{{ $t("group.a") }}') };
    expect(await check(library, { mail: 'Write to a@example.com', group: { a: 'Aft' } }, files)).toEqual(expected);
  });

  test('a key in a Pug template is no orphan', async () => {
    const pug = '<template lang="pug">\ni18n-t(keypath="a")\np {{ $t("b." + c) }} {{ $t("no.such") }}\n</template>';
    expect(await check('vue-i18n', { a: 'Aft', b: { c: 'Bow' }, old: 'Keel' }, { 'src/A.vue': pug })).toEqual([
      'error missing-key src/A.vue:3 no.such',
      'warning orphan-keys locales/en.json:1 old',
    ]);
  });

  test('the fallback locale is the source', async () => {
    const report = await checkFiles({
      'package.json': manifest('vue-i18n'),
      'locales/en.json': { a: 'Aft' },
      'locales/de.json': { a: 'Achtern' },
      'src/i18n.js': 'import { createI18n } from "vue-i18n"; export default createI18n({ fallbackLocale: "de" });',
    });
    expect(report.projects[0].sourceLocale).toBe('de');
  });
});

describe('svelte-i18n', () => {
  const IMPORTS = 'import { _, json, date, unwrapFunctionStore } from "svelte-i18n";';
  test.each([
    ['{$_("no.such")}', IMPORTS, ['error missing-key src/A.svelte:2 no.such']],
    ['{$_("no.such")}', 'import { _ } from "$lib/i18n";', ['error missing-key src/A.svelte:2 no.such']],
    [
      '{say("no.such")}',
      `${IMPORTS} const say = unwrapFunctionStore(_);`,
      ['error missing-key src/A.svelte:2 no.such'],
    ],
    ['{$_("no.such", options)}', IMPORTS, []],
    ['{$date("no.such")}', IMPORTS, []],
    ['{format("no.such")}', 'import { format } from "date-fns";', []],
    ['{$_("tide.high")}', IMPORTS, ['warning missing-interpolation src/A.svelte:2 tide.high']],
    ['{$_({ id: "tide.high", values: { time } })}', IMPORTS, []],
  ])('%s', async (markup, script, expected) => {
    const files = {
      'src/A.svelte': `<script>${script}</script>\n${markup}`,
      'src/B.svelte': `<script>${IMPORTS}</script>{$json("tide")}`,
    };
    expect(await check('svelte-i18n', { tide: { high: 'High at {time}' } }, files)).toEqual(expected);
  });
});
