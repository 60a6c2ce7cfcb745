import { grouped } from '../../figures.ts';
import { type Content, html, type Markup } from '../markup.ts';
import { addressOf, isNarrowed } from '../route.ts';
import type { Scene } from '../scene.ts';
import { viewLink } from './links.ts';
import { type Column, sorted, table } from './table.ts';

export const PAGE_SIZES = [25, 50, 100, 250];

export const option = (value: string | number, label: Content, chosen: string | number | undefined): Markup =>
  html`<option value="${value}"${value === chosen && html` selected`}>${label}</option>`;

export const emptyState = (title: Content, detail?: Content): Markup =>
  html`<div class="card empty"><p><strong>${title}</strong></p>${detail && html`<p>${detail}</p>`}</div>`;

/** `whenNone` is said where there is nothing even with no search and no filter. */
export function nothingToList(scene: Scene, whenNone: string): Markup {
  if (!isNarrowed(scene.route)) return emptyState(whenNone);
  const clear = viewLink(scene, { view: scene.route.view }, 'Clear the search and the filters');
  return emptyState('Nothing here matches', [
    scene.route.q && 'The tabs above count the matches in each view. ',
    clear,
  ]);
}

export function paged<Row>(
  scene: Scene,
  rows: readonly Row[],
  whenNone: string,
  draw: (rows: readonly Row[]) => Markup,
) {
  if (!rows.length) return nothingToList(scene, whenNone);
  const { route, pageSize } = scene;
  const pages = Math.ceil(rows.length / pageSize);
  const page = Math.min(pages, Math.max(1, Math.trunc(Number(route.page)) || 1));
  const start = (page - 1) * pageSize;
  const shown = rows.slice(start, start + pageSize);
  const step = (label: string, to: number) =>
    to < 1 || to > pages || to === page
      ? html`<button class="button" disabled>${label}</button>`
      : html`<a class="button" href="${addressOf({ ...route, page: to > 1 ? String(to) : undefined })}">${label}</a>`;
  const pager = html`<nav class="pager" aria-label="Pages">
    <span>${grouped(start + 1)}–${grouped(start + shown.length)} of ${grouped(rows.length)}</span>
    <label>Per page <select id="page-size">${PAGE_SIZES.map((size) => option(size, size, pageSize))}</select></label>
    <span class="steps">${step('First', 1)}${step('Previous', page - 1)}${step('Next', page + 1)}${step('Last', pages)}</span>
  </nav>`;
  return html`${draw(shown)}${rows.length > Math.min(...PAGE_SIZES) && pager}`;
}

export const pagedTable = <Row>(
  scene: Scene,
  name: string,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  whenNone: string,
) => paged(scene, sorted(scene, rows, columns), whenNone, (shown) => table(scene, name, columns, shown));
