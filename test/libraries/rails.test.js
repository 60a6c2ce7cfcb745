import { expect, test } from 'vitest';
import { keysFor, passedFor, usesFor } from '../support/server-code.js';

const id = 'rails';
const VIEW = 'app/views/hives/_frame.html+phone.erb';

test.each([
  ['I18n.t(:queen, scope: %i[hive cells])', ['hive.cells.queen']],
  ['::I18n.t! "hive.queen"', ['hive.queen']],
  ['I18n.t("queen", { :scope => "hive" })', ['hive.queen']],
  ['SCOPE = "hive".freeze\ndef a = I18n.t("#{SCOPE}.queen")', ['hive.queen']],
  ['scope = :hive\nI18n.t(:queen, scope:)', ['hive.queen']],
  ['I18n.t(:queen, scope: where)', ['…queen']],
  ['I18n.t(:queen, scope: [:hive, kind])', ['hive.*.queen']],
  ['I18n.t(:queen, **options)', ['…queen']],
  ['I18n.t("hive.#{kind}_html")', ['hive.*_html']],
  ['I18n.t(["hive", kind].join("."))', ['hive.*']],
  ['I18n.t(full ? :full : :empty)', ['full', 'empty']],
  ['key = case n when 1 then :one else :many end\nI18n.t(key)', ['one', 'many']],
  ['key = :one\nkey = :many if n > 1\nI18n.t(key)', ['*']],
  ['I18n.t(%i[wax honey])', ['wax', 'honey']],
  ['I18n.t(".queen")', ['queen']],
  ['I18n.t(:wax, default: [:honey, "Wax"])', ['wax', '?honey']],
  ['I18n.t(:wax, default: nil)', ['?wax']],
  ['I18n.with_options(scope: :hive) { |i18n| i18n.t(:queen) }', ['…queen']],
  ['t(:queen)', ['…queen']],
  ['create_table(:hives) { |t| t.string :name }\nFile.exists?("a")\npoint.translate(x)', []],
  ['=begin\nI18n.t(:wax)\n=end\n"I18n.t(:wax)"', []],
])('a model: %j', async (code, keys) => expect(await keysFor(id, { 'app/models/hive.rb': code })).toEqual(keys));

test.each([
  [VIEW, '<%= t ".wax" -%><%# t(".old") %><%% t(".shown") %>', ['hives.frame.wax']],
  [VIEW, '<% # note %><% case a %>\n<% when 1 %><%= t(".wax") %><% end %>', ['hives.frame.wax']],
  [VIEW, '<%= render layout: "box" do %><%= t(".wax") %><% end %>', ['…wax']],
  [VIEW, '<%= render :layout => "box", :locals => { :a => 1 } do %><%= t(".wax") %><% end %>', ['…wax']],
  [VIEW, '<%= render(frame) do %><%= t(".wax") %><% end %>', ['…wax']],
  [VIEW, '<%= render "box", title: t(".wax"), body: -> { t(".honey") } %>', ['hives.frame.wax', '…honey']],
  [VIEW, '<%= render(\n  Box.new) do %><%= t(".wax") %><% end %>', ['hives.frame.wax']],
  [VIEW, '<%= time_ago_in_words(seen, :scope => :"hive.ago") %><%= time_ago_in_words(seen) %>', ['?hive.ago']],
  [VIEW, '<%= render Box.new do %><%= t(".wax") %><% end %>', ['hives.frame.wax']],
  [VIEW, '<%= t(".kinds.#{kind}") %>', ['hives.frame.kinds.*']],
  ['app/views/hives/show.json.jbuilder', 'json.name t(".wax")', ['hives.show.wax']],
  ['app/helpers/hives_helper.rb', 'def a = t(".wax") + t("honey")', ['…wax', 'honey']],
  ['app/helpers/hives_helper.rb', 'def t(key) = key\ndef a = t("honey")', ['…honey']],
  [
    'app/controllers/farm/hives_controller.rb',
    'class Farm::HivesController\n def show = t(".wax")\n private\n def load = t(".honey")\nend',
    ['farm.hives.show.wax', '?farm.hives.wax', '…honey'],
  ],
  ['app/controllers/concerns/smoky.rb', 'module Smoky\n def show = t(".wax")\nend', ['…wax']],
  ['app/mailers/swarm_mailer.rb', 'class SwarmMailer\n def seen = mail(to: a)\nend', ['?swarm_mailer.seen.subject']],
  ['app/mailers/swarm_mailer.rb', 'class SwarmMailer\n def seen = mail(subject: "Bees")\nend', []],
  ['app/components/comb_component/comb_component.html.erb', '<%= t(".wax") %>', ['comb_component.wax']],
])('%s: %j', async (path, code, keys) => expect(await keysFor(id, { [path]: code })).toEqual(keys));

test('a lazy key is not certain in a class that another inherits from', async () => {
  const files = {
    'app/controllers/farm/hives_controller.rb': 'class Farm::HivesController < Base\n def show = t(".wax")\nend',
    'app/controllers/farm/skeps_controller.rb': 'module Farm\n class SkepsController < HivesController\n end\nend',
  };
  expect(await keysFor(id, files)).toEqual(['…wax']);
});

test('a lazy key is not certain in a component with translations beside it', async () => {
  const files = {
    'app/components/comb_component.rb': 'class CombComponent\n def call = t(".wax")\nend',
    'app/components/comb_component.en.yml': '',
  };
  expect(await keysFor(id, files)).toEqual(['…wax']);
});

test('a lazy key is not certain in the block of a helper that renders a partial', async () => {
  const files = {
    'app/helpers/boxes_helper.rb': 'def box(&) = render("box", &)\ndef bold(&) = tag.b(&)',
    [VIEW]: '<%= box do %><%= t(".wax") %><% end %><%= bold do %><%= t(".honey") %><% end %>',
  };
  expect(await keysFor(id, files)).toEqual(['…wax', 'hives.frame.honey']);
});

test('only a key that a tag prints must be a text', async () => {
  const uses = await usesFor(id, { [VIEW]: '<%= t(:wax) %><% t(:kinds).each do %><% end %>' });
  expect(uses.map(({ takesGroup }) => takesGroup)).toEqual([undefined, 'maybe']);
});

test.each([
  ['I18n.t("a.b")', []],
  ['I18n.t("a.b", count: 1, name:, scope: :c, raise: true)', ['count', 'name']],
  ['I18n.t("a.b", values)', ['...']],
  ['I18n.t("a.b") % { name: 1 }', ['name']],
  ['I18n.t("a.b").gsub("%{name}", name)', ['...']],
])('%j passes %j', async (code, names) => expect(await passedFor(id, { 'a.rb': code })).toEqual(names));
