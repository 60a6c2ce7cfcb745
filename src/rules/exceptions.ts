import { keyMatcher } from '../config/path-pattern.ts';
import type { Allowance } from '../config/settings.ts';
import { messageId, type Project } from '../facts/model.ts';
import { sameLocale } from '../locales/ids.ts';
import { getOrCreate } from '../support/collections.ts';
import type { TextFile } from '../support/text-file.ts';
import type { Finding } from './rule.ts';

const DIRECTIVE =
  /(?:\/\/|\/\*|\*|#|<!--|\{\{!-{0,2}|%|<%!--)[ \t*]*i18n-gate-ignore-(next-line|file)(?![\w-]*[a-z])([^\n]{0,200})/g;

/** `line` is absent for the whole file, and `rules` is empty for all. */
interface Silence {
  line?: number;
  rules: string[];
}

const silences = new WeakMap<TextFile, Map<number | undefined, Silence[]>>();

function silencesIn(file: TextFile, ruleIds: ReadonlySet<string>): Map<number | undefined, Silence[]> {
  const found = new Map<number | undefined, Silence[]>();
  if (!file.text.includes('i18n-gate-ignore')) return found;
  for (const { 1: scope, 2: rest = '', index } of file.text.matchAll(DIRECTIVE)) {
    // A word with a hyphen is meant for a rule, even a misspelt one; other words are the reason.
    const words = (rest.split(/\s--\s|:/)[0] ?? '').match(/[a-z]+(?:-[a-z]+)*/g) ?? [];
    const rules = words.filter((word, place) => ruleIds.has(word) || (place === 0 && word.includes('-')));
    const line = scope === 'file' ? undefined : file.positionOf(index).line + 1;
    getOrCreate(found, line, () => []).push({ line, rules });
  }
  return found;
}

export function isSilenced(rule: string, { file, offset }: Finding, ruleIds: ReadonlySet<string>): boolean {
  const found = getOrCreate(silences, file, () => silencesIn(file, ruleIds));
  if (found.size === 0) return false;
  const applying = [...(found.get(undefined) ?? []), ...(found.get(file.positionOf(offset).line) ?? [])];
  return applying.some(({ rules }) => rules.length === 0 || rules.includes(rule));
}

/** Takes out of a finding what the configuration accepts. Undefined if nothing is left. */
export function allowanceFilter(project: Project, rule: string): (finding: Finding) => Finding | undefined {
  const allowances = (project.settings.allow ?? [])
    .filter((allowance) => allowance.rule === rule)
    .map((allowance) => ({
      ...allowance,
      hasKey: allowance.key === undefined ? () => true : keyMatcher([allowance.key]),
    }));

  const textsOf = (finding: Finding, locale: string | undefined) => {
    const id = messageId(finding.namespace, finding.context, finding.key ?? '');
    const catalogs = project.sets.flatMap(({ locales }) => locales.filter((catalog) => catalog.locale === locale));
    return [
      finding.translation,
      ...catalogs.flatMap(({ messages }) => messages.get(id)?.forms.map(({ text }) => text) ?? []),
    ];
  };
  const accepts = (allowance: Allowance, finding: Finding, locale: string | undefined) =>
    (allowance.locale === undefined || (locale !== undefined && sameLocale(allowance.locale, locale))) &&
    (allowance.translation === undefined || textsOf(finding, locale).includes(allowance.translation));

  return (finding) => {
    const names = [finding.key ?? finding.subject ?? '', `${finding.namespace}:${finding.key}`];
    const fitting = allowances.filter(({ hasKey }) => names.some(hasKey));
    if (fitting.length === 0) return finding;
    const isAccepted = (locale: string | undefined) => fitting.some((allowance) => accepts(allowance, finding, locale));
    if (!finding.locales?.length) return isAccepted(undefined) ? undefined : finding;
    const locales = finding.locales.filter((locale) => !isAccepted(locale));
    return locales.length > 0
      ? { ...finding, locales, message: finding.messageFor?.(locales) ?? finding.message }
      : undefined;
  };
}
