import { execFileSync } from 'node:child_process';
import gettextParser from 'gettext-parser';
import { describe, expect, test } from 'vitest';
import { makeProject } from '../support/project.js';
import { keysFor, passedFor, usesFor } from '../support/server-code.js';
import { findTool } from '../support/tools.js';

const id = 'python-gettext';

describe('Python', () => {
  test.each([
    ['from django.utils.translation import gettext_lazy as say\nsay("Oar")', ['Oar']],
    ['from django.utils import translation\ntranslation.pgettext("boat", "Bow")', ['boat|Bow']],
    ['import gettext as g\ng.dgettext("dock", "Rope")', ['dock:Rope']],
    ['say = catalog.gettext\nsay("Oar")', ['Oar']],
    ['from .i18n import translate as _\n_("Oar")', ['Oar']],
    ['from django.utils.translation import pgettext\npgettext(context="boat", message="Bow")', ['boat|Bow']],
    ['def _(text):\n    return text\n_("Oar")', ['Oar']],
    ['def _(text):\n    return text.strip()\n_("Oar")', ['?Oar']],
    ['from gettext import gettext as _\ndef f(_):\n    _("Oar")\ndef g():\n    _("Keel")', ['?Oar', 'Keel']],
    ['from gettext import gettext as _\nfor _ in rows: pass\n_("Oar")', ['Oar']],
    ['from fn import curry as _\n_(value)', []],
    ['OAR = "Oar"\ndef f():\n    _(OAR + "s")', ['Oars']],
    ['OAR = "Oar"\ndef f(OAR):\n    _(OAR)', ['*']],
    ['text = "Oar"\ntext += "s"\n_(text)', ['*']],
    ['class A:\n    OAR = "Oar"\n    def f(self):\n        _(OAR)', ['*']],
    ['_("Port" if left else "Starboard")', ['Port', 'Starboard']],
    ['_(f"Berth {n}.")', ['Berth *.']],
    ['_("Berth %d" % n)', ['Berth *']],
    ['_(f"{{Berth}}")', ['{Berth}']],
    ['_("""Fore\r\naft""")', ['Fore\naft']],
    ['# old line ends\r_("Oar")\r', ['Oar']],
    ['a = a + a\n_(a)', ['*']],
    ['"_(\'Oar\')"  # _("Keel")\ndef gettext(self): pass', []],
  ])('%j', async (code, keys) => expect(await keysFor(id, { 'a.py': code })).toEqual(keys));

  test.each([
    ['_("x")', undefined],
    ['_("x") % {"a": 1}', ['a']],
    ['(_("x")) % (a, b)', ['1', '2']],
    ['_("x") % values', ['...']],
    ['values = {"a": 1}\n_("x") % values', ['a', '...']],
    ['_("x").format(a, b=1)', ['0', 'b']],
    ['_("x").format(**all)', ['...']],
    ['_("x").format(a=1) % {"b": 2}', ['...']],
    ['format_lazy(_("x"), a=1)', ['a']],
    ['format_html("{}", _("x"))', undefined],
    ['from flask_babel import ngettext\nngettext("x", "y", n, a=1)', ['a', 'num']],
  ])('%j passes %j', async (code, names) => expect(await passedFor(id, { 'a.py': code })).toEqual(names));

  test('keeps a comment for translators only where it stands next to the call', async () => {
    const code = '# Translators: a boat\n# part\n_("Bow")\n# Translators: far\n\n_("Oar")\n# other\n_("Keel")';
    const notes = (await usesFor(id, { 'a.py': code })).map(({ note }) => note);
    expect(notes).toEqual(['Translators: a boat\npart', undefined, undefined]);
  });

  test("looks for a script's messages in djangojs, and for Python's elsewhere", async () => {
    const files = { 'a.py': 'from django.utils.translation import gettext\ngettext("Oar")', 'a.js': 'gettext("Keel")' };
    expect(await keysFor(id, files, ['django', 'djangojs'])).toEqual(['django:Oar', 'djangojs:Keel']);
    expect(await keysFor(id, files, ['django'])).toEqual(['django:Oar', '?Keel']);
  });

  const xgettext = findTool('xgettext');
  test.skipIf(!xgettext)('finds the messages and flags that xgettext finds', async () => {
    const code = String.raw`
_('It\'s "calm"\t\x41\101\d')
_(r"a\nb" 'c')
_(u"Caf\u00e9 \
au lait")
_("%(knots).1f knots, 100%%")
_("{name} aboard")
_("Up 5%")
ngettext("One sail", "%d sails", n)
`;
    const options = { cwd: makeProject({ 'a.py': code }), encoding: 'utf8' };
    const template = execFileSync(xgettext, ['--from-code=UTF-8', '-o', '-', 'a.py'], options);
    const entries = Object.values(gettextParser.po.parse(template).translations['']).filter(({ msgid }) => msgid);
    const uses = await usesFor(id, { 'a.py': code });
    expect(uses.map(({ key, flags }) => [key, flags?.join(', ')])).toEqual(
      entries.map(({ msgid, comments }) => [msgid, comments.flag]),
    );
  });
});

describe('templates', () => {
  const certainKeys = async (text) => (await keysFor(id, { 'a.html': text })).filter((key) => !key.startsWith('?'));

  test.each([
    ['{% trans "5% off"|upper as offer %}', ['5%% off']],
    ['{% translate "Bow" context "boat" %}{% translate label %}', ['boat|Bow', '*']],
    [
      '{% blocktrans with a=b|default:_("None") context "boat" %}{{ a }} 5%{% endblocktrans %}',
      ['boat|%(a)s 5%%', 'None'],
    ],
    ['{% blocktrans with context=b %}Oar{% endblocktrans %}', ['Oar']],
    ['{% blocktranslate trimmed %}\r\n a  b\r\n c {% endblocktranslate %}', ['a  b c']],
    ['{% load i18n %}{% verbatim %}{% trans "Oar" %}{% endverbatim %}', []],
    ['{% comment "why" %}{% trans "Oar" %}{% endcomment %}', []],
    ['{% load i18n %}{# a\n{% trans "Oar" %} #}', ['Oar']],
    ['{# a\n{{ _("Oar") }} #}', []],
    ['{% trans "boat" %}Bow{% endtrans %}', ['boat|Bow']],
    ['{%- trans -%}\n Oar\n{%- endtrans %}', ['Oar']],
    ['{% trans %}5% off{% endtrans %}{% trans %}{{ n }}% off{% endtrans %}', ['5% off', '%(n)s%% off']],
    ['{{ field(label=_("Oar" ~ "s"),\n data={"a": {}}) }}', ['Oars']],
    ['{{ _("Port" if left else "Starboard") }} _("Oar")', ['Port', 'Starboard']],
  ])('%j', async (text, keys) => expect(await certainKeys(text)).toEqual(keys));

  test('takes a Jinja block to be there if it is there trimmed', async () => {
    const [{ fallbacks }] = await usesFor(id, { 'a.j2': '{% trans %}\n  Oar\n{% endtrans %}' });
    expect(fallbacks.map(({ key }) => key)).toContain('Oar');
  });

  test.each([
    ['{{ _("x")|format(a=1) }}', ['a']],
    ['{{ _("x") % {"a": 1} }}', ['a']],
    ['{{ _("x", a=1) }}', ['a']],
    ['{% blocktrans count n=m %}One{% plural %}{{ n }}{% endblocktrans %}', ['n']],
  ])('%j passes %j', async (text, names) => expect(await passedFor(id, { 'a.html': text })).toEqual(names));
});
