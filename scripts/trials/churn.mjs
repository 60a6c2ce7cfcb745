import { newFindings } from './workbench.mjs';

const bothHave = (a, b) => a !== undefined && a === b;

const areTwins = (now, then) =>
  now.rule === then.rule &&
  (String(now.locales) === String(then.locales) || bothHave(now.translation, then.translation)) &&
  (bothHave(now.key, then.key) ||
    bothHave(now.translation, then.translation) ||
    bothHave(now.excerpt, then.excerpt) ||
    bothHave(now.source, then.source) ||
    (now.key === undefined && now.message === then.message));

/** New findings that look like fixed ones: the same rule, and the same translation or, in the same locales, key or line. */
export function churnIn(report) {
  return newFindings(report).flatMap((now) => {
    const then = report.diff.fixed.find((fixed) => areTwins(now, fixed));
    return then ? [{ now, then }] : [];
  });
}
