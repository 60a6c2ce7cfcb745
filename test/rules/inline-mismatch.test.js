import { expect, test } from 'vitest';
import { checkFiles, findings } from '../support/check.js';
import { po } from '../support/project.js';

const project = (map, config = '') => ({
  'mix.exs': 'defp deps, do: [{:gettext_mapper, "~> 0.1"}]',
  'config/config.exs': `import Config\nconfig :gettext_mapper, gettext: G${config}`,
  'priv/gettext/en/LC_MESSAGES/default.po': po('en', 'msgid "Deck"\nmsgstr "Deck"'),
  'priv/gettext/fr/LC_MESSAGES/default.po': po('fr', 'msgid "Deck"\nmsgstr "Pont"'),
  'lib/ferry.ex': `defmodule Ferry do\n  use GettextMapper\n  def deck, do: gettext_mapper(\n${map})\nend\n`,
});

const RAISES = ['error inline-mismatch lib/ferry.ex:3 Deck'];
const DIFFERS = ['warning inline-mismatch lib/ferry.ex:4 Deck'];

test.each([
  ['agrees', '%{"en" => "Deck", "fr" => "Pont"}', '', []],
  ['has a text that is not static', '%{"en" => "Deck", "fr" => french()}', '', []],
  ['differs', '%{"en" => "Deck", "fr" => "Quai"}', '', DIFFERS],
  ['differs in the source locale', '%{"en" => "Top deck", "fr" => "Pont"}, msgid: "Deck"', '', DIFFERS],
  ['lacks a locale that has a folder', '%{"en" => "Deck"}', '', RAISES],
  ['has a locale with no folder', '%{"en" => "Deck", "fr" => "Pont", "it" => "Ponte"}', '', RAISES],
  ['may have more locales', '%{more | "en" => "Deck"}, msgid: "Deck"', '', []],
  ['has just the supported locales', '%{"en" => "Deck"}', ',\n  supported_locales: ~w(en)', []],
  ['lacks a supported locale', '%{"en" => "Deck", "fr" => "Pont"}', ', supported_locales: ["en", "fr", "it"]', RAISES],
  ['answers to locales that are not known', '%{"en" => "Deck"}', ', supported_locales: locales', []],
])('a map that %s', async (_, map, config, expected) => {
  expect(findings(await checkFiles(project(map, config)))).toEqual(expected);
});
