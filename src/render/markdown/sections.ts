import type { Severity } from '../../config/settings.ts';
import type { Coverage, Diagnostic, Diff, Report } from '../../report/model.ts';
import { counted, shortened } from '../../support/wording.ts';
import { failsTheGate } from '../verdict.ts';
import { code, prose, tableRow } from './inert.ts';
import { briefItem, type Fault, faultsOf, fullItem, keyCode, placeLink, placeOf, sentence } from './items.ts';
import type { Entry, Section } from './layout.ts';

/** Past this many faults, the rest are folded. */
const MOST_UNFOLDED = 10;

type Where = (finding: Diagnostic) => string;

const entriesOf = (faults: readonly Fault[], item: typeof fullItem, where: Where): Entry[] =>
  faults.map((fault) => ({ count: fault.length, render: () => item(fault, where) }));

const total = (entries: readonly Entry[]): number => entries.reduce((sum, { count }) => sum + count, 0);

function loosenedSection({ loosened }: Diff): Section {
  return {
    head: '> ⚠️ **This change loosens the configuration**',
    folded: false,
    separator: '\n',
    entries: loosened.map((line) => ({ count: 1, render: () => `> - ${sentence(line)}` })),
  };
}

function newSections(report: Report, severity: Severity, where: Where): Section[] {
  const findings = report.diagnostics.filter((finding) => finding.status === 'new' && finding.severity === severity);
  const entries = entriesOf(faultsOf(findings), fullItem, where);
  const noun = `${report.diff ? 'new ' : ''}${severity === 'info' ? 'note' : severity}`;
  const title = counted(findings.length, noun);
  const separator = '\n\n';
  if (severity !== 'error' && !findings.some((finding) => failsTheGate(report, finding))) {
    return [{ title, folded: true, separator, entries }];
  }
  const rest = entries.slice(MOST_UNFOLDED);
  return [
    {
      title: severity === 'error' ? undefined : `**${title}**`,
      folded: false,
      separator,
      entries: entries.slice(0, MOST_UNFOLDED),
    },
    { title: counted(total(rest), `more ${noun}`), folded: true, separator, entries: rest },
  ];
}

/** Old debt is listed only where `failOn` makes it the reason for the failure. */
function failingDebtSection(report: Report, where: Where): Section {
  const findings = report.diagnostics.filter((finding) => finding.status !== 'new' && failsTheGate(report, finding));
  return {
    title: counted(findings.length, 'older finding that fails the gate', 'older findings that fail the gate'),
    folded: true,
    separator: '\n',
    entries: entriesOf(faultsOf(findings), briefItem, where),
  };
}

function fixedSection(report: Report, { fixed, base }: Diff): Section {
  const findings = fixed.filter(({ severity }) => severity !== 'info');
  const inTheBase: Where = (finding) => placeLink(report, { ...placeOf(report, finding), commit: base });
  return {
    title: counted(findings.length, 'fixed', 'fixed'),
    folded: true,
    separator: '\n',
    entries: entriesOf(faultsOf(findings), briefItem, inTheBase),
  };
}

function messagesSection({ addedKeys, changedKeys, removedKeys }: Diff): Section {
  const changes = Object.entries({ added: addedKeys, changed: changedKeys, removed: removedKeys });
  const counts = changes.flatMap(([verb, keys]) => (keys.length ? counted(keys.length, verb, verb) : []));
  return {
    title: `Messages: ${counts.join(', ')}`,
    folded: true,
    separator: '\n',
    entries: changes.flatMap(([verb, keys]) =>
      keys.map((key) => ({ count: 1, render: () => `- ${verb} ${keyCode(key)}` })),
    ),
  };
}

function coverageRow({ locale, name, translated, total, percent, basePercent }: Coverage): string {
  const label = code(shortened(locale, 40));
  return tableRow([
    name === locale ? label : `${prose(shortened(name, 80))} ${label}`,
    basePercent === undefined ? 'new' : `${basePercent}%`,
    `${percent}%`,
    String(total - translated),
  ]);
}

function coverageSection({ coverage }: Report): Section {
  const moved = coverage.filter(({ isSource, percent, basePercent }) => !isSource && percent !== basePercent);
  return {
    title: `Coverage moved in ${counted(moved.length, 'locale')}`,
    folded: true,
    head: [tableRow(['Locale', 'Before', 'Now', 'Missing']), tableRow([':--', '--:', '--:', '--:'])].join('\n'),
    separator: '\n',
    entries: moved.map((locale) => ({ count: 1, render: () => coverageRow(locale) })),
  };
}

/** In the order of reading: what needs a decision, what needs mending, then the rest. */
export function sectionsOf(report: Report, where: Where): Section[] {
  const { diff } = report;
  const findings = (['error', 'warning', 'info'] as const).flatMap((severity) => newSections(report, severity, where));
  if (!diff) return findings;
  return [
    loosenedSection(diff),
    ...findings,
    failingDebtSection(report, where),
    fixedSection(report, diff),
    messagesSection(diff),
    coverageSection(report),
  ];
}
