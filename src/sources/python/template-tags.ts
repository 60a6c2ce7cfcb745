import { closerFinder, scanTags, type Tag, tagBetween } from '../tags/scan.ts';

const CLOSERS = new Map([
  ['%', { closer: '%}', kind: 'statement' }],
  ['{', { closer: '}}', kind: 'output' }],
  ['#', { closer: '#}', kind: 'comment' }],
] as const) as ReadonlyMap<string, { closer: string; kind: Tag['kind'] }>;

const JINJA_ONLY = /\{%[-+]?\s*(?:endtrans|endmacro|endraw|set)\b/;
const DJANGO_ONLY = /\{%\s*(?:trans(?:late)?\s+[^\s%]|(?:comment|verbatim|csrf_token|url|static)\s)/;

/** Most templates read the same in both. The rest is told by the tags that only one of them has. */
export const isDjango = (text: string): boolean =>
  /\{%\s*(?:load|blocktrans(?:late)?)\s/.test(text) || (DJANGO_ONLY.test(text) && !JINJA_ONLY.test(text));

const EXPRESSION = /(?:[^'"}]|\}(?!\})|'(?:[^'\\]|\\.){0,4000}'|"(?:[^"\\]|\\.){0,4000}"){0,1000}(?=\}\})/sy;

/** Jinja, unlike Django, reads `}}` inside a string as text. */
function pastStrings(text: string, offset: number): number | undefined {
  EXPRESSION.lastIndex = offset;
  return EXPRESSION.test(text) ? EXPRESSION.lastIndex : undefined;
}

/** The tags of a Django or Jinja template. A comment block and a raw block are one tag each. */
export function templateTags(text: string, django: boolean): Tag[] {
  const find = closerFinder(text);
  return scanTags(text, django ? /\{[%{#]/ : /\{[%{#][-+]?/, (opening) => {
    const { closer, kind } = CLOSERS.get(opening[0].charAt(1)) ?? { closer: '}}', kind: 'output' };
    const after = opening.index + opening[0].length;
    let closedAt = find(closer, after);
    const lineEnd = django ? find('\n', after) : -1;
    if (closedAt === -1 || (lineEnd !== -1 && lineEnd < closedAt)) return undefined;
    if (!django && kind === 'output') closedAt = pastStrings(text, after) ?? closedAt;
    // A dictionary's own brace, as in `{{ f({'a': {}}) }}`.
    while (!django && kind === 'output' && text[closedAt + 2] === '}') closedAt++;
    const trims = !django && closedAt > after && /[-+]/.test(text.charAt(closedAt - 1));
    const tag = trims
      ? tagBetween(kind, opening, closedAt - 1, `-${closer}`)
      : tagBetween(kind, opening, closedAt, closer);
    const block =
      kind === 'statement' && /^\s*(comment|verbatim|raw)(?:\s|$)/.exec(text.slice(after, tag.inner.end))?.[1];
    if (!block) return tag;
    const ending = new RegExp(`\\{%[-+]?\\s*end${block}\\b[^%]{0,200}%\\}`, 'g');
    ending.lastIndex = tag.end;
    const end = ending.test(text) ? ending.lastIndex : text.length;
    return { ...tag, kind: block === 'comment' ? 'comment' : 'literal', end };
  });
}
