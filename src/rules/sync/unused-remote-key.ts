import { keyMatcher } from '../../config/path-pattern.ts';
import type { CatalogSet, Project } from '../../facts/model.ts';
import { groupBy } from '../../support/collections.ts';
import { quoted } from '../../support/wording.ts';
import type { Finding, Rule } from '../rule.ts';
import { publishedSets, remotesOf, sourceFileOf } from './remote.ts';

export const unusedRemoteKey: Rule = {
  id: 'unused-remote-key',
  category: 'Sync',
  severity: 'info',
  summary: 'The published source catalog has a key that no code uses.',
  remedy: 'Remove it from the published catalog once no released version needs it.',
  *check(project) {
    if (!project.uses.length) return;
    for (const set of publishedSets(project.sets)) yield* unused(project, set);
  },
};

function* unused(project: Project, set: CatalogSet): Iterable<Finding> {
  const orphans = new Set(project.orphansOf(set));
  const local = groupBy(set.messages.values(), ({ key }) => key);
  const mayBeUsed = reachOfCode(project, set);
  for (const { url, namespace, keys } of remotesOf(set)) {
    const fallbackFile = sourceFileOf(set, namespace);
    for (const key of keys) {
      const messages = local.get(key)?.filter(({ catalog }) => !namespace || catalog.namespace === namespace) ?? [];
      const [message] = messages;
      const isUnused = message
        ? messages.every((each) => orphans.has(each))
        : !mayBeUsed(key) && !mayBeUsed(`${namespace}.${key}`) && !set.library.ownsKey?.(key, namespace);
      const file = message?.catalog.file ?? fallbackFile;
      if (!isUnused || !file) continue;
      yield {
        file,
        offset: message?.offset ?? 0,
        key,
        namespace,
        message: `${url} has ${quoted(key)}, which no code uses.`,
        help: unusedRemoteKey.remedy,
      };
    }
  }
}

/** For keys that only the published catalog has, of which the project's own facts say nothing. */
function reachOfCode({ uses, settings }: Project, { library }: CatalogSet): (key: string) => boolean {
  const whole = new Set<string>();
  const endings = new Set<string>();
  const prefixes = new Set<string>();
  const isKept = keyMatcher(settings.keepKeys ?? []);
  for (const { use } of uses) {
    if (use.dynamic && use.key) prefixes.add(use.key);
    if (use.dynamic) continue;
    (use.unseenScope ? endings : whole).add(use.key);
    if (use.takesGroup) prefixes.add(use.key + library.keySeparator);
    if (use.variantPrefix) prefixes.add(use.key + use.variantPrefix);
  }
  const [prefixLengths, endingLengths] = [prefixes, endings].map((all) => [...new Set([...all].map((t) => t.length))]);
  return (key) =>
    whole.has(key) ||
    isKept(key) ||
    prefixLengths?.some((length) => prefixes.has(key.slice(0, length))) === true ||
    endingLengths?.some((length) => endings.has(key.slice(-length))) === true;
}
