import type { LocaleRow } from '../data.ts';
import { html } from '../markup.ts';
import { viewHeading } from '../parts/figures.ts';
import { matrixColumns, matrixLegend } from '../parts/matrix.ts';
import { nothingToList } from '../parts/paging.ts';
import { sorted, table } from '../parts/table.ts';
import type { View } from '../scene.ts';
import { searcher } from '../search.ts';

const search = searcher<LocaleRow>(({ locale, name }) => [locale, name]);

export const locales: View = {
  id: 'locales',
  title: 'Locales',
  count: (scene) => search(scene.data.locales, scene).length,
  draw(scene) {
    const columns = matrixColumns(scene);
    const rows = sorted(scene, search(scene.data.locales, scene), columns);
    return html`<div class="locale-heading">${viewHeading('Locales', 'Choose one for its list of work.')}${matrixLegend()}</div>
      ${rows.length ? table(scene, 'Locales by category', columns, rows) : nothingToList(scene, 'No locales')}`;
  },
};
