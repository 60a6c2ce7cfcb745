import type { GitFacts } from '../report/model.ts';

const percentEncoded = (text: string): string =>
  Array.from(new TextEncoder().encode(text), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('');

/** Stricter than `encodeURI`, and it does not throw on half a surrogate pair. */
export const urlPath = (path: string): string => path.replace(/[^\w./-]+/g, percentEncoded);

/** The repository's page, if it has one on the web. */
export const repositoryAddress = ({ server, repository }: GitFacts): string | undefined =>
  server && repository && /^https?:\/\//.test(server) ? `${server}/${urlPath(repository)}` : undefined;

/** `path` is from the repository's top. */
export function lineAddress(git: GitFacts, place: { path: string; line: number; commit: string | null }) {
  const repository = repositoryAddress(git);
  if (!repository || !place.commit) return undefined;
  // GitHub renders these, and a rendered page has no lines.
  const query = /\.(mdx?|markdown)$/i.test(place.path) ? '?plain=1' : '';
  return `${repository}/blob/${urlPath(place.commit)}/${urlPath(place.path)}${query}#L${place.line}`;
}
