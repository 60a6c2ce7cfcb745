import { DEFAULT_MIN_SCORE, type Settings } from '../config/settings.ts';
import { canonicalLocale } from '../locales/ids.ts';
import type { Category } from '../rules/rule.ts';
import type { Verdict } from '../rules/run.ts';
import { getOrCreate, groupBy } from '../support/collections.ts';
import type { MessageChange } from './change.ts';
import { compare, type Side } from './compare.ts';
import { diagnosticsOf } from './diagnostics.ts';
import { gatesOf } from './gates.ts';
import { Inventory } from './inventory.ts';
import type { Coverage, Report } from './model.ts';
import { gradeOf, Tally, toTenths, weightOf } from './score.ts';

export interface ReportInput {
  directory: string;
  settings: Settings;
  /** Those whose rules ran. */
  categories: readonly Category[];
  head: Side;
  base?: Side & { commit: string; name?: string; change: MessageChange; loosened: string[] };
}

export type Outcome = Omit<Report, 'schemaVersion' | 'toolVersion' | 'runAt' | 'durationMs' | 'git' | 'command'>;

function tallyOf(verdicts: readonly Verdict[]): Tally {
  const tally = new Tally();
  for (const { rule, severity } of verdicts) tally.add(rule.id, severity);
  return tally;
}

export function buildOutcome({ directory, settings, categories, head, base }: ReportInput): Outcome {
  const comparison = base && compare(head, base, base.change);
  const verdicts = comparison?.verdicts ?? head.verdicts;
  const diagnostics = diagnosticsOf(verdicts, directory, comparison);
  const inventory = new Inventory(head.projects, directory);
  const { texts } = inventory;
  const tally = tallyOf(verdicts);
  const total = tally.score(texts);
  const count = (severity: string, status?: string) =>
    diagnostics.filter((found) => found.severity === severity && (status ?? found.status) === found.status).length;

  const before = base && { inventory: new Inventory(base.projects, directory), tally: tallyOf(base.verdicts) };
  const baseScore = before?.tally.score(before.inventory.texts) ?? 100;
  const basePercents = new Map(
    before?.inventory.coverage().map(({ locale, percent }) => [canonicalLocale(locale), percent]),
  );
  const coverage = inventory
    .coverage()
    .map((locale) => ({ ...locale, basePercent: basePercents.get(canonicalLocale(locale.locale)) }));

  const gates = gatesOf({
    settings,
    diagnostics,
    score: total,
    base: before && { score: baseScore, drop: before.tally.raw(before.inventory.texts) - tally.raw(texts) },
    coverage: head.projects.flatMap((project) => {
      const minimum = project.settings.minCoverage;
      const locales = minimum === undefined ? [] : inventory.coverage(project).filter(({ isSource }) => !isSource);
      const required = locales.filter((locale) => locale.required);
      return (required.length > 0 ? required : locales).map((locale) => ({ locale, minimum: minimum ?? 0 }));
    }),
  });

  const byCategory = groupBy(verdicts, ({ rule }) => rule.category);
  const passThreshold = settings.minScore ?? DEFAULT_MIN_SCORE;
  return {
    failOn: settings.failOn ?? 'new-errors',
    passed: gates.every(({ status }) => status !== 'failed'),
    gates,
    score: {
      total,
      grade: gradeOf(total),
      passed: total >= passThreshold,
      passThreshold,
      categories: Object.fromEntries(
        categories.map((category) => [category, tallyOf(byCategory.get(category) ?? []).score(texts)]),
      ),
      locales: localeScores(verdicts, coverage),
      weight: weightOf(texts),
      deductions: tally
        .deductions(texts)
        .map((deduction) => ({ ...deduction, points: Math.round(deduction.points * 100) / 100 })),
    },
    summary: {
      total: diagnostics.length,
      errors: count('error'),
      warnings: count('warning'),
      infos: count('info'),
      byCategory: Object.fromEntries(categories.map((category) => [category, byCategory.get(category)?.length ?? 0])),
      filesScanned: inventory.paths.length,
      keysChecked: inventory.keys,
      localesChecked: coverage.length,
      notApplicable: categories.filter((category) => !inventory.hasWorkFor(category)),
    },
    projects: inventory.summaries(),
    coverage,
    namespaces: inventory.namespaces(),
    usage: inventory.usage(),
    diagnostics,
    diff: base
      ? {
          base: base.commit,
          baseName: base.name,
          baseScore,
          scoreDelta: toTenths(total - baseScore),
          newErrors: count('error', 'new'),
          newWarnings: count('warning', 'new'),
          fixed: diagnosticsOf(comparison?.fixed ?? [], directory).map((fixed) => ({ ...fixed, status: 'existing' })),
          ...base.change.keys(),
          loosened: base.loosened,
        }
      : null,
  };
}

function localeScores(verdicts: readonly Verdict[], coverage: readonly Coverage[]): Record<string, number> {
  const tallies = new Map<string, Tally>();
  const bySpelling = new Map<string, Tally>();
  const tallyFor = (locale: string) =>
    getOrCreate(bySpelling, locale, () => getOrCreate(tallies, canonicalLocale(locale), () => new Tally()));
  for (const { rule, severity, finding } of verdicts)
    for (const locale of finding.locales ?? []) tallyFor(locale).add(rule.id, severity);
  return Object.fromEntries(coverage.map(({ locale, total }) => [locale, tallyFor(locale).score(total)]));
}
