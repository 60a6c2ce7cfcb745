import type { Report } from '../../report/model.ts';

export function renderHtml(report: Report): string {
  const verdict = report.passed ? 'Passed' : 'Failed';
  return `<!doctype html>\n<html lang="en"><title>i18n-gate</title><h1>${verdict}</h1></html>\n`;
}
