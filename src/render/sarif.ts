import { posix } from 'node:path';
import { SEVERITIES, type Severity } from '../config/settings.ts';
import type { Diagnostic, Report } from '../report/model.ts';
import type { Rule } from '../rules/rule.ts';
import { counted, shortened } from '../support/wording.ts';
import { urlPath } from './line-address.ts';
import { printableJson } from './printable.ts';

export type RuleDescription = Omit<Rule, 'check'>;

/** Code scanning rejects a run with more results, and a description of more characters. */
const MOST = { results: 25_000, characters: 1000 };
const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note' };

/** In SARIF's messages `{0}` is a placeholder and `[text](target)` is a link. */
const message = (text: string) => ({
  text: shortened(text, MOST.characters).replace(/[{}]/g, '$&$&').replaceAll('](', '\\]('),
});

const ruleEntry = ({ id, category, severity, summary, remedy }: RuleDescription) => ({
  id,
  name: id.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase()),
  shortDescription: message(summary),
  fullDescription: message(`${summary} ${remedy}`),
  help: message(`${summary}\n\n${remedy}\n\nTo accept a finding, see: i18n-gate rules ${id}`),
  defaultConfiguration: { level: LEVELS[severity] },
  properties: { tags: ['i18n', category.toLowerCase()] },
});

function resultEntry({ git }: Report, finding: Diagnostic, ruleIndex: number | undefined) {
  const { rule, severity, status, filePath, line, column, fingerprint, key, namespace, context, locales } = finding;
  const artifactLocation = { uri: urlPath(posix.join(git.directory, filePath)), uriBaseId: '%SRCROOT%' };
  return {
    ruleId: rule,
    ruleIndex,
    level: LEVELS[severity],
    message: message(`${finding.message} ${finding.help}`),
    locations: [{ physicalLocation: { artifactLocation, region: { startLine: line, startColumn: column } } }],
    partialFingerprints: { 'i18nGate/v1': fingerprint },
    baselineState: status === 'new' ? 'new' : 'unchanged',
    properties: { key: key && shortened(key, MOST.characters), namespace, context, locales },
  };
}

/** SARIF 2.1.0. What was fixed is not listed: code scanning closes an alert when its result is gone. */
export function renderSarif(report: Report, rules: readonly RuleDescription[]): string {
  const indexes = new Map(rules.map(({ id }, index) => [id, index]));
  const gravestFirst = SEVERITIES.flatMap((level) => report.diagnostics.filter(({ severity }) => severity === level));
  const surplus = gravestFirst.length - MOST.results;
  const note = `Code scanning takes ${counted(MOST.results, 'result')}, so the least grave ${surplus} are only in report.json.`;
  const run = {
    tool: { driver: { name: 'i18n-gate', version: report.toolVersion, rules: rules.map(ruleEntry) } },
    invocations: [
      {
        executionSuccessful: true,
        commandLine: report.command,
        toolExecutionNotifications: surplus > 0 ? [{ level: 'warning', message: message(note) }] : undefined,
      },
    ],
    columnKind: 'utf16CodeUnits',
    results: gravestFirst
      .slice(0, MOST.results)
      .map((finding) => resultEntry(report, finding, indexes.get(finding.rule))),
  };
  return printableJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}
