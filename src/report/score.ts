import type { Severity } from '../config/settings.ts';
import { compareText, getOrCreate } from '../support/collections.ts';
import type { Deduction, Grade } from './model.ts';

export const POINTS = { error: 3, warning: 0.15, warningsOfOneRule: 20 } as const;

/** Past this many texts, findings are counted in proportion. */
const FULL_WEIGHT_TEXTS = 10_000;

const GRADES: readonly [number, Grade][] = [
  [90, 'A+'],
  [80, 'A'],
  [70, 'B'],
  [50, 'C'],
];

export const gradeOf = (score: number): Grade => GRADES.find(([least]) => score >= least)?.[1] ?? 'F';

/** To one decimal, halves up. The margin makes up for what binary fractions lose. */
export const toTenths = (value: number): number => Math.floor(value * 10 + 0.5 + 1e-7) / 10 || 0;

export const weightOf = (texts: number): number => Math.min(1, FULL_WEIGHT_TEXTS / texts);

/** Counts findings by rule, and scores them. */
export class Tally {
  #counts = new Map<string, { error: number; warning: number; info: number }>();

  add(rule: string, severity: Severity): void {
    getOrCreate(this.#counts, rule, () => ({ error: 0, warning: 0, info: 0 }))[severity] += 1;
  }

  deductions(texts: number): Deduction[] {
    const weight = weightOf(texts);
    return [...this.#counts]
      .map(([rule, { error, warning }]) => ({
        rule,
        errors: error,
        warnings: warning,
        points: error * weight * POINTS.error + Math.min(warning * weight * POINTS.warning, POINTS.warningsOfOneRule),
      }))
      .filter(({ points }) => points > 0)
      .sort((a, b) => b.points - a.points || compareText(a.rule, b.rule));
  }

  /** Before it is held to 0 and rounded. */
  raw(texts: number): number {
    return this.deductions(texts).reduce((score, { points }) => score - points, 100);
  }

  score(texts: number): number {
    return toTenths(Math.max(0, this.raw(texts)));
  }
}
