import { SEVERITIES } from '../../../config/settings.ts';
import { CATEGORIES } from '../../../rules/rule.ts';
import { compareText } from '../../../support/collections.ts';
import { counted } from '../../../support/wording.ts';
import { grouped, tallyWords } from '../../figures.ts';
import type { Finding, LocaleRow } from '../data.ts';
import { type Content, html, joined, type Markup } from '../markup.ts';
import { SEVERITY_NAMES, viewHeading } from '../parts/figures.ts';
import { findingList, isUntranslated } from '../parts/finding.ts';
import { viewLink } from '../parts/links.ts';
import { coverageMeter, localeTags } from '../parts/matrix.ts';
import { option, paged } from '../parts/paging.ts';
import { FILTERS, type Filter, isNarrowed, type Route } from '../route.ts';
import type { Scene, View } from '../scene.ts';
import { searcher } from '../search.ts';

interface Facet {
  title: string;
  valuesOf(finding: Finding): readonly (string | undefined)[];
  /** Its values in their order, with their names. Others are in alphabetical order. */
  names?: ReadonlyMap<string, string>;
}

const FACETS: Record<Filter, Facet> = {
  status: {
    title: 'Status',
    valuesOf: ({ status }) => [status],
    names: new Map(Object.entries({ new: 'New', existing: 'Old', fixed: 'Fixed' })),
  },
  severity: {
    title: 'Severity',
    valuesOf: ({ severity }) => [severity],
    names: new Map(SEVERITIES.map((severity) => [severity, SEVERITY_NAMES[severity]])),
  },
  category: {
    title: 'Category',
    valuesOf: ({ category }) => [category],
    names: new Map(CATEGORIES.map((name) => [name, name])),
  },
  rule: { title: 'Rule', valuesOf: ({ rule }) => [rule] },
  locale: { title: 'Locale', valuesOf: ({ locales = [] }) => locales },
  namespace: { title: 'Namespace', valuesOf: ({ namespace }) => [namespace] },
  file: { title: 'File', valuesOf: ({ filePath }) => [filePath] },
  kind: { title: 'Kind', valuesOf: ({ kind }) => [kind] },
};

export const searchFindings = searcher<Finding>((finding) => [
  ...[finding.key, finding.source, finding.translation, finding.message, finding.excerpt, finding.filePath],
  ...[finding.rule, finding.namespace, finding.context, finding.kind, finding.locales?.join(' ')],
]);

/** What was fixed is listed only when it is asked for. */
export function filtered(findings: readonly Finding[], route: Route, except?: Filter): Finding[] {
  const active = FILTERS.filter((name) => route[name] && name !== except);
  const showsFixed = route.status === 'fixed' || except === 'status';
  return findings.filter(
    (finding) =>
      (showsFixed || finding.status !== 'fixed') &&
      active.every((name) => FACETS[name].valuesOf(finding).includes(route[name])),
  );
}

/** Each choice says how many findings it would leave, given the other filters. */
function filterMenu({ route }: Scene, findings: readonly Finding[], name: Filter): Content {
  const { title, valuesOf, names } = FACETS[name];
  const chosen = route[name];
  const counts = new Map<string, number>(chosen ? [[chosen, 0]] : []);
  for (const finding of filtered(findings, route, name)) {
    for (const value of valuesOf(finding)) if (value) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  if (!counts.size) return false;
  const known = [...(names?.keys() ?? [])];
  const values = [...counts.keys()].sort((a, b) => known.indexOf(a) - known.indexOf(b) || compareText(a, b));
  const options = values.map((value) =>
    option(value, `${names?.get(value) ?? value} (${grouped(counts.get(value) ?? 0)})`, chosen),
  );
  return html`<select id="filter-${name}" data-filter="${name}" aria-label="${title}" class="${chosen && 'chosen'}">
    ${option('', chosen ? `Any ${title.toLowerCase()}` : title, chosen ?? '')}${options}
  </select>`;
}

export function filterBar(scene: Scene, findings: readonly Finding[], offered: readonly Filter[]): Markup {
  const { route } = scene;
  const names = FILTERS.filter((name) => offered.includes(name) || route[name]);
  return html`<div class="filters" role="group" aria-label="Filters">
    ${names.map((name) => filterMenu(scene, findings, name))}
    ${isNarrowed(route) && viewLink(scene, { view: route.view }, 'Clear')}
    <span class="aside">${counted(filtered(findings, route).length, 'finding')}</span>
  </div>`;
}

function localeHeading(row: LocaleRow): Markup {
  const facts = [
    `${grouped(row.translated)} of ${counted(row.total, 'message')} translated`,
    tallyWords(row.tally),
    row.score !== undefined && `score ${row.score}`,
  ];
  const title = [row.name, row.name !== row.locale && html` <span class="faint">${row.locale}</span>`, localeTags(row)];
  return html`<div class="locale-heading">${viewHeading(title, joined(facts, ' · '))}${coverageMeter(row)}</div>`;
}

/** For a translator: what is broken, then what is not translated yet, then the notes. */
const urgencyOf = (finding: Finding): number =>
  2 * SEVERITIES.indexOf(finding.severity) + Number(isUntranslated(finding));

export const findings: View = {
  id: 'findings',
  title: 'Findings',
  count: (scene) => filtered(searchFindings(scene.data.findings, scene), { view: '' }).length,
  draw(scene) {
    const { data, route } = scene;
    const locale = data.locales.find((row) => row.locale === route.locale);
    const matches = searchFindings(data.findings, scene);
    const rows = filtered(matches, route);
    if (locale)
      rows.sort((a, b) => Number(a.status !== 'new') - Number(b.status !== 'new') || urgencyOf(a) - urgencyOf(b));
    const offered: Filter[] = [
      ...(data.change ? ['status' as const] : []),
      'severity',
      'category',
      'rule',
      'locale',
      'namespace',
    ];
    const about = 'An error breaks what users see. A warning is likely to. A note is a matter of taste.';
    return html`${locale ? localeHeading(locale) : viewHeading('Findings', about)}
      ${filterBar(scene, matches, offered)}
      ${paged(scene, rows, 'No findings: all clean', (shown) => findingList(scene, shown))}`;
  },
};
