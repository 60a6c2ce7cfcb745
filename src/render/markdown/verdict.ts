import type { Gate, Report } from '../../report/model.ts';
import { shortened } from '../../support/wording.ts';
import { baseNameOf } from '../figures.ts';
import { GATE_NAMES } from '../verdict.ts';
import { prose, tableRow } from './inert.ts';
import { sentence } from './items.ts';

const RESULTS: Record<Gate['status'], string> = {
  passed: '✅&nbsp;Passed',
  failed: '❌&nbsp;Failed',
  skipped: '➖&nbsp;Skipped',
};

export function scoreLine({ score, diff }: Report): string {
  const now = `Score **${score.total}** (${score.grade})`;
  if (!diff) return `${now}, with no base to compare it with`;
  const base = prose(shortened(baseNameOf(diff), 100));
  if (diff.scoreDelta === 0) return `${now}, the same as ${base}`;
  return `${now}, ${diff.scoreDelta < 0 ? 'down' : 'up'} ${Math.abs(diff.scoreDelta)} from ${base}`;
}

export function gateTable({ gates }: Report): string {
  const rows = gates
    .filter(({ set, status }) => set || status !== 'skipped')
    .map(({ id, status, message }) => [GATE_NAMES[id], RESULTS[status], sentence(message)]);
  return rows.length ? [['Gate', 'Result', 'Why'], [':--', ':--', ':--'], ...rows].map(tableRow).join('\n') : '';
}
