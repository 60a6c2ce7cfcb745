import { localeName } from '../../locales/ids.ts';
import { groupBy } from '../../support/collections.ts';
import { counted, quoted } from '../../support/wording.ts';
import type { Finding } from '../rule.ts';

/** From how many findings of one kind on, a file shows a habit and no slip. */
const HABIT = 20;

/** Makes one finding of each habit. `kindOf` gives what the file does, as a verb phrase. */
export function joiningHabits(findings: readonly Finding[], kindOf: (finding: Finding) => string): Finding[] {
  return [...groupBy(findings, (finding) => `${finding.file.path}\0${kindOf(finding)}`).values()].flatMap((alike) => {
    const first = alike[0] as Finding;
    if (alike.length < HABIT) return alike;
    const { file, offset, namespace, locales, key = '', help } = first;
    const kind = kindOf(first);
    const message = `${localeName(locales?.[0] ?? '')} ${kind} in ${counted(alike.length, 'message')}, such as ${quoted(key)}.`;
    return { file, offset, namespace, locales, subject: kind, message, help };
  });
}
