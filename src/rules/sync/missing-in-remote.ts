import { type CatalogSet, messageId, type Project, type ResolvedUse } from '../../facts/model.ts';
import { counted, quoted } from '../../support/wording.ts';
import type { Finding, Rule } from '../rule.ts';
import { publishedSets, type Remote, remotesOf, sourceFileOf } from './remote.ts';

export const missingInRemote: Rule = {
  id: 'missing-in-remote',
  category: 'Sync',
  severity: 'warning',
  summary: 'Code uses a key that the published source catalog lacks.',
  remedy: 'Publish the source catalog before this code is released.',
  *check(project) {
    const sets = publishedSets(project.sets);
    yield* unreadable(sets);
    for (const set of sets) yield* missing(project, set);
  },
};

function* unreadable(sets: readonly CatalogSet[]): Iterable<Finding> {
  const failures = sets.flatMap((set) =>
    set.published.flatMap((each) => ('failure' in each ? [{ set, ...each }] : [])),
  );
  const [first] = failures;
  const file = first && sourceFileOf(first.set);
  if (!first || !file) return;
  const others = failures.length > 1 ? ` Neither could ${counted(failures.length - 1, 'other')}.` : '';
  yield {
    file,
    offset: 0,
    subject: 'unreadable',
    message: `The published catalog ${first.url} could not be read, so no key was compared with it: ${first.failure}.${others}`,
    help: 'Check the "published" setting, and that the address serves the catalog with no login.',
  };
}

/** The messages that a use surely asks for. One that the local catalog lacks too is among them. */
function wantedBy({ use, messages, outcome, set: home }: ResolvedUse, set: CatalogSet) {
  if (!use.certain || use.dynamic || use.asks) return [];
  if (outcome === 'absent') return home === set ? [{ key: use.key, namespace: use.namespaces?.[0] }] : [];
  const own = messages.filter((message) => set.messages.get(message.id) === message);
  return own.map(({ key, catalog }) => ({ key, namespace: catalog.namespace }));
}

/** Code may spell a file's name as the key's first step. */
const has = ({ keys, namespace }: Remote, key: string): boolean =>
  keys.has(key) ||
  (namespace !== undefined && key.startsWith(`${namespace}.`) && keys.has(key.slice(namespace.length + 1)));

function* missing({ uses }: Project, set: CatalogSet): Iterable<Finding> {
  const remotes = remotesOf(set);
  const seen = new Set<string>();
  for (const resolved of uses) {
    for (const { key, namespace } of wantedBy(resolved, set)) {
      const searched = remotes.filter((remote) => !remote.namespace || !namespace || remote.namespace === namespace);
      const [remote] = searched;
      const isPartlyKnown = !namespace && set.published.some((each) => 'failure' in each);
      const id = messageId(namespace, undefined, key);
      if (!remote || isPartlyKnown || seen.has(id) || searched.some((each) => has(each, key))) continue;
      seen.add(id);
      yield {
        file: resolved.file,
        offset: resolved.use.offset,
        key,
        namespace: remote.namespace,
        message: `${quoted(key)} is used here, but ${remote.url} lacks it.`,
        help: missingInRemote.remedy,
      };
    }
  }
}
