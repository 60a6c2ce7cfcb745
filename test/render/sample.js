import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A report.json of schema version 1. Never edit it: every later release must still open it. */
export const SAVED_REPORT = fileURLToPath(new URL('./golden/report-v1.json', import.meta.url));

export const sampleReport = () => JSON.parse(readFileSync(SAVED_REPORT, 'utf8'));

/** The sample with `count` more old findings, each changed by `fieldsOf(index)`. */
export function crowdedReport(count, fieldsOf = () => ({})) {
  const report = sampleReport();
  const model = report.diagnostics.find(({ rule }) => rule === 'whitespace-mismatch');
  for (let index = 0; index < count; index += 1) {
    report.diagnostics.push({ ...model, key: `item.${index}`, line: 100 + index, ...fieldsOf(index) });
  }
  return report;
}

export function cleanReport() {
  const report = sampleReport();
  return {
    ...report,
    passed: true,
    gates: report.gates.map((gate) => (gate.set ? { ...gate, status: 'passed', message: 'Met.' } : gate)),
    score: { ...report.score, total: 100, deductions: [] },
    summary: { ...report.summary, total: 0, errors: 0, warnings: 0, infos: 0, byCategory: {} },
    diagnostics: [],
    diff: null,
  };
}

const FIXED_FIELDS = new Set(['category', 'severity', 'status', 'id', 'grade', 'failOn']);

/** The sample with `text` added to every string that is free. */
export const reportWithText = (text) =>
  JSON.parse(JSON.stringify(sampleReport()), (name, value) =>
    typeof value === 'string' && !FIXED_FIELDS.has(name) ? value + text : value,
  );
