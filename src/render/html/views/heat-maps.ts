import { CATEGORIES } from '../../../rules/rule.ts';
import { folderOf, nameOf } from '../../../support/paths.ts';
import { gravityOf, grouped, tallyOf, totalOf } from '../../figures.ts';
import type { Counts, FileRow, NamespaceRow } from '../data.ts';
import { html } from '../markup.ts';
import { nothing, tallyCounts, viewHeading } from '../parts/figures.ts';
import { findingsLink } from '../parts/links.ts';
import { pagedTable } from '../parts/paging.ts';
import type { Column } from '../parts/table.ts';
import type { Route } from '../route.ts';
import type { Scene, View } from '../scene.ts';
import { searcher } from '../search.ts';

const SHADES = 4;

/** A column for each category with findings. A cell is shaded by its count, on a scale of logarithms. */
function heatColumns<Row extends Counts>(
  scene: Scene,
  all: readonly Row[],
  filterOf: (row: Row) => Omit<Route, 'view'>,
): Column<Row>[] {
  const countOf = (row: Row, category: (typeof CATEGORIES)[number]) => totalOf(row.categories[category] ?? tallyOf([]));
  const most = all.reduce(
    (sofar, row) => Math.max(sofar, ...CATEGORIES.map((category) => countOf(row, category))),
    SHADES,
  );
  const shaded = CATEGORIES.filter((category) => all.some((row) => row.categories[category])).map(
    (category): Column<Row> => ({
      title: category,
      look: 'heat',
      cell(row) {
        const count = countOf(row, category);
        const shade = Math.ceil((SHADES * Math.log1p(count)) / Math.log1p(most));
        return count
          ? findingsLink(
              scene,
              { ...filterOf(row), category },
              html`<span class="shade-${shade}">${grouped(count)}</span>`,
            )
          : nothing();
      },
      order: (row) => -countOf(row, category),
      negated: true,
    }),
  );
  const cell = ({ tally }: Row) => (totalOf(tally) ? tallyCounts(tally) : nothing());
  return [
    { title: 'Findings', look: 'number', cell, order: ({ tally }) => -gravityOf(tally), negated: true },
    ...shaded,
  ];
}

const searchFiles = searcher<FileRow>(({ path }) => [path]);

export const files: View = {
  id: 'files',
  title: 'Files',
  count: (scene) => searchFiles(scene.data.files, scene).length,
  draw(scene) {
    const all = scene.data.files;
    const label = (path: string) =>
      html`<span class="faint">${folderOf(path) && `${folderOf(path)}/`}</span>${nameOf(path)}`;
    const columns: Column<FileRow>[] = [
      {
        title: 'File',
        look: 'long',
        cell: ({ path }) => findingsLink(scene, { file: path }, label(path)),
        order: ({ path }) => path,
      },
      ...heatColumns(scene, all, ({ path }) => ({ file: path })),
      {
        title: 'Risk',
        look: 'number',
        cell: ({ risk }) => risk || nothing(),
        order: ({ risk }) => -risk,
        negated: true,
      },
    ];
    return html`${viewHeading('Files', 'Ranked by errors, then warnings. Risk is 5 for each missing key and 2 for each dynamic one.')}
      ${pagedTable(scene, 'Files by category', columns, searchFiles(all, scene), 'No file has a finding')}`;
  },
};

const searchNamespaces = searcher<NamespaceRow>(({ name }) => [name]);

export const namespaces: View = {
  id: 'namespaces',
  title: 'Namespaces',
  count: (scene) => searchNamespaces(scene.data.namespaces, scene).length,
  draw(scene) {
    const all = scene.data.namespaces;
    const columns: Column<NamespaceRow>[] = [
      {
        title: 'Namespace',
        look: 'long',
        cell: ({ name }) => findingsLink(scene, { namespace: name }, name),
        order: ({ name }) => name,
      },
      {
        title: 'Messages',
        look: 'number',
        cell: ({ messages }) => grouped(messages),
        order: ({ messages }) => -messages,
        negated: true,
      },
      ...heatColumns(scene, all, ({ name }) => ({ namespace: name })),
    ];
    return html`${viewHeading('Namespaces', 'The catalog files, or gettext domains, that the messages are split into.')}
      ${pagedTable(scene, 'Namespaces by category', columns, searchNamespaces(all, scene), 'These catalogs have no namespaces')}`;
  },
};
