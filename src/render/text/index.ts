import type { Report } from '../../report/model.ts';
import { listed } from '../../support/wording.ts';
import { durationOf, extentOf } from '../figures.ts';
import { printable } from '../printable.ts';
import { verdictOf } from '../verdict.ts';
import { type Allowance, findingsBlock } from './findings.ts';
import { coverageBlock, gatesBlock, scoreBlock } from './standing.ts';
import { painter, type Style, type TextOptions } from './style.ts';

const NEW: Allowance = { error: 10, warning: 3, info: 0 };
const ONLY_COUNTED: Allowance = { error: 0, warning: 0, info: 0 };

function findingBlocks(style: Style, { diagnostics, diff, failOn }: Report): string[] {
  if (!diagnostics.length && !diff?.fixed.length) return [style.paint('good', 'All clean: no findings.')];
  if (!diff) return [findingsBlock(style, 'Findings', diagnostics, NEW)];
  const fresh = diagnostics.filter(({ status }) => status === 'new');
  const older = diagnostics.filter(({ status }) => status === 'existing');
  // Old debt is only counted, unless the gate is set to fail on it.
  const olderAllowance = failOn === 'warnings' ? NEW : failOn === 'errors' ? { ...NEW, warning: 0 } : ONLY_COUNTED;
  return [
    findingsBlock(style, 'New in this change', fresh, { ...NEW, info: 3 }) || 'This change brings no new finding.',
    findingsBlock(style, 'Fixed by this change', diff.fixed, ONLY_COUNTED),
    findingsBlock(style, 'Older findings', older, olderAllowance),
  ];
}

function closing({ paint, verbose, reportAddress }: Style, report: Report): string {
  const hints = [
    !verbose && report.diagnostics.length > 0 && '--verbose lists every finding',
    !reportAddress && '--report-dir DIR writes the full report as a page',
  ].filter(Boolean);
  const lines = [
    paint('bold', paint(report.passed ? 'good' : 'poor', `${report.passed ? '✔' : '✖'} ${verdictOf(report)}`)),
    `  Checked ${listed(extentOf(report.summary))} in ${durationOf(report.durationMs)}.`,
    reportAddress && `  Report: ${paint('link', reportAddress)}`,
    hints.length > 0 && paint('dim', `  ${hints.join('; ')}.`),
  ];
  return lines.filter(Boolean).join('\n');
}

/** The report for a terminal. The verdict comes last, where the eye is when the output ends. */
export function renderText(report: Report, options: TextOptions = {}): string {
  const style = { ...options, paint: painter(options.colour ?? false) };
  const loosened = (report.diff?.loosened ?? []).map((line) => `  ${printable(line)}`);
  const blocks = [
    ...findingBlocks(style, report),
    loosened.length > 0 && [style.paint('bold', 'Settings that this change loosens'), ...loosened].join('\n'),
    coverageBlock(style, report),
    scoreBlock(style, report),
    gatesBlock(style, report),
    closing(style, report),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
