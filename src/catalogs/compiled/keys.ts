/** Context and id in one string, as MO files and most JSON tables have them. */
export const joinedKey = ({ context, id }: { context?: string; id: string }): string =>
  context === undefined ? id : `${context}\u0004${id}`;

export function splitKey(key: string): { context?: string; id: string } {
  const at = key.indexOf('\u0004');
  return at === -1 ? { id: key } : { context: key.slice(0, at), id: key.slice(at + 1) };
}
