import type { Coverage, Report } from '../../report/model.ts';
import { CATEGORIES } from '../../rules/rule.ts';
import { counted } from '../../support/wording.ts';
import { baseNameOf, grouped, signed, toneOf } from '../figures.ts';
import { printable } from '../printable.ts';
import { GATE_NAMES } from '../verdict.ts';
import { bar, type Style } from './style.ts';

const MOST_LOCALES = 12;
const GATE_SIGNS = { passed: ['✔', 'good'], failed: ['✖', 'poor'], skipped: ['–', 'dim'] } as const;

export function coverageBlock({ paint, verbose }: Style, { coverage, score }: Report): string {
  const all = coverage.filter(({ isSource }) => !isSource);
  if (!all.length) return '';
  const needFirst = all.toSorted((a, b) => Number(b.required) - Number(a.required) || a.percent - b.percent);
  const shown = verbose ? needFirst : needFirst.slice(0, MOST_LOCALES);
  const scores = new Map(Object.entries(score.locales));
  const column = (textOf: (row: Coverage) => string, side: 'padStart' | 'padEnd') => {
    const width = Math.max(...shown.map((row) => textOf(row).length));
    return (row: Coverage) => textOf(row)[side](width);
  };
  const locale = column((row) => printable(row.locale), 'padEnd');
  const name = column((row) => printable(row.name), 'padEnd');
  const percent = column((row) => `${row.percent.toFixed(1)}%`, 'padStart');
  const count = column((row) => `${grouped(row.translated)}/${grouped(row.total)}`, 'padStart');
  const rows = shown.map((row) => {
    const change = row.percent - (row.basePercent ?? row.percent);
    const remarks = [
      scores.has(row.locale) && `score ${scores.get(row.locale)}`,
      row.required && 'required',
      change !== 0 && `coverage ${signed(change)}`,
    ];
    const cells = [locale(row), name(row), bar(paint, row.percent, 16), percent(row), count(row)];
    return `  ${[...cells, paint('dim', remarks.filter(Boolean).join(', '))].join('  ')}`.trimEnd();
  });
  const rest =
    all.length > shown.length ? [paint('dim', `  … and ${counted(all.length - shown.length, 'more locale')}`)] : [];
  return [paint('bold', 'Coverage'), ...rows, ...rest].join('\n');
}

export function scoreBlock({ paint }: Style, { score, diff }: Report): string {
  const change =
    diff && `${diff.scoreDelta ? `${signed(diff.scoreDelta)} from` : 'the same as'} ${printable(baseNameOf(diff))}`;
  const total = paint(toneOf(score.total), `${score.total}/100 (${score.grade})`);
  const categories = CATEGORIES.filter((category) => score.categories[category] !== undefined);
  return [
    `${paint('bold', 'Score')}  ${bar(paint, score.total, 30)}  ${total}${change ? `, ${change}` : ''}`,
    `  ${categories.map((category) => `${paint('dim', category)} ${score.categories[category]}`).join('   ')}`.trimEnd(),
  ].join('\n');
}

export function gatesBlock({ paint }: Style, { gates }: Report): string {
  const rows = gates.map(({ id, status, message }) => {
    const [sign, look] = GATE_SIGNS[status];
    return `  ${paint(look, `${sign} ${status.padEnd(7)}`)}  ${GATE_NAMES[id].padEnd(10)}  ${printable(message)}`;
  });
  return [paint('bold', 'Gates'), ...rows].join('\n');
}
