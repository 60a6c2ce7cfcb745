import { groupBy } from '../../../support/collections.ts';
import { grouped } from '../../figures.ts';
import type { Finding, UsageRow } from '../data.ts';
import { type Content, html } from '../markup.ts';
import { viewHeading } from '../parts/figures.ts';
import { findingList, keyLabel } from '../parts/finding.ts';
import { placeLinks } from '../parts/links.ts';
import { paged, pagedTable } from '../parts/paging.ts';
import type { Column } from '../parts/table.ts';
import { addressOf } from '../route.ts';
import type { Scene, View } from '../scene.ts';
import { searcher } from '../search.ts';
import { filterBar, filtered, searchFindings } from './findings.ts';

const PLACES_IN_VIEW = 3;
const KINDS = new Map<string | undefined, [title: string, example: string]>([
  ['template_interpolation', ['Built from parts', 't(`status.${code}`)']],
  ['non_literal', ['Not a literal', 't(key)']],
  ['empty_call', ['No key', 't()']],
]);

const ofRules = (scene: Scene, ...rules: string[]): readonly Finding[] =>
  searchFindings(scene.data.findings, scene).filter(({ rule, status }) => rules.includes(rule) && status !== 'fixed');

const missing = (scene: Scene) => ofRules(scene, 'missing-key', 'unextracted-message');

export const missingKeys: View = {
  id: 'missing',
  title: 'Missing keys',
  count: (scene) => missing(scene).length,
  draw(scene) {
    const rows = missing(scene);
    return html`${viewHeading('Missing keys', 'The code uses these, and the source catalog lacks them.')}
      ${rows.length > 0 && filterBar(scene, rows, ['rule', 'namespace'])}
      ${paged(scene, filtered(rows, scene.route), 'No key is missing', (shown) => findingList(scene, shown))}`;
  },
};

export const dynamicKeys: View = {
  id: 'dynamic',
  title: 'Dynamic keys',
  count: (scene) => ofRules(scene, 'dynamic-key').length,
  draw(scene) {
    const { route } = scene;
    const rows = ofRules(scene, 'dynamic-key');
    const byKind = groupBy(rows, ({ kind }) => kind);
    const tiles = [...KINDS].map(([kind, [title, example]]) => {
      const isChosen = route.kind === kind;
      const address = addressOf({ ...route, page: undefined, kind: isChosen ? undefined : kind });
      return html`<a class="card tile" id="kind-${kind}" href="${address}" aria-current="${String(isChosen)}" data-stay>
        <strong>${grouped(byKind.get(kind)?.length ?? 0)}</strong><span>${title}</span><code>${example}</code>
      </a>`;
    });
    return html`${viewHeading('Dynamic keys', 'These are made at run time, so whether they exist cannot be checked.')}
      <div class="tiles">${tiles}</div>
      ${paged(scene, filtered(rows, route), 'No dynamic keys', (shown) => findingList(scene, shown))}`;
  },
};

const searchUsage = searcher<UsageRow>(({ key, namespace, context, places }) => [key, namespace, context, ...places]);

function placesOf(scene: Scene, { places, uses }: UsageRow): Content {
  const links = places.map((place) => {
    const colon = place.lastIndexOf(':');
    return placeLinks(scene, { filePath: place.slice(0, colon), line: Number(place.slice(colon + 1)) });
  });
  const unlisted =
    uses > places.length && html`<p class="help">${grouped(uses - places.length)} more are in report.json.</p>`;
  const rest = html`<details><summary>${grouped(uses - PLACES_IN_VIEW)} more</summary>${links.slice(PLACES_IN_VIEW)}${unlisted}</details>`;
  return [links.slice(0, PLACES_IN_VIEW), uses > PLACES_IN_VIEW && rest];
}

export const keyUses: View = {
  id: 'keys',
  title: 'Key uses',
  count: (scene) => searchUsage(scene.data.usage, scene).length,
  draw(scene) {
    const columns: Column<UsageRow>[] = [
      { title: 'Key', look: 'long', cell: (row) => keyLabel(scene, row), order: ({ key }) => key.toLowerCase() },
      {
        title: 'Uses',
        look: 'number wide-only',
        cell: ({ uses }) => grouped(uses),
        order: ({ uses }) => -uses,
        negated: true,
      },
      { title: 'Where', look: 'places', cell: (row) => placesOf(scene, row) },
    ];
    return html`${viewHeading('Key uses', 'Each source message that the code names, and where.')}
      ${pagedTable(scene, 'Key uses', columns, searchUsage(scene.data.usage, scene), 'No code names a message')}`;
  },
};
