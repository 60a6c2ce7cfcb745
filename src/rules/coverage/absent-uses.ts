import type { Project, ResolvedUse } from '../../facts/model.ts';
import type { Finding } from '../rule.ts';

/** The certain uses whose message the source catalog lacks. */
export const absentUses = ({ uses }: Project): ResolvedUse[] =>
  uses.filter(({ outcome, use }) => (outcome === 'absent' || outcome === 'group') && !use.restates);

export function atUse({
  use,
  file,
  set,
}: ResolvedUse): Pick<Finding, 'file' | 'offset' | 'key' | 'context' | 'namespace'> {
  const hasNamespaces =
    set.library.fileNames === 'namespaces' && set.files.some(({ namespace }) => namespace !== undefined);
  return {
    file,
    offset: use.offset,
    key: use.key,
    context: use.context ?? undefined,
    namespace: hasNamespaces ? use.namespaces?.[0] : undefined,
  };
}

/** The file that a use's message belongs in, as far as that can be said. */
export function homeOf({ use, set }: ResolvedUse): string {
  const sources = set.files.filter(({ locale }) => locale === undefined || locale === set.sourceLocale);
  const fitting = sources.filter(
    ({ namespace }) => namespace === undefined || (use.namespaces?.[0] ?? namespace) === namespace,
  );
  const chosen = fitting.find(({ locale }) => locale === undefined) ?? (fitting.length === 1 ? fitting[0] : undefined);
  return chosen?.file.path ?? `the ${set.sourceLocale} catalog`;
}
