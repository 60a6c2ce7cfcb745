import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keysFor, readFor } from '../support/server-code.js';

const LIBRARY = {
  py: 'python-gettext',
  html: 'python-gettext',
  txt: 'python-gettext',
  rb: 'rails',
  erb: 'rails',
  php: 'php-gettext',
  tpl: 'php-gettext',
  ex: 'elixir-gettext',
  heex: 'elixir-gettext',
  erl: 'gettext',
};
const read = (path, text) => readFor(LIBRARY[path.split('.').at(-1)], path, text);

test.each([
  [
    'a.html',
    '<p>Fresh &amp; warm {{ kind }} loaves</p><img alt="A bun" src="Not this">',
    ['Fresh & warm', 'loaves', 'A bun'],
  ],
  ['a.html', '{% blocktrans %}<b>Rye</b>{% endblocktrans %}<code>Flour</code><p translate="no"><b>Crumb</b></p>', []],
  [
    'a.html',
    '{% block bodyclass %}{{ block.super }} wide page{% endblock %}{% block title %}Oven{% endblock %}',
    ['Oven'],
  ],
  ['a.html', '<h{{ n }} {% if a > b %}hidden{% endif %}>Oven</h{{ n }}><script>let a = "Yeast"</script>', ['Oven']],
  ['a.html', '<p data-l10n-id="oven" title="An oven">Oven</p>{% trans "Rye" %}', []],
  ['a.txt', 'Dear {{ name }}', []],
  [
    'a.html.erb',
    '<p title="<%= a %>">Oven<%# Old %></p><input type="submit" value="Bake"><input value="No">',
    ['Oven', 'Bake'],
  ],
  ['a.js.erb', 'show("<p>Oven</p>")', []],
  ['a.php', '<?php $a = "<p>No</p>"; ?><p>Oven <?= $a ?></p>', ['Oven']],
  ['a.tpl', '<p>{t}Rye{/t} Oven {$a}</p>{* Old *}{php}exit;{/php}', ['Oven']],
  ['a.html.heex', '<.card label="Rye" class={["a", b > 1]}><:top>Oven {@a}</:top></.card>', ['Rye', 'Oven']],
  ['a.ex', '@doc "<p>No</p>"\ndef a(assigns), do: ~H"<p>Oven</p>"', ['Oven']],
])('the texts of %s: %j', async (path, text, expected) => {
  const { texts } = await read(path, text);
  expect(texts.map((each) => each.text)).toEqual(expected);
  expect(texts.map(({ offset }) => text.slice(offset, offset + 3))).toEqual(expected.map((each) => each.slice(0, 3)));
});

test.each([
  ['a.py', '_("Rye")\ndef f(:\n', 2],
  ['a.rb', 't(:rye)\nfoo(]\n', 2],
  ['a.php', '<?php _("Rye");\n$a = = 1;', 2],
  ['a.ex', 'gettext("Rye")\nfoo(]\n', 2],
  ['a.html', '<p>\n{% blocktrans %}Rye', 2],
  ['a.html.erb', '<p>\n<%= t(:rye)', 2],
  ['a.tpl', '<p>\n{t}Rye', 2],
])('%s does not parse: %j', async (path, text, line) => {
  const { failure } = await read(path, text);
  expect(text.slice(0, failure.offset).split('\n')).toHaveLength(line);
});

test.each([
  ['a.py', 'for _ in range(3): print(('],
  ['a.rb', "# don't parse\neach { |t| t.save"],
  ['a.php', '<?php echo ('],
  ['a.ex', 'use GenServer ('],
])('%s cannot matter, and is not parsed: %j', async (path, text) => expect(await read(path, text)).toBeUndefined());

test('offsets count UTF-16 units', async () => {
  const text = '# 🍞é\n_("Rye")';
  const { calls, comments } = await read('a.py', text);
  expect([...comments, ...calls].map(({ offset, end }) => text.slice(offset, end))).toEqual(['# 🍞é', '_("Rye")']);
});

test("Erlang's macros are calls", async () => {
  const text =
    '-define(RYE, "Rye").\n-define(TXT(S), S).\nf() -> $", % ?TXT("Old")\n ?TXT(?RYE ++ " " "bun"), ?STXT("$n$", [{n, N}]).';
  const { calls } = await read('a.erl', text);
  expect(calls.map(({ callee, args }) => [callee.written, args[0].text, ...(args[1]?.fields.keys() ?? [])])).toEqual([
    ['TXT', 'Rye bun'],
    ['STXT', '$n$', 'n'],
  ]);
});

test('constants that double at each step, and deep nesting, cost little', async () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `a${n + 1} = a${n} + a${n}`).join('\n');
  expect(await keysFor('python-gettext', { 'a.py': `a0 = "x"\n${doubling}\n_(a40)` })).toEqual(['*']);
  const nested = `_(${'('.repeat(20_000)}"x"${')'.repeat(20_000)})`;
  expect(await keysFor('python-gettext', { 'a.py': nested, 'a.html': `{{ ${nested} }}` })).toHaveLength(2);
});

const SAMPLES = {
  'a.py': 'from a import gettext as _\nA = "a\\n"\ndef f(b=1): return _(A + f"{b}" if b else """c""") % {"a": 1}',
  'a.html':
    '{% load i18n %}<p title="a">b {% trans "c" context "d" %}{# e #}{% blocktrans %}{{ f }}{% plural %}{% endblocktrans %}{{ _("g")|format(a=[1]) }}',
  'a.html.erb': '<p><% if a %><%= t(".a#{b}", scope: %i[c d], default: [:e, \'f\']) -%><% end %><%# g %></p>',
  'a.php': '<p><?php const A = "a{$b}"; sprintf(_(A . <<<B\n c\n B), [1 => 2]); ?></p>',
  'a.tpl': '<p>{t a="b" count=$c}d{ldelim}{/t}{* e *}{literal}{}{/literal}{"f"|gettext}</p>',
  'a.ex':
    'use GettextSigils\n@a """\n b\n """\ndef c, do: [@a |> gettext(%{d: 1}), ~t"#{e.f}"N, ~H"<p a={gettext(@a)}><%= b %></p>"]',
  'a.erl': '-define(A, "a").\nf() -> ?STXT(?A ++ "b\\n", [{c, $"} | D]). % e',
};

test.each(Object.entries(SAMPLES))('%s is read whatever is done to it', async (path, sample) => {
  const edit = fc.tuple(fc.nat(sample.length), fc.nat(6), fc.nat(sample.length), fc.nat(12));
  const property = fc.asyncProperty(fc.array(edit, { maxLength: 4 }), async (edits) => {
    const text = edits.reduce(
      (now, [at, cut, from, length]) => now.slice(0, at) + sample.slice(from, from + length) + now.slice(at + cut),
      sample,
    );
    const { calls = [], texts = [], comments = [] } = (await read(path, text)) ?? {};
    for (const { offset } of [...calls, ...texts, ...comments]) expect(offset).toBeLessThanOrEqual(text.length);
  });
  await fc.assert(property, { seed: 7, numRuns: 300 });
});

test.each([
  ['a.php', `<p><?= _('Rye'), ', ', join(', ', $kinds) ?></p>`],
  ['a.heex', `<p title={"<i class='x'>#{gettext("Rye")}#{name("baker's}")}</i>"} />`],
  ['a.php', `<?php print "<td class='$row[class]'>$row->default</td>" . _('Rye');`],
  ['a.heex', `<p>{~s(Baker's)} {gettext("Rye")}</p><p>{~s(Miller's)}</p>`],
  ['a.html.erb', '<%= render "loaf", kind: %>\n<%= oven.label :heat, I18n.t("Rye") %>'],
  ['a.rb', 'def bake(&)\n  oven(\n    I18n.t("Rye"),\n    &\n  )\nend\n'],
])('reads what the grammar of %s alone would refuse', async (path, text) => {
  expect((await read(path, text)).failure).toBeUndefined();
  expect(await keysFor(LIBRARY[path.split('.').at(-1)], { [path]: text })).toEqual(['Rye']);
});

test("Jinja's closing braces are text inside a string", async () => {
  const text = `{% set a = 1 %}{{ _('Write {{loaf}} here') }} {{ _("Rye") }}`;
  expect(await keysFor('python-gettext', { 'a.html': text })).toEqual(['Write {{loaf}} here', 'Rye']);
});
