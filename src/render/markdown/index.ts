import type { Report } from '../../report/model.ts';
import { counted, shortened } from '../../support/wording.ts';
import { headline } from '../verdict.ts';
import { code, link, prose } from './inert.ts';
import { type Place, placeLink, placeOf, sentence } from './items.ts';
import { fitted } from './layout.ts';
import { sectionsOf } from './sections.ts';
import { gateTable, scoreLine } from './verdict.ts';

export interface MarkdownOptions {
  /** What the heading calls the check. */
  name?: string;
  /** What does not fit is counted and left to the report. */
  mostBytes?: number;
  reportUrl?: string;
  /** Sentences about the run itself that a reader needs to judge the result. */
  notes?: readonly string[];
  /** Moves a place into the commit that readers look at, where that is not the one that was checked. */
  relocate?(place: Place): Place | undefined;
}

/** A comment holds 65,536 characters and a check run's summary 65,535 bytes. The rest is room for a marker. */
const COMMENT_BYTES = 64_000;

function footerOf({ diagnostics, command }: Report, reportUrl: string | undefined): string {
  // Notes are matters of taste, not debt, and a large project has thousands.
  const older = diagnostics.filter(({ status, severity }) => status === 'existing' && severity !== 'info').length;
  const parts = [
    older > 0 && `${counted(older, 'older finding')}, not from this change`,
    reportUrl && link('Full report', reportUrl),
    command && `Reproduce: ${code(shortened(command, 600))}`,
  ].filter(Boolean);
  return parts.length ? `<sub>${parts.join(' · ')}</sub>` : '';
}

/** The report as GitHub's Markdown: the verdict and what the change brought, with old debt only counted. */
export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const { name = 'i18n-gate', mostBytes = COMMENT_BYTES, reportUrl, notes = [], relocate } = options;
  const top = [
    `### ${report.passed ? '✅' : '❌'} ${prose(shortened(name, 200))}: ${headline(report)}`,
    scoreLine(report),
    ...notes.map((note) => `> ${sentence(note)}`),
    gateTable(report),
  ];
  const footer = footerOf(report, reportUrl);
  const sections = sectionsOf(report, (finding) => {
    const place = placeOf(report, finding);
    return placeLink(report, relocate?.(place) ?? place);
  });
  const room = mostBytes - Buffer.byteLength([...top, footer].join('\n\n')) - 1;
  return `${[...top, ...fitted(sections, room), footer].filter(Boolean).join('\n\n')}\n`;
}

/** What stands in for the report when there is none. */
export function renderCannotRun(name: string, reason: string): string {
  return `### ❌ ${prose(shortened(name, 200))}: could not run\n\n${prose(shortened(reason, 2000))}\n`;
}
