import { expect, test } from 'vitest';
import { keysFor, passedFor } from '../support/server-code.js';

const id = 'php-gettext';

test.each([
  [String.raw`\_('It\'s\n' . "\x41\t\$\d");`, ["It's\\nA\t$\\d"]],
  ['GetText("Kiln"); dcngettext("shop", "Cup", "Cups", $n, LC_ALL);', ['Kiln', 'shop:Cup']],
  ['_("Hi $name!"); _("Hi {$user->name}!");', ['Hi *!', 'Hi *!']],
  ['_(<<<TEXT\n  Wet\n   clay\n  TEXT);', ['Wet\n clay']],
  ["_(<<<'TEXT'\n$clay\\n\nTEXT);", ['$clay\\n']],
  ['const A = "Wet "; define("B", "clay"); function f() { _(A . B); }', ['Wet clay']],
  ['class K { const A = "Kiln"; function f() { _(self::A); _(static::A); } }', ['Kiln', '*']],
  ['$a = "Kiln"; function f() { _($a); } _($a);', ['*', 'Kiln']],
  ['$a = "Kiln"; $a .= "s"; _($a);', ['*']],
  ['_($hot ? "Hot" : "Cold");', ['Hot', 'Cold']],
  ['use function Gettext\\p__ as say; say("pot", "Lip");', ['pot|Lip']],
  ['TTi18n::gt("Kiln"); $translator->gettext("Cup");', ['Kiln', 'Cup']],
  ['$node->getText($a); $query->gt("size"); $node->getText("body");', ['?body']],
  ['_x("Lip", "pot", "my-plugin"); esc_html_e("Cup", "my-plugin");', ['pot|Lip', 'Cup']],
  ['function _($a) {} /* _("Kiln") */ ?> _("Cup")', []],
])('%j', async (code, keys) => expect(await keysFor(id, { 'a.inc': `<?php ${code}` })).toEqual(keys));

test.each([
  ['', ['messages:Kiln']],
  ['textdomain("shop");', ['shop:Kiln']],
  ['textdomain($domain);', ['Kiln']],
])('the default domain after %j', async (setUp, keys) => {
  expect(await keysFor(id, { 'a.php': `<?php ${setUp} _("Kiln");` }, ['messages', 'shop'])).toEqual(keys);
});

test.each([
  ['{t}\n Kiln {/t}{* {t}Old{/t} *}{literal}{t}Shown{/t}{/literal}', ['\n Kiln ']],
  ['{t domain=shop context="a}b"}Lip{/t}', ['shop:a}b|Lip']],
  ['{t}Hi {$name}{/t}{t}{ldelim}a{rdelim}{/t}', ['Hi *', '{a}']],
  ['{$a|default:_("Kiln")} {"Cup"|gettext} { t }', ['Kiln', 'Cup']],
])('Smarty: %j', async (text, keys) => expect(await keysFor(id, { 'a.tpl': text })).toEqual(keys));

test.each([
  ['a.php', '<?php _("%s");', undefined],
  ['a.php', '<?php sprintf(_("%s"), $a, $b);', ['1', '2']],
  ['a.php', '<?php sprintf("%s", _("%s"));', undefined],
  ['a.php', '<?php vsprintf(_("%s"), $all);', ['...']],
  ['a.php', '<?php TTi18n::gettext("%1");', []],
  ['a.php', '<?php TTi18n::gettext("%1", [$a, $b]);', ['1', '2']],
  ['a.php', '<?php str_replace("%1", $a, TTi18n::gettext("%1"));', ['...']],
  ['a.tpl', '{t escape=no count=$n plural="%1s" b=$b|escape:"html" a=1}%1{/t}', ['1', '2']],
])('%s: %j passes %j', async (path, code, names) => expect(await passedFor(id, { [path]: code })).toEqual(names));
