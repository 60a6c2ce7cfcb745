import { CATEGORIES, type Category } from '../../../rules/rule.ts';
import { gravityOf, grouped, tallyOf } from '../../figures.ts';
import type { LocaleRow } from '../data.ts';
import { type Content, html, type Markup } from '../markup.ts';
import type { Scene } from '../scene.ts';
import { bar, delta, forReaders, nothing, tallyCounts } from './figures.ts';
import { icon } from './icons.ts';
import { findingsLink } from './links.ts';
import type { Column } from './table.ts';

function applies({ data }: Scene, row: LocaleRow, category: Category): boolean {
  if (data.score.categories[category] === undefined || data.summary.notApplicable?.includes(category)) return false;
  if (category === 'Coverage' || category === 'Performance') return !row.isSource;
  return category !== 'Quality' || row.translated > 0;
}

/** Notes fail nothing, so a cell with notes alone has passed. */
function verdictCell(scene: Scene, row: LocaleRow, category: Category): Content {
  const tally = row.categories[category];
  if (tally && tally.error + tally.warning > 0) {
    return findingsLink(scene, { locale: row.locale, category }, [
      forReaders('Failed: '),
      tallyCounts({ ...tally, info: 0 }),
    ]);
  }
  if (!tally && !applies(scene, row, category)) return nothing('Not applicable');
  return html`<span class="good">${icon('passed')}${forReaders('Passed')}</span>`;
}

export const localeTags = ({ isSource, required }: LocaleRow): Content =>
  (isSource || required) && html`<span class="tag quiet">${isSource ? 'Source' : 'Required'}</span>`;

export const coverageMeter = ({ percent, basePercent = percent, translated, total }: LocaleRow): Markup =>
  html`<span class="meter" title="${grouped(translated)} of ${grouped(total)} messages">
    ${bar(percent)}<span class="figure">${percent}%</span>${delta(percent - basePercent)}
  </span>`;

export function matrixColumns(scene: Scene): Column<LocaleRow>[] {
  // Findings in code have no locale, but for a rare one.
  const categories = CATEGORIES.filter(
    (category) => category !== 'Code' || scene.data.locales.some((row) => row.categories.Code),
  );
  const label = ({ locale, name }: LocaleRow) =>
    html`<span class="locale-id">${locale}</span>${name !== locale && html` <span class="locale-name">${name}</span>`}`;
  return [
    {
      title: 'Locale',
      look: 'locale',
      cell: (row) => [findingsLink(scene, { locale: row.locale }, label(row)), localeTags(row)],
      order: ({ locale }) => locale.toLowerCase(),
    },
    { title: 'Translated', cell: coverageMeter, order: ({ percent }) => percent },
    { title: 'Score', look: 'number', cell: ({ score }) => score ?? nothing(), order: ({ score = 100 }) => score },
    // On a phone the categories are a scroll away.
    { title: 'To mend', look: 'narrow-only', cell: ({ tally }) => tallyCounts({ ...tally, info: 0 }) },
    ...categories.map(
      (category): Column<LocaleRow> => ({
        title: category,
        look: 'verdict',
        cell: (row) => verdictCell(scene, row, category),
        order: (row) => -gravityOf({ ...(row.categories[category] ?? tallyOf([])), info: 0 }),
        negated: true,
      }),
    ),
  ];
}

export const matrixLegend = (): Markup => html`<p class="legend" aria-hidden="true">
  <span><span class="good">${icon('passed')}</span> Passed</span>
  <span><span class="error">${icon('error')}</span> Errors</span>
  <span><span class="warning">${icon('warning')}</span> Warnings</span>
  <span>– Not applicable</span>
</p>`;
