import { listed } from '../../support/wording.ts';
import { grouped } from '../figures.ts';
import type { PageData } from './data.ts';
import { html, type Markup } from './markup.ts';
import { icon } from './parts/icons.ts';
import { EDITORS } from './parts/links.ts';
import { option } from './parts/paging.ts';
import { addressOf } from './route.ts';
import type { Scene } from './scene.ts';
import { VIEWS, viewOf } from './views/index.ts';

export const titleOf = ({ verdict, git }: PageData): string =>
  [verdict, git.repository, 'i18n-gate'].filter(Boolean).join(' · ');

/** The search goes along from tab to tab, and each tab counts its matches. */
export function tabs(scene: Scene): Markup {
  const links = VIEWS.map((view) => {
    const address = addressOf({ view: view.id, q: view.count && scene.route.q });
    return html`<a id="tab-${view.id}" href="${address}"${view === viewOf(scene.route) && html` aria-current="page"`}>
      ${view.title}${view.count && html` <span class="badge">${grouped(view.count(scene))}</span>`}
    </a>`;
  });
  return html`${links}`;
}

export function content(scene: Scene): Markup {
  const { leftOut, toolVersion } = scene.data;
  const notice = html`<p class="notice">
    ${icon('info')}<span>To stay small, this page leaves out ${listed(leftOut)}. <button popovertarget="open">Open report.json</button> here to see everything.</span>
  </p>`;
  return html`${scene.live && leftOut.length > 0 && notice}${viewOf(scene.route).draw(scene)}<p class="colophon">Made by i18n-gate ${toolVersion}</p>`;
}

const tools = (): Markup => html`<div class="tools scripted">
  <button class="tool" popovertarget="open" title="Open another report" aria-label="Open another report">${icon('open')}</button>
  <div id="open" popover class="card panel">
    <label>Choose a report.json <input id="report-file" type="file" accept=".json,application/json"></label>
    <label>Or paste its text <textarea id="report-text" rows="4" spellcheck="false"></textarea></label>
    <button class="button" data-action="open-pasted">Open the pasted report</button>
    <p id="open-fault" class="poor" role="alert"></p>
    <p class="help">It is read in this browser and sent nowhere.</p>
  </div>
  <button class="tool wide-only" popovertarget="editor" title="Set up editor links" aria-label="Set up editor links">${icon('editor')}</button>
  <div id="editor" popover class="card panel">
    <label>Your checkout’s folder <input id="folder" type="text" placeholder="/path/to/repository" spellcheck="false"></label>
    <label>Editor <select id="editor-choice">${[...EDITORS].map(([id, { name }]) => option(id, name, undefined))}</select></label>
    <p class="help">Links into your editor need both. This browser remembers them.</p>
  </div>
  <button class="tool wide-only" popovertarget="print" title="Print" aria-label="Print">${icon('print')}</button>
  <div id="print" popover class="card panel">
    <button class="button" data-action="print-page">Print this page</button>
    <button class="button" data-action="print-matches">Print every match</button>
    <button class="button" data-action="print-view">Print the whole view, unfiltered</button>
  </div>
  <button class="tool" id="theme" data-action="theme" title="Dark theme" aria-label="Dark theme">${icon('theme')}</button>
</div>`;

export const shell = (scene: Scene): Markup => html`<header class="top">
  <button class="button skip scripted" data-action="skip">Skip to the content</button>
  <div class="top-row">
    <p class="brand">${icon('gate')}<strong>i18n-gate</strong><span id="repository">${scene.data.git.repository}</span></p>
    <div class="search scripted" role="search">
      ${icon('search')}<input id="search" type="search" placeholder="Search keys, texts and files" aria-label="Search" autocomplete="off" spellcheck="false"><kbd aria-hidden="true">/</kbd>
    </div>
    ${tools()}
  </div>
  <nav id="tabs" class="tabs scripted" aria-label="Views"></nav>
  <p id="announcement" class="unseen" role="status"></p>
</header>
<main id="content" tabindex="-1">${content(scene)}</main>`;
