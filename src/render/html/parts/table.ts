import { compareText } from '../../../support/collections.ts';
import { type Content, html, type Markup } from '../markup.ts';
import { addressOf } from '../route.ts';
import type { Scene } from '../scene.ts';

export interface Column<Row> {
  title: string;
  /** The class of its cells. */
  look?: string;
  cell(row: Row): Content;
  /** Makes it sortable. The first click puts the least first, so negate what is worse when larger. */
  order?(row: Row): number | string;
  /** Whether `order` is the negative of what the cells show. */
  negated?: boolean;
}

const idOf = ({ title }: { title: string }): string => title.toLowerCase();

export function sorted<Row>({ route }: Scene, rows: readonly Row[], columns: readonly Column<Row>[]): readonly Row[] {
  const sign = route.sort?.startsWith('-') ? -1 : 1;
  const order = columns.find((column) => idOf(column) === route.sort?.replace(/^-/, ''))?.order;
  if (!order) return rows;
  return [...rows].sort((first, second) => {
    const [a, b] = [order(first), order(second)];
    return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : compareText(String(a), String(b)));
  });
}

function heading<Row>({ route, live }: Scene, column: Column<Row>): Markup {
  const { title, look, order, negated = false } = column;
  if (!order || !live) return html`<th scope="col" class="${look}">${title}</th>`;
  const id = idOf(column);
  const isSorted = route.sort === id || route.sort === `-${id}`;
  const direction = (route.sort === id) === negated ? 'descending' : 'ascending';
  const address = addressOf({ ...route, page: undefined, sort: route.sort === id ? `-${id}` : id });
  return html`<th scope="col" class="${look}"${isSorted && html` aria-sort="${direction}"`}>
    <a id="sort-${id}" href="${address}" data-stay>${title}</a>
  </th>`;
}

/** The first column heads its row. On a narrow screen the table scrolls sideways, so it can take the focus. */
export function table<Row>(scene: Scene, name: string, columns: readonly Column<Row>[], rows: readonly Row[]): Markup {
  const cells = (row: Row) =>
    columns.map(({ look, cell }, index) =>
      index ? html`<td class="${look}">${cell(row)}</td>` : html`<th scope="row" class="${look}">${cell(row)}</th>`,
    );
  return html`<div class="card sheet" role="region" aria-label="${name}" tabindex="0"><table>
    <thead><tr>${columns.map((column) => heading(scene, column))}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${cells(row)}</tr>`)}</tbody>
  </table></div>`;
}
