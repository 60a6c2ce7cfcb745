import type { Coverage, Diagnostic, Diff, KeyUsage, Report } from '../../report/model.ts';
import { CATEGORIES, type Category } from '../../rules/rule.ts';
import { getOrCreate, groupBy, unique } from '../../support/collections.ts';
import { gravityOf, type Tally, tallyOf } from '../figures.ts';
import { verdictOf } from '../verdict.ts';

export type Finding = Omit<Diagnostic, 'fingerprint' | 'status'> & { status: Diagnostic['status'] | 'fixed' };

/** The findings of one locale, file, namespace or rule, counted. */
export interface Counts {
  tally: Tally;
  categories: Partial<Record<Category, Tally>>;
}

export type LocaleRow = Coverage & Counts & { score?: number };
export type FileRow = Counts & { path: string; risk: number };
export type NamespaceRow = Counts & { name: string; messages: number };

export interface RuleRow {
  rule: string;
  category: Category;
  tally: Tally;
}

export interface UsageRow extends KeyUsage {
  /** `places` may be fewer. */
  uses: number;
}

export const KEY_LISTS = ['addedKeys', 'changedKeys', 'removedKeys'] as const;

export interface Change extends Omit<Diff, 'fixed'> {
  brought: Tally;
  mended: Tally;
  /** The lists of keys may be shorter. */
  keyCounts: Record<(typeof KEY_LISTS)[number], number>;
}

/** What the page shows. Every count is of the whole report, also where a list has been cut short. */
export interface PageData
  extends Omit<Report, 'projects' | 'coverage' | 'namespaces' | 'usage' | 'diagnostics' | 'diff'> {
  verdict: string;
  change: Change | null;
  libraries: string[];
  projectCount: number;
  locales: LocaleRow[];
  files: FileRow[];
  namespaces: NamespaceRow[];
  /** With a base, of the findings that it had too; else of all. */
  standingRules: RuleRow[];
  findings: Finding[];
  usage: UsageRow[];
  /** What is in report.json and not here, such as "1,200 notes". */
  leftOut: string[];
}

const RISK_OF_RULE = new Map([
  ['missing-key', 5],
  ['dynamic-key', 2],
]);

function countsOf(findings: readonly Diagnostic[] = []): Counts {
  const byCategory = groupBy(findings, ({ category }) => category);
  const found = CATEGORIES.filter((category) => byCategory.has(category));
  return {
    tally: tallyOf(findings),
    categories: Object.fromEntries(found.map((category) => [category, tallyOf(byCategory.get(category) ?? [])])),
  };
}

const gravestFirst = (a: { tally: Tally }, b: { tally: Tally }): number => gravityOf(b.tally) - gravityOf(a.tally);

function localeRows({ coverage, diagnostics, score }: Report): LocaleRow[] {
  const byLocale = new Map<string, Diagnostic[]>();
  for (const finding of diagnostics) {
    for (const locale of finding.locales ?? []) getOrCreate(byLocale, locale, () => []).push(finding);
  }
  const scores = new Map(Object.entries(score.locales));
  return coverage.map((row) => ({ ...row, ...countsOf(byLocale.get(row.locale)), score: scores.get(row.locale) }));
}

function fileRows({ diagnostics }: Report): FileRow[] {
  const rows = [...groupBy(diagnostics, ({ filePath }) => filePath)].map(([path, findings]) => ({
    path,
    ...countsOf(findings),
    risk: findings.reduce((risk, { rule }) => risk + (RISK_OF_RULE.get(rule) ?? 0), 0),
  }));
  return rows.sort(gravestFirst);
}

function ruleRows(diagnostics: readonly Diagnostic[]): RuleRow[] {
  const rows = new Map<string, RuleRow>();
  for (const { rule, category, severity } of diagnostics) {
    getOrCreate(rows, rule, () => ({ rule, category, tally: tallyOf([]) })).tally[severity] += 1;
  }
  return [...rows.values()].sort(gravestFirst);
}

function changeOf({ fixed, ...diff }: Diff, diagnostics: readonly Diagnostic[]): Change {
  const { addedKeys, changedKeys, removedKeys } = diff;
  return {
    ...diff,
    brought: tallyOf(diagnostics.filter(({ status }) => status === 'new')),
    mended: tallyOf(fixed),
    keyCounts: { addedKeys: addedKeys.length, changedKeys: changedKeys.length, removedKeys: removedKeys.length },
  };
}

export function pageDataOf(report: Report): PageData {
  const { projects, coverage: _, namespaces, usage, diagnostics, diff, ...facts } = report;
  const byNamespace = groupBy(diagnostics, ({ namespace }) => namespace);
  return {
    ...facts,
    verdict: verdictOf(report),
    change: diff && changeOf(diff, diagnostics),
    libraries: unique(projects.flatMap(({ libraries }) => libraries)),
    projectCount: projects.length,
    locales: localeRows(report),
    files: fileRows(report),
    namespaces: namespaces.map((row) => ({ ...row, ...countsOf(byNamespace.get(row.name)) })),
    standingRules: ruleRows(diff ? diagnostics.filter(({ status }) => status === 'existing') : diagnostics),
    findings: [...diagnostics, ...(diff?.fixed ?? []).map((finding) => ({ ...finding, status: 'fixed' as const }))],
    usage: usage.map((row) => ({ ...row, uses: row.places.length })),
    leftOut: [],
  };
}
