import type { Diagnostic, Gate, Report } from '../report/model.ts';
import { counted } from '../support/wording.ts';
import { tallyOf } from './figures.ts';

export const GATE_NAMES: Record<Gate['id'], string> = {
  findings: 'Findings',
  score: 'Score',
  'score-drop': 'Score drop',
  coverage: 'Coverage',
};

const GATE_FAILURES: Record<Gate['id'], string> = {
  findings: 'older findings fail the gate',
  score: 'the score is too low',
  'score-drop': 'the score dropped too far',
  coverage: 'coverage is too low',
};

/** Whether this finding is one of those for which the `findings` gate failed. */
export function failsTheGate({ failOn, gates }: Report, { severity, status }: Diagnostic): boolean {
  if (severity === 'info' || !gates.some((gate) => gate.id === 'findings' && gate.status === 'failed')) return false;
  return (status === 'new' || !failOn.startsWith('new-')) && (severity === 'error' || failOn.endsWith('warnings'));
}

/** The verdict in a few plain words, such as "1 new error". */
export function headline(report: Report): string {
  const fresh = report.diagnostics.filter(({ status }) => status === 'new');
  const { error: errors, warning: warnings } = tallyOf(fresh);
  const age = report.diff ? 'new ' : '';
  const [errorCount, warningCount] = [counted(errors, `${age}error`), counted(warnings, `${age}warning`)];

  if (report.passed) {
    const fixed = report.diff?.fixed.filter(({ severity }) => severity !== 'info').length;
    const loosened = report.diff?.loosened.length;
    const news = [
      errors ? `passed with ${errorCount}` : `no ${age}errors`,
      warnings && warningCount,
      fixed && counted(fixed, 'fixed', 'fixed'),
      loosened && counted(loosened, 'loosened setting'),
    ];
    return news.filter(Boolean).join(', ');
  }
  const failing = new Set(fresh.filter((finding) => failsTheGate(report, finding)).map(({ severity }) => severity));
  if (failing.size) {
    return [failing.has('error') && errorCount, failing.has('warning') && warningCount].filter(Boolean).join(' and ');
  }
  return report.gates.flatMap(({ id, status }) => (status === 'failed' ? GATE_FAILURES[id] : [])).join(', and ');
}

/** "Failed: 1 new error", in the comment's own words. */
export function verdictOf(report: Report): string {
  const words = headline(report);
  if (!report.passed) return `Failed: ${words}`;
  return words.startsWith('passed') ? words.replace('passed', 'Passed') : `Passed: ${words}`;
}
