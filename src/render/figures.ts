import type { Severity } from '../config/settings.ts';
import type { Report } from '../report/model.ts';
import { counted } from '../support/wording.ts';

export type Tally = Record<Severity, number>;

export function tallyOf(findings: Iterable<{ severity: Severity }>): Tally {
  const tally = { error: 0, warning: 0, info: 0 };
  for (const { severity } of findings) tally[severity] += 1;
  return tally;
}

export const totalOf = ({ error, warning, info }: Tally): number => error + warning + info;

/** Orders by errors, then warnings, then notes. */
export const gravityOf = ({ error, warning, info }: Tally): number => error * 1e10 + warning * 1e5 + info;

/** "2 errors, 1 note", or nothing. */
export const tallyWords = ({ error, warning, info }: Tally): string =>
  [error && counted(error, 'error'), warning && counted(warning, 'warning'), info && counted(info, 'note')]
    .filter(Boolean)
    .join(', ');

/** "12,000", whatever the machine's locale. */
export const grouped = (count: number): string => counted(count, '', '').trimEnd();

/** "+1.5" or "−3", to one decimal. */
export const signed = (change: number): string => `${change < 0 ? '−' : '+'}${Number(Math.abs(change).toFixed(1))}`;

export const baseNameOf = (diff: { base: string; baseName?: string }): string => diff.baseName ?? diff.base.slice(0, 7);

/** "40 messages", "3 locales", "12 files". */
export const extentOf = ({ keysChecked, localesChecked, filesScanned }: Report['summary']): string[] => [
  counted(keysChecked, 'message'),
  counted(localesChecked, 'locale'),
  counted(filesScanned, 'file'),
];

export const durationOf = (ms: number): string => (ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`);

/** How a score or a percentage is coloured. */
export const toneOf = (score: number): 'good' | 'fair' | 'poor' =>
  score >= 80 ? 'good' : score >= 50 ? 'fair' : 'poor';
