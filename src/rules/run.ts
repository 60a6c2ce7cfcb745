import { SEVERITIES, type Severity } from '../config/settings.ts';
import type { Project } from '../facts/model.ts';
import { isWithin } from '../support/paths.ts';
import { allowanceFilter, isSilenced } from './exceptions.ts';
import { RULES } from './index.ts';
import { judgeTranslations } from './messages/pass.ts';
import type { Change, Finding, Rule } from './rule.ts';

/** A finding with its rule, and with the severity that the settings give it. */
export interface Verdict {
  rule: Rule;
  severity: Severity;
  finding: Finding;
  project: Project;
}

const RULE_IDS = new Set(RULES.map(({ id }) => id));

/** Runs the rules on a project, and keeps the findings within `directory` that nothing accepts or silences. */
export function judge(project: Project, rules: readonly Rule[], directory: string, change?: Change): Verdict[] {
  const verdicts: Verdict[] = [];
  const active = rules.filter(({ id }) => project.settings.rules?.[id] !== 'off');
  const ofTranslations = judgeTranslations(project, active);
  for (const rule of active) {
    const level = project.settings.rules?.[rule.id] as Severity | undefined;
    const unaccepted = allowanceFilter(project, rule.id);
    for (const found of [...(rule.check?.(project, change) ?? []), ...(ofTranslations.get(rule) ?? [])]) {
      const finding =
        isWithin(directory, found.file.path) && !isSilenced(rule.id, found, RULE_IDS) && unaccepted(found);
      if (finding) verdicts.push({ rule, severity: severityOf(finding, rule, level), finding, project });
    }
  }
  return verdicts;
}

/** A setting moves a rule's findings, but never makes an error of one that the rule itself holds to be milder. */
function severityOf({ severity }: Finding, rule: Rule, level: Severity | undefined): Severity {
  if (level === undefined || level === rule.severity) return severity ?? rule.severity;
  if (severity === undefined) return level;
  const rank = (value: Severity) => SEVERITIES.indexOf(value);
  return rank(severity) > rank(rule.severity) && rank(severity) > rank(level) ? severity : level;
}
