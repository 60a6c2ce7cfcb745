import type { Call, Span, Value } from '../model.ts';
import { concatenate, globalReference, textOf, UNKNOWN } from '../values.ts';

// Calls in the small expression languages of templates, and in Erlang. It takes no grammar to see where an argument
// ends, and whether it is a literal.

export interface Token extends Span {
  kind: 'string' | 'name' | 'mark' | 'group';
  /** A string's value, a name, a mark, or the bracket that opens a group. */
  text: string;
  /** Of a group. */
  tokens?: Token[];
}

export interface Lexicon {
  /** Global, with the groups `string`, `name` and `comment`. Any other match is a mark. */
  pattern: RegExp;
  decode(quoted: string): string;
}

const DEEPEST = 64;

/** Tokens, with each pair of brackets as one group. */
export function tokenize(source: string, { offset, end }: Span, lexicon: Lexicon, comments: Span[] = []): Token[] {
  const top: Token[] = [];
  const open: Token[] = [];
  let tooDeep = 0;
  for (const match of source.slice(offset, end).matchAll(lexicon.pattern)) {
    const { string, name, comment } = match.groups ?? {};
    const span = { offset: offset + match.index, end: offset + match.index + match[0].length };
    const siblings = open.at(-1)?.tokens ?? top;
    if (comment) comments.push(span);
    else if (string) siblings.push({ kind: 'string', text: lexicon.decode(string.replaceAll('\r\n', '\n')), ...span });
    else if (name) siblings.push({ kind: 'name', text: name, ...span });
    else if (/^[([{]$/.test(match[0])) {
      const group: Token = { kind: 'group', text: match[0], tokens: [], offset: span.offset, end };
      if (open.length === DEEPEST) tooDeep++;
      else {
        siblings.push(group);
        open.push(group);
      }
    } else if (/^[)\]}]$/.test(match[0])) {
      if (tooDeep > 0) tooDeep--;
      else Object.assign(open.pop() ?? {}, { end: span.end });
    } else siblings.push({ kind: 'mark', text: match[0], ...span });
  }
  return top;
}

export const is = (token: Token | undefined, text: string): boolean => token?.kind !== 'string' && token?.text === text;

export function splitAt(tokens: readonly Token[] = [], ...separators: string[]): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens)
    if (separators.some((separator) => is(token, separator))) parts.push([]);
    else parts.at(-1)?.push(token);
  return parts.filter((part) => part.length > 0);
}

export type Constants = ReadonlyMap<string, Value>;

export function valueOfTokens(tokens: readonly Token[], constants?: Constants): Value {
  const [first] = tokens;
  if (!first) return UNKNOWN;
  const branches = splitAt(tokens, 'else');
  if (branches.length > 1)
    return {
      kind: 'choice',
      options: branches.map((branch) => valueOfTokens(splitAt(branch, 'if')[0] ?? [], constants)),
    };
  const terms = splitAt(tokens, '~', '+', '++').map((term) => valueOfTerm(term, constants));
  return terms.length === 1 && terms[0] ? terms[0] : concatenate(terms, first.offset);
}

function valueOfTerm(tokens: readonly Token[], constants?: Constants): Value {
  const [first] = tokens;
  if (first && tokens.every(({ kind }) => kind === 'string'))
    return { kind: 'text', text: tokens.map(({ text }) => text).join(''), offset: first.offset };
  if (!first || tokens.length > 1) return UNKNOWN;
  if (first.kind === 'name') return constants?.get(first.text) ?? globalReference(first.text);
  const items = splitAt(first.tokens, ',');
  if (first.text === '(' && items.length === 1) return valueOfTokens(items[0] ?? [], constants);
  if (first.text === '{' && items.every((item) => is(item[1], ':'))) {
    const fields = items.map(
      (item) => [textOf(valueOfTokens(item.slice(0, 1))), valueOfTokens(item.slice(2))] as const,
    );
    const known = fields.filter((entry): entry is [string, Value] => entry[0] !== undefined);
    return { kind: 'record', fields: new Map(known), open: known.length < fields.length };
  }
  if (first.kind !== 'group') return UNKNOWN;
  return {
    kind: 'list',
    items: items.map((item) => valueOfTokens(item, constants)),
    open: items.some((item) => item.some((token) => is(token, '|'))),
  };
}

export function argumentsIn(group: Token, constants?: Constants): Pick<Call, 'args' | 'named' | 'open'> {
  const given = { args: [] as Value[], named: new Map<string, Value>(), open: false };
  for (const item of splitAt(group.tokens, ',')) {
    if (is(item[0], '*')) given.open = true;
    else if (item[0] && is(item[1], '=')) given.named.set(item[0].text, valueOfTokens(item.slice(2), constants));
    else given.args.push(valueOfTokens(item, constants));
  }
  return given;
}

/** Visits each name that is called, at any depth, with the tokens around it. */
export function eachCall(
  tokens: readonly Token[],
  visit: (name: Token, group: Token, siblings: readonly Token[], index: number) => void,
): void {
  for (const [index, token] of tokens.entries()) {
    const next = tokens[index + 1];
    if (token.kind === 'name' && next && is(next, '(')) visit(token, next, tokens, index);
    if (token.tokens) eachCall(token.tokens, visit);
  }
}

export const isOfInterest = (name: string, names: ReadonlySet<string>): boolean =>
  names.has(name) || names.has(name.slice(name.lastIndexOf('.') + 1));

export const callOfTokens = (name: Token, group: Token, constants?: Constants): Call => ({
  form: 'function',
  callee: globalReference(name.text),
  ...argumentsIn(group, constants),
  offset: name.offset,
  end: group.end,
});

/** A quoted string, or the rest of the text where it is not closed, so that no quote is searched from twice. */
export const QUOTED = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"?|'[^'\\]*(?:\\[^][^'\\]*)*'?`;
