/** A pattern for any of the names that are plain words. It never matches where there are none. */
export function anyOf(names: Iterable<string>): string {
  const words = [...names].map((name) => /\w+[?!]?$/.exec(name)?.[0].replace('?', '\\?')).filter(Boolean);
  return `(?:${[...new Set(words)].join('|') || '(?!)'})`;
}

export const offsetsOf = (text: string, pattern: RegExp): number[] =>
  Array.from(text.matchAll(pattern), (match) => match.index);

/** The names that a file may give to others. Each of `patterns` captures one. */
export const aliasesIn = (text: string, ...patterns: string[]): string[] =>
  patterns.flatMap((pattern) => Array.from(text.matchAll(new RegExp(pattern, 'gm')), (match) => match[1] ?? ''));
