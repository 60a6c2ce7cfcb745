import type { CatalogFile, Message } from '../model.ts';

/** What one file holds for one locale. */
export interface Part {
  catalog: CatalogFile;
  messages: Map<string, Message>;
  /** Keys at and below which there may be more than could be read. `''` stands for all. */
  unknown: string[];
}

export const isUnknownIn = (
  parts: readonly Part[],
  separator: string,
): ((namespace: string | undefined, key: string) => boolean) => {
  const doubtful = parts
    .filter(({ unknown }) => unknown.length > 0)
    .map(({ catalog, unknown }) => ({ catalog, unknown: new Set(unknown) }));
  if (doubtful.length === 0) return () => false;
  return (namespace, key) =>
    doubtful.some(
      ({ catalog, unknown }) =>
        (namespace === undefined || catalog.namespace === undefined || catalog.namespace === namespace) &&
        (unknown.has('') || unknown.has(key) || groupsAbove(key, separator).some((group) => unknown.has(group))),
    );
};

/** `a` and `a.b`, for `a.b.c`. */
export function groupsAbove(key: string, separator: string): string[] {
  const groups: string[] = [];
  for (
    let at = separator ? key.indexOf(separator, 1) : -1;
    at !== -1 && groups.length < 32;
    at = key.indexOf(separator, at + 1)
  ) {
    groups.push(key.slice(0, at));
  }
  return groups;
}

/** Later files win, as they do in a loader that merges them. */
export function mergedMessages(parts: readonly Part[]): Map<string, Message> {
  if (parts.length === 1 && parts[0]) return parts[0].messages;
  const merged = new Map<string, Message>();
  for (const { messages } of parts) for (const message of messages.values()) merged.set(message.id, message);
  return merged;
}
