import type { Gate, Report } from '../report/model.ts';
import { headline } from './markdown/verdict.ts';

export const GATE_NAMES: Record<Gate['id'], string> = {
  findings: 'Findings',
  score: 'Score',
  'score-drop': 'Score drop',
  coverage: 'Coverage',
};

/** "Failed: 1 new error", in the comment's own words. */
export function verdictOf(report: Report): string {
  const words = headline(report);
  if (!report.passed) return `Failed: ${words}`;
  return words.startsWith('passed') ? words.replace('passed', 'Passed') : `Passed: ${words}`;
}
