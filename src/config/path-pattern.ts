export interface PathParts {
  locale?: string;
  namespace?: string;
}

export interface PathPattern {
  match(path: string): PathParts | undefined;
  fill(parts: PathParts): string;
}

const TOKEN = /\{locale\}|\{namespace\}|\*\*\/|\*\*|\*|[.+?^${}()|[\]\\]/g;

/** A path with `{locale}`, `{namespace}`, `*` and `**`. Every other character stands for itself. */
export function pathPattern(pattern: string): PathPattern {
  const seen = new Set<string>();
  const source = pattern.replace(TOKEN, (token) => {
    if (token === '**/') return '(?:.*/)?';
    if (token === '**') return '.*';
    if (token === '*') return '[^/]*';
    if (token.length === 1) return `\\${token}`;
    const name = token.slice(1, -1);
    if (seen.has(name)) return `\\k<${name}>`;
    seen.add(name);
    return name === 'locale' ? '(?<locale>[\\w@-]+)' : '(?<namespace>.+?)';
  });
  const expression = new RegExp(`^${source}$`);
  return {
    match(path) {
      const found = expression.exec(path);
      return found ? { locale: found.groups?.locale, namespace: found.groups?.namespace } : undefined;
    },
    fill: ({ locale = '', namespace = '' }) =>
      pattern.replaceAll('{locale}', () => locale).replaceAll('{namespace}', () => namespace),
  };
}

/** Whether a key is among globs in which `*` stands for any text, dots included. */
export function keyMatcher(globs: readonly string[]): (key: string) => boolean {
  const exact = new Set(globs);
  const patterns = globs.filter((glob) => glob.includes('*')).map((glob) => glob.split(/\*+/));
  return (key) => exact.has(key) || patterns.some((pieces) => holdsInOrder(key, pieces));
}

function holdsInOrder(key: string, pieces: readonly string[]): boolean {
  const first = pieces[0] ?? '';
  const last = pieces.at(-1) ?? '';
  if (!key.startsWith(first)) return false;
  let from = first.length;
  for (const piece of pieces.slice(1, -1)) {
    const at = key.indexOf(piece, from);
    if (at === -1) return false;
    from = at + piece.length;
  }
  return key.length - last.length >= from && key.endsWith(last);
}
