import { type CatalogSet, type LocaleCatalog, type Message, messageId, type Project } from './model.ts';

/** A locale's messages that have no source message, and that nothing can ask for. */
export function extrasOf(project: Project, set: CatalogSet, locale: LocaleCatalog): Message[] {
  const { library } = set;
  const isVariant = ({ key, catalog }: Message) => {
    // A language may need a context, such as a gender, that the source does not.
    const base = set.messages.get(
      messageId(catalog.namespace, undefined, key.slice(0, Math.max(0, key.lastIndexOf(library.pluralSeparator)))),
    );
    return (
      base !== undefined &&
      project
        .reachOf(base)
        .direct.some(({ use }) => use.variantPrefix !== undefined || (use.key === base.key && !use.certain))
    );
  };
  const extras: Message[] = [];
  for (const message of locale.messages.values()) {
    if (set.messages.has(message.id)) continue;
    const { id, key, catalog } = message;
    const isAccountedFor =
      set.isUnknown(catalog.namespace, key) ||
      library.ownsKey?.(key, catalog.namespace) ||
      set.related.some(({ messages }) => messages.has(id)) ||
      (library.plurals.endsWith('-suffixes') && isVariant(message));
    if (!isAccountedFor) extras.push(message);
  }
  return extras;
}
