import { setOutput } from '@actions/core';
import { tallyOf } from '../../render/figures.ts';
import type { Report } from '../../report/model.ts';
import type { ReportFiles } from './artifact.ts';

export function publishOutputs(report: Report, files: ReportFiles, artifactUrl: string | undefined): void {
  const fresh = tallyOf(report.diagnostics.filter(({ status }) => status === 'new'));
  const outputs = {
    passed: report.passed,
    score: report.score.total,
    grade: report.score.grade,
    'score-delta': report.diff?.scoreDelta ?? '',
    'new-errors': fresh.error,
    'new-warnings': fresh.warning,
    'report-json': files.json,
    'report-html': files.html,
    'artifact-url': artifactUrl ?? '',
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
}
