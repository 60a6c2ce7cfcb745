import type { Call, Span, Value } from '../model.ts';
import { is, type Token, valueOfTokens } from '../tags/expressions.ts';
import type { Tag } from '../tags/scan.ts';
import { UNKNOWN } from '../values.ts';

// The translation tags of Django and Jinja, as the gettext calls that they stand for.

/** A translation block: the tag that opens it, and all the tags after that, up to the one that closes it. */
export interface Block {
  opening: Tag;
  /** Of the opening tag, without its name. */
  options: Token[];
  tags: Tag[];
}

interface Message {
  forms: Value[];
  context?: Value;
  variables: Iterable<string>;
}

function messageCall(module: string, { forms, context, variables }: Message, { offset, end }: Span): Call {
  const name = `${forms.length > 1 ? 'n' : ''}${context ? 'p' : ''}gettext`;
  return {
    form: 'element',
    callee: { kind: 'reference', origin: { kind: 'import', module }, steps: [{ kind: 'member', name }], written: name },
    args: [...(context ? [context] : []), ...forms],
    named: new Map(),
    open: false,
    formattedWith: { kind: 'record', fields: new Map(Array.from(variables, (name) => [name, UNKNOWN])), open: false },
    offset,
    end,
  };
}

const DJANGO = 'django.templatetags.i18n';

function djangoContext(options: readonly Token[]): Value | undefined {
  const at = options.findIndex(
    (token, index) =>
      is(token, 'context') &&
      !is(options[index + 1], '=') &&
      !is(options[index - 1], '=') &&
      !is(options[index - 1], 'as'),
  );
  return at === -1 || !options[at + 1] ? undefined : valueOfTokens(options.slice(at + 1, at + 2));
}

/** `{% translate "text" context "c" %}`. */
export function djangoTag(tag: Tag, [subject, ...options]: Token[]): Call {
  const text: Value =
    subject?.kind === 'string'
      ? { kind: 'text', text: subject.text.replaceAll('%', '%%'), offset: subject.offset }
      : UNKNOWN;
  // The tag fills in nothing, and its doubled percent signs are no placeholders.
  return {
    ...messageCall(DJANGO, { forms: [text], context: djangoContext(options), variables: [] }, tag),
    formattedWith: undefined,
  };
}

export function djangoBlock(source: string, block: Block): Call {
  const { texts, variables } = contentOf(source, block);
  const forms = formsOf(texts, block);
  return messageCall(DJANGO, { forms, context: djangoContext(block.options), variables }, spanOf(block));
}

export function jinjaBlock(source: string, block: Block): Call {
  const { texts, variables } = contentOf(source, block);
  const [first] = block.options;
  const forms = formsOf(variables.size > 0 ? texts : texts.map((text) => text.replaceAll('%%', '%')), block);
  for (const [index, token] of block.options.entries())
    if (token.kind === 'name' && !is(block.options[index - 1], '=') && !is(token, 'trimmed')) variables.add(token.text);
  if (forms.length > 1) variables.add('num');
  const context = first?.kind === 'string' ? valueOfTokens([first]) : undefined;
  return messageCall('jinja2.ext', { forms, context, variables }, spanOf(block));
}

const spanOf = ({ opening, tags }: Block): Span => ({ offset: opening.offset, end: (tags.at(-1) ?? opening).end });

function formsOf(texts: string[], { opening, options }: Block): Value[] {
  const trimmed = options.some((token) => is(token, 'trimmed'));
  return texts
    .slice(0, 2)
    .map((text) => ({ kind: 'text', text: trimmed ? foldLines(text) : text, offset: opening.end }));
}

/** What `trimmed` does to a text. */
export const foldLines = (text: string): string =>
  text.trim().replace(/\s+/g, (space) => (space.includes('\n') ? ' ' : space));

function contentOf(source: string, { opening, tags }: Block): { texts: string[]; variables: Set<string> } {
  const texts: string[] = [];
  const variables = new Set<string>();
  let text = '';
  let before = opening;
  for (const tag of tags) {
    let piece = source.slice(before.end, tag.offset).replaceAll('\r\n', '\n').replaceAll('%', '%%');
    if (source[before.inner.end] === '-') piece = piece.trimStart();
    if (source[tag.inner.offset - 1] === '-') piece = piece.trimEnd();
    text += piece;
    if (tag.kind === 'output') {
      const name = source.slice(tag.inner.offset, tag.inner.end).trim();
      variables.add(name);
      text += `%(${name})s`;
    } else if (tag.kind === 'statement') {
      texts.push(text);
      text = '';
    }
    before = tag;
  }
  return { texts, variables };
}
