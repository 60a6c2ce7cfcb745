import { astro } from './astro.ts';
import { eex, elixir } from './elixir/index.ts';
import { erlang } from './erlang/index.ts';
import { handlebars, templateTag } from './handlebars/index.ts';
import { html } from './html.ts';
import { javascript } from './javascript/index.ts';
import { markdown, mdx } from './markdown.ts';
import type { Language } from './model.ts';
import { php, smarty } from './php/index.ts';
import { python, pythonTemplates } from './python/index.ts';
import { erb, ruby } from './ruby/index.ts';
import { svelte } from './svelte.ts';
import { vue } from './vue.ts';

export const LANGUAGES: readonly Language[] = [
  javascript,
  vue,
  svelte,
  astro,
  markdown,
  mdx,
  handlebars,
  templateTag,
  python,
  pythonTemplates,
  html,
  ruby,
  erb,
  php,
  smarty,
  elixir,
  eex,
  erlang,
];
