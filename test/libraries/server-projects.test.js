import { expect, test } from 'vitest';
import { checkFiles, findings } from '../support/check.js';
import { po } from '../support/project.js';

const entries = (...ids) => ids.map((id) => `msgid "${id}"\nmsgstr "${id}"`).join('\n\n');

test('a Rails application', async () => {
  const report = await checkFiles({
    Gemfile: 'gem "rails"\ngem "spree"',
    'config/application.rb': '# config.i18n.default_locale = :fr\nconfig.i18n.default_locale = :de',
    'config/locales/de.yml': `de:
  hives:
    saved: Gespeichert
    show:
      title: "Stock %{name}"
      old: Alt
      kinds: { a: Magazin, b: Korb }
  swarm_mailer: { seen: { subject: Schwarm } }
  activerecord: { models: { hive: Stock } }
`,
    'config/locales/en.yml': 'en:\n  activerecord: { models: { hive: Hive } }\n',
    'app/controllers/hives_controller.rb':
      'class HivesController\n  def create = redirect_to(notice: t(".saved"))\nend',
    'app/mailers/swarm_mailer.rb': 'class SwarmMailer\n  def seen = mail(to: keeper)\nend',
    'app/views/hives/show.html.erb': `<h1><%= t(".title") %></h1>
<%= t(".kinds") %>
<% t(".kinds").each do %><% end %>
<%= t("spree.cart") %> <%= t("errors.messages.blank") %> <%= t(".gone") if I18n.exists?("hives.show.gone") %>
<%= t(".absent") %>
`,
  });
  expect(report.projects[0].sourceLocale).toBe('de');
  expect(findings(report).filter((line) => !line.includes('missing-translations'))).toEqual([
    'error missing-key app/views/hives/show.html.erb:2 hives.show.kinds',
    'error missing-key app/views/hives/show.html.erb:5 hives.show.absent',
    'warning missing-interpolation app/views/hives/show.html.erb:1 hives.show.title',
    'warning orphan-keys config/locales/de.yml:6 hives.show.old',
  ]);
});

test('a Django project with a JavaScript catalog', async () => {
  const report = await checkFiles({
    'requirements.txt': 'Django',
    'locale/de/LC_MESSAGES/django.po': po('de', entries('Oar', 'Berth %(n)s')),
    'locale/de/LC_MESSAGES/djangojs.po': po('de', entries('Keel')),
    'dock/views.py': 'from django.utils.translation import gettext as _\n_("Berth %(n)s") % {"m": 1}\n_("Keel")',
    'dock/static/dock.js': 'alert(gettext("Keel"));',
    'dock/templates/dock.html':
      '{% load i18n %}{% translate "Oar" %}\n<p>Mind the gap</p>\n{# i18n-gate-ignore-next-line #}\n<p>Dock seven</p>',
  });
  expect(findings(report)).toEqual([
    'warning missing-interpolation dock/views.py:2 Berth %(n)s',
    'warning template-text dock/templates/dock.html:2',
    'warning unextracted-message dock/views.py:3 Keel',
  ]);
});

test('a Jinja block whose message was extracted trimmed', async () => {
  const report = await checkFiles({
    'translations/de/LC_MESSAGES/messages.po': po('de', entries('Fore and aft')),
    'app.py': 'import flask_babel',
    'templates/a.html': '{% trans %}\n  Fore\n  and aft\n{% endtrans %}',
  });
  expect(findings(report)).toEqual([]);
});

test('PHP that does not parse, and a configured function', async () => {
  const report = await checkFiles({
    'i18n-gate.config.json': { functions: ['Lang.say'] },
    'locale/de/LC_MESSAGES/messages.po': po('de', entries('Kiln', 'Cup')),
    'broken.php': '<?php if (( _("Kiln")',
    'shop.php': '<?php Lang::say("Cup");\nLang::say("Jug");',
  });
  expect(findings(report)).toEqual([
    'warning unextracted-message shop.php:2 Jug',
    'warning unreadable-source broken.php:1',
  ]);
});

test('a block without a name parses, and a script keeps the group whose path it holds', async () => {
  const report = await checkFiles({
    Gemfile: 'gem "rails"',
    'config/locales/en.yml': 'en:\n  wax: Wax\n  map:\n    old: Old\n    units: { far: Far }\n',
    'app/helpers/hives_helper.rb': 'def framed(&)\n  frame t("wax"), &\nend\n',
    'app/assets/map.coffee': 'under = "map.units"\nsay name, under',
  });
  expect(findings(report)).toEqual(['warning orphan-keys config/locales/en.yml:4 map.old']);
});
