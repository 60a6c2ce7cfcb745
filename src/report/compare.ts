import type { Project } from '../facts/model.ts';
import { canonicalLocale } from '../locales/ids.ts';
import { staleTranslation } from '../rules/coverage/stale-translation.ts';
import type { Change, Finding } from '../rules/rule.ts';
import type { Verdict } from '../rules/run.ts';
import { getOrCreate, groupBy } from '../support/collections.ts';
import { renamedLocales } from './renamed-locales.ts';

export interface Side {
  projects: readonly Project[];
  verdicts: readonly Verdict[];
}

export interface Comparison {
  /** The head's, without those that the change is excused from. */
  verdicts: Verdict[];
  existing: Set<Verdict>;
  /** Of new findings that were there for other locales. */
  gainedLocales: Map<Verdict, string[]>;
  fixed: Verdict[];
}

/** What a finding is about. It holds no path, position or wording. */
export const identityOf = (verdict: Verdict): string =>
  `${topicOf(verdict)}\0${verdict.rule.perKey ? '' : localesOf(verdict).join()}`;

const topicOf = ({ rule, finding }: Verdict) =>
  `${rule.id}\0${finding.context ?? ''}\0${finding.key ?? ''}\0${finding.subject ?? ''}`;

const localesOf = ({ finding }: Verdict) => (finding.locales ?? []).map(canonicalLocale);

const codeAt = ({ file, offset }: Finding) =>
  file.lineText(file.positionOf(offset).line).replace(/\s+/g, '').slice(0, 200);

const gainedOver = (now: Verdict, then: Verdict) => {
  if (!now.rule.perKey) return [];
  const had = new Set(then.finding.locales?.map(canonicalLocale));
  return now.finding.locales?.filter((locale) => !had.has(canonicalLocale(locale))) ?? [];
};

const newFaults = (now: Verdict, then: Verdict | undefined) =>
  now.finding.faults?.filter((fault) => !then?.finding.faults?.includes(fault)) ?? [];

const isNoWorse = (now: Verdict, then: Verdict) =>
  (now.severity !== 'error' || then.severity === 'error') &&
  newFaults(now, then).length === 0 &&
  gainedOver(now, then).length === 0;

const isPartOf = (now: Verdict, then: Verdict) =>
  now.finding.namespace === then.finding.namespace &&
  isNoWorse(now, then) &&
  localesOf(now).every((locale) => localesOf(then).includes(locale));

function underNewNames(verdict: Verdict, renamed: ReadonlyMap<string, string>): Verdict {
  if (renamed.size === 0) return verdict;
  const locales = verdict.finding.locales?.map((locale) => renamed.get(canonicalLocale(locale)) ?? locale);
  return { ...verdict, finding: { ...verdict.finding, locales } };
}

/** Sorts the head's findings into new and existing, and finds the base's that are gone. */
export function compare(head: Side, base: Side, change: Change): Comparison {
  const renamed = renamedLocales(head.projects, base.projects);
  const baseVerdicts = base.verdicts.map((verdict) => underNewNames(verdict, renamed));
  const before = groupBy(baseVerdicts, identityOf);
  const verdicts = excusingStale(head, before, change);
  const result: Comparison = { verdicts, existing: new Set(), gainedLocales: new Map(), fixed: [] };
  const liveNamespaces = new Set(
    head.projects.flatMap(({ sets }) => sets.flatMap(({ files }) => files.map(({ namespace }) => namespace))),
  );
  const matched = new Set<Verdict>();

  for (const [identity, own] of groupBy(verdicts, identityOf)) {
    const olds = before.get(identity) ?? [];
    let open = olds.length > 0 ? own : [];
    const pair = (
      placeOf: (verdict: Verdict) => string,
      fits: (now: Verdict, then: Verdict) => boolean,
      settle: (now: Verdict, then: Verdict) => void,
    ) => {
      if (open.length === 0) return;
      const pools = groupBy(olds.filter((old) => !matched.has(old)).reverse(), placeOf);
      open = open.filter((now) => {
        const pool = pools.get(placeOf(now)) ?? [];
        // A namespace that is gone was renamed or merged into another.
        const index = pool.findLastIndex(
          (then) =>
            (then.finding.namespace === now.finding.namespace || !liveNamespaces.has(then.finding.namespace)) &&
            fits(now, then),
        );
        const [then] = index === -1 ? [] : pool.splice(index, 1);
        if (then) matched.add(then) && settle(now, then);
        return !then;
      });
    };
    const inFile = ({ finding }: Verdict) => finding.file.path;
    const onLine = ({ finding }: Verdict) => codeAt(finding);
    // Among copies, those that stayed in their file or kept their line's text are the old ones.
    const places =
      own.length + olds.length > 2
        ? [(verdict: Verdict) => inFile(verdict) + onLine(verdict), inFile, onLine, () => '']
        : [() => ''];
    for (const place of places) pair(place, isNoWorse, (now) => result.existing.add(now));
    const persists = (now: Verdict, then: Verdict) => newFaults(now, then).length < (now.finding.faults?.length || 1);
    pair(
      () => '',
      persists,
      (now, then) => gainedOver(now, then).length > 0 && result.gainedLocales.set(now, gainedOver(now, then)),
    );
  }

  // What is left of a finding that joined several locales is as old as it was.
  const joined = groupBy(
    baseVerdicts.filter((old) => !old.rule.perKey && (old.finding.locales?.length ?? 0) > 1 && !matched.has(old)),
    topicOf,
  );
  for (const now of joined.size > 0 ? verdicts : []) {
    const then = joined.get(topicOf(now))?.find((old) => isPartOf(now, old));
    if (then && matched.add(then)) result.existing.add(now);
  }

  const hiddenNow = hiddenBy(head.projects);
  const hiddenThen = hiddenBy(base.projects);
  const unchanged = new Set(base.projects.flatMap(filesOf));
  result.fixed = base.verdicts.filter(
    (verdict, index) => !matched.has(baseVerdicts[index] as Verdict) && !hiddenNow(verdict),
  );
  // Mending an unreadable file brings to light the old faults of the others.
  for (const verdict of verdicts)
    if (unchanged.has(verdict.finding.file) && hiddenThen(verdict)) result.existing.add(verdict);
  return result;
}

const filesOf = ({ sets, sources }: Project) =>
  [...sets.flatMap(({ files }) => files), ...sources].map(({ file }) => file);

/** Whether a finding could not be made on this side, because a file that it depends on cannot be read. */
function hiddenBy(projects: readonly Project[]): (verdict: Verdict) => boolean {
  const broken = projects.flatMap(({ sets }) =>
    sets.flatMap((set) =>
      set.files.filter(({ content }) => content.kind === 'failure').map((catalog) => ({ set, catalog })),
    ),
  );
  const unparsed = projects.flatMap(({ sources }) => sources.filter(({ failure }) => failure).map(({ file }) => file));
  const paths = new Set([...broken.map(({ catalog }) => catalog.file.path), ...unparsed.map(({ path }) => path)]);
  return ({ rule, finding, project }) =>
    paths.has(finding.file.path) ||
    (finding.key !== undefined &&
      ((rule.category === 'Performance' && unparsed.some(({ text }) => text.includes(finding.key ?? ''))) ||
        broken.some(
          ({ set, catalog }) =>
            project.sets.some(({ pattern }) => pattern === set.pattern) &&
            (finding.namespace === undefined || catalog.namespace === finding.namespace) &&
            (catalog.locale === undefined ||
              catalog.locale === set.sourceLocale ||
              finding.locales?.includes(catalog.locale)),
        )));
}

/** Translators come later: a translation that the change left alone is not blamed for lacking what the source gained. */
function excusingStale(
  { projects, verdicts }: Side,
  before: ReadonlyMap<string, Verdict[]>,
  change: Change,
): Verdict[] {
  const placeOf = ({ namespace, context, key }: Finding) => `${namespace}\0${context}\0${key}`;
  const stale = new Map<Project, Map<string, Finding[]>>();
  for (const project of projects)
    getOrCreate(stale, project, () => groupBy(staleTranslation.check?.(project, change) ?? [], placeOf));

  return verdicts.flatMap((verdict) => {
    const { finding } = verdict;
    const locale = finding.locales?.[0];
    if (
      !finding.faults?.length ||
      !locale ||
      !stale
        .get(verdict.project)
        ?.get(placeOf(finding))
        ?.some(({ locales }) => locales?.includes(locale))
    )
      return [verdict];
    const old = before.get(identityOf(verdict))?.find((other) => other.finding.namespace === finding.namespace);
    if (newFaults(verdict, old).some((fault) => !fault.startsWith('lacks:'))) return [verdict];
    return old ? [{ ...verdict, severity: old.severity, finding: { ...finding, faults: old.finding.faults } }] : [];
  });
}
