import { astro } from './astro.ts';
import { handlebars, templateTag } from './handlebars/index.ts';
import { html } from './html.ts';
import { javascript } from './javascript/index.ts';
import { markdown, mdx } from './markdown.ts';
import type { Language } from './model.ts';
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
  html,
];
