import { groupsAbove } from '../../facts/catalogs/part.ts';
import { extrasOf } from '../../facts/extras.ts';
import { type CatalogFile, type CatalogSet, type Message, messageId, type Project } from '../../facts/model.ts';
import { indexOf } from '../../facts/usage/key-index.ts';
import { linksIn } from '../../syntax/index.ts';
import { isRetired } from '../po/merge.ts';

function obsoleteIn(catalog: CatalogFile, { library }: CatalogSet): Message[] {
  const entries = catalog.content.kind === 'po' ? catalog.content.document.entries : [];
  return entries
    .filter((entry) => isRetired(entry, library.obsoleteFlag))
    .map((entry) => {
      const { id: key, context, offset } = entry;
      const id = messageId(catalog.namespace, context, key);
      return { id, key, context, catalog, offset, entry, plural: false, forms: [], fuzzy: false };
    });
}

/** The ids of the extra keys and obsolete entries that neither code nor another message can reach. */
export async function unreachedStrays(project: Project, set: CatalogSet): Promise<Set<string>> {
  const strays = [
    ...set.locales.flatMap((locale) => extrasOf(project, set, locale)),
    ...set.files.flatMap((file) => obsoleteIn(file, set)),
  ];
  if (!strays.length) return new Set();
  const texts = [set, ...set.locales].flatMap(({ messages }) => [...messages.values()].flatMap(({ forms }) => forms));
  const linked = texts.flatMap(({ text }) => (text ? linksIn(set.library.syntax, text) : []));
  const index = indexOf(set);
  const uses = project.uses.filter(({ library }) => library.id === set.library.id);
  const named = uses.filter(({ use }) => !use.dynamic).map(({ use }) => index.normal(use.key));
  const asked = new Set([...linked, ...named]);
  const endings = new Set(uses.filter(({ use }) => use.unseenScope).map(({ use }) => use.key));
  const isAsked = (stray: Message) => {
    const { key, catalog } = stray;
    const names = [
      ...index.keysOf(stray),
      index.aliasOf(stray),
      `${catalog.namespace}${set.library.namespaceSeparator}${key}`,
    ];
    const tails = groupsAbove(key, index.separator).map((group) => key.slice(group.length + index.separator.length));
    return names.some((name) => name && asked.has(name)) || tails.some((tail) => endings.has(tail));
  };
  const unreached = await project.unreachedAmong(set, [...new Map(strays.map((stray) => [stray.id, stray])).values()]);
  return new Set(unreached.filter((stray) => !isAsked(stray)).map(({ id }) => id));
}
