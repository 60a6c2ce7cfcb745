import { pathPattern } from '../../config/path-pattern.ts';
import type { CatalogSet, ResolvedUse } from '../../facts/model.ts';
import { indexOf } from '../../facts/usage/key-index.ts';
import { canonicalLocale, parseLocale, sameLocale } from '../../locales/ids.ts';
import { groupBy, maxBy, unique } from '../../support/collections.ts';
import { CannotRun } from '../../support/errors.ts';
import { quoted } from '../../support/wording.ts';
import { CannotMend } from '../plan.ts';
import type { SetJob } from './job.ts';

export const localesOf = (set: CatalogSet): string[] => unique(set.files.flatMap(({ locale }) => locale ?? []));

export const namespacesOf = (set: CatalogSet): (string | undefined)[] =>
  unique(set.files.map(({ namespace }) => namespace));

/** Gives the namespace that a use's new message goes to: the first that it searches, else the set's main one. */
export function namespaceChooser({ project, set }: SetJob): (resolved: ResolvedUse) => string | undefined {
  const index = indexOf(set);
  const namespaces = namespacesOf(set);
  const byNamespace = groupBy(set.messages.values(), ({ catalog }) => catalog.namespace);
  const main = maxBy(namespaces, (name) => byNamespace.get(name)?.length ?? 0);
  // Where no call names a file that exists, the project maps names to files in a way of its own.
  const namesFiles = project.uses.some(
    ({ use, set: own }) => own === set && use.namespaces?.some((name) => index.hasNamespace(name)),
  );
  return ({ use }) => {
    const [named] = use.namespaces ?? [];
    if (named === undefined || namespaces.includes(named)) return named ?? main;
    const alike = [...byNamespace].find(([, [message]]) => message && index.isIn(message, [named]));
    if (alike) return alike[0];
    return set.pattern.includes('{namespace}') && (use.namesDomain || namesFiles) ? named : main;
  };
}

export function checkLanguages(languages: readonly string[]): void {
  const unknown = languages.find((id) => !parseLocale(id));
  if (unknown !== undefined) {
    throw new CannotRun(`--languages takes locale ids such as de or pt_BR, not ${quoted(unknown)}.`);
  }
}

/** The named locales, spelt as the set's paths have them, or would. */
export function spelledAsIn(set: CatalogSet, languages: readonly string[]): string[] {
  const locales = localesOf(set);
  const separator = locales.map((locale) => /[-_]/.exec(locale)?.[0]).find(Boolean);
  const spelled = (id: string) =>
    id.includes('@') ? id : canonicalLocale(id).replaceAll('-', separator ?? /[-_]/.exec(id)?.[0] ?? '-');
  return unique(languages.map((id) => locales.find((locale) => sameLocale(locale, id)) ?? spelled(id)));
}

/** A namespace comes from the code, and must not lead to another folder. */
export const isFileName = (namespace: string): boolean => /^[\w@-][\w@.-]*(\/[\w@-][\w@.-]*)*$/.test(namespace);

export function pathFor({ pattern }: CatalogSet, locale: string, namespace: string | undefined): string {
  const path = pathPattern(pattern).fill({ locale, namespace });
  const isNamed = !pattern.includes('{namespace}') || (namespace !== undefined && isFileName(namespace));
  if (isNamed && pattern.includes('{locale}') && !path.includes('*')) return path;
  throw new CannotMend(pattern, `This pattern does not say where a new catalog for ${locale} goes. Start it by hand.`);
}
