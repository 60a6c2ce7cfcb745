import { expect, test } from 'vitest';
import { keysFor, passedFor, usesFor } from '../support/server-code.js';

const id = 'elixir-gettext';
const inModule = (code, name = 'Loom') => `defmodule ${name} do\n${code}\nend\n`;

test.each([
  ['gettext "Warp"', ['Warp']],
  ['"Warp" |> gettext\n"shop" |> dgettext("Weft") |> String.upcase()', ['Warp', 'shop:Weft']],
  ['@part "Wa"\ndef a, do: gettext(@part <> ~s(r) <> ~S(p\\n))', ['Warp\\n']],
  ['gettext("""\n  Warp \\\n  and\n    weft\n  """)', ['Warp and\n  weft\n']],
  ['pgettext_noop("Shed", "loom")\ndpgettext_noop("shop", "loom", "Reed")', ['loom|Shed', 'shop:loom|Reed']],
  ['dgettext_with_backend(B, "shop", "Warp")\ndgettext(:default, "Weft")', ['shop:Warp', 'Weft']],
  ['Gettext.pgettext(B, "loom", "Shed")\nApp.Gettext.pgettext("loom", "Reed")', ['loom|Shed', 'loom|Reed']],
  ['alias App.Gettext\nGettext.dgettext(@domain, "Warp")', ['?Warp']],
  ['alias App.{Gettext, Repo}\nalias Gettext, as: G\nGettext.gettext("Warp")', ['Warp']],
  ['Gettext.gettext(B, if(a, do: "Warp", else: "Weft"))', ['Warp', 'Weft']],
  ['Gettext.dgettext(B, "errors", text)', ['errors:*']],
  ['@spec gettext(any) :: any\ndefp gettext(a) when a, do: a\ndef b, do: gettext("Warp")', ['?Warp']],
  ['@doc "gettext(1)"\nimport G, only: [gettext: 1]\n&gettext/1\ngettext_comment("Note")', []],
  ['~H"""\n<p title="{gettext("No")}" id={gettext("Warp")}>{@a}{gettext "Weft"}</p>\n"""', ['Warp', 'Weft']],
])('%j', async (code, keys) => expect(await keysFor(id, { 'a.ex': inModule(code) })).toEqual(keys));

test.each([
  ['<%= case @a do %><% 1 -> %>x<% _ -> %><%= gettext("Warp") %><% end %>', ['Warp']],
  ['<script>f({gettext("No")}, "<%= gettext("Warp") %>")</script>{gettext("Weft")}', ['Warp', 'Weft']],
  ['<!-- {gettext("No")} --><%# gettext("No") %><p>It\'s {gettext("}%{a}", a: %{})}</p>', ['}%{a}']],
])('HEEx: %j', async (text, keys) => expect(await keysFor(id, { 'a.html.heex': text })).toEqual(keys));

test.each([
  ['gettext("x")', []],
  ['ngettext("x", "y", n, a: 1)', ['a', 'count']],
  ['gettext("x", %{all | a: 1})', ['...']],
  ['gettext("x", [{:a, 1}])', ['...']],
  ['gettext_noop("x")', undefined],
])('%j passes %j', async (code, names) => expect(await passedFor(id, { 'a.ex': code })).toEqual(names));

test.each([
  ['@total', 'total'],
  ['assigns.total', 'total'],
  ['@user.name', 'user_name'],
  ['a.b.c', 'a_b_c'],
  ['userId', 'userid'],
  ['length(xs)', 'length'],
  ['Shop.Money.format(x)', 'shop_money_format'],
  ['n = a + b', 'n'],
  ['a + b', 'var'],
  ['m[:k]', 'var'],
  ['x |> f()', 'var'],
  ['Date.utc_today()', '__aliases___utc_today'],
])('~t names %s as %s', async (expression, name) => {
  const code = inModule(`use GettextSigils, backend: B\ndef a, do: ~t"Is #{${expression}}"`);
  expect(await keysFor(id, { 'a.ex': code })).toEqual([`Is %{${name}}`]);
});

test('~t takes the options that a quote brings, in the module and in its templates', async () => {
  const quoted = (name, sigils) => `def ${name} do\nquote do\nuse GettextSigils, sigils: [${sigils}]\nend\nend`;
  const modifiers = 'modifiers: [m: [context: inspect(__MODULE__)], u: Shout]';
  const files = {
    'web.ex': inModule(
      `${quoted('html', `domain: "pages", ${modifiers}`)}\n${quoted('mail', 'domain: "mail"')}`,
      'Web',
    ),
    'page.ex': inModule('use Web, :html\ndef a, do: [~t"Warp"m, ~t"Weft"u]', 'Web.Page'),
    'letter.ex': inModule('use Web, :mail', 'Web.Letter'),
    'letter/show.html.heex': '{~t"Reed"}',
    'stray.html.heex': '{~t"Shed"}',
  };
  expect(await keysFor(id, files)).toEqual([
    'pages:Web.Page|Warp',
    '?null|Weft',
    'mail:Reed',
    '?pages:Shed',
    '?mail:Shed',
  ]);
});

test("a backend's options choose the default domain, and the locale whose text a map is known by", async () => {
  const files = {
    'backend.ex': inModule('use Gettext.Backend, otp_app: :a, default_domain: "site"', 'A.Gettext'),
    'config/config.exs': 'config :a, A.Gettext,\n  default_locale: "de"\nconfig :ex_cldr, default_locale: "fr"',
    'a.ex': inModule('use GettextMapper\ngettext_mapper(%{"en" => "Warp", "de" => "Kette"})'),
    'b.ex': inModule('use GettextMapper, domain: "shop"\ngettext_mapper(texts, msgid: "weft")', 'B'),
  };
  expect(await keysFor(id, files, ['site', 'shop'])).toEqual(['site:Kette', 'shop:weft']);
});

test("a comment goes to the next message, and only macros are the extractor's", async () => {
  const uses = await usesFor(id, { 'a.ex': 'gettext_comment("Long")\ngettext("Warp")\nGettext.gettext(B, "Weft")' });
  expect(uses.map(({ note, flags }) => [note, flags])).toEqual([
    ['Long', ['elixir-autogen', 'elixir-format']],
    [undefined, ['elixir-format']],
  ]);
});
