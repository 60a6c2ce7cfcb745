import { holdsNoProse, isShownAttribute } from '../markup.ts';
import type { Call, Hole, LiteralText, Reference, SourceReading, Value } from '../model.ts';
import { globalReference, UNKNOWN } from '../values.ts';
import { type Content, type TemplateElement, type TemplateNode, templateFailure } from './tree.ts';

/** The calls, texts and comments of a template's tree. */
export function readTree(nodes: readonly TemplateNode[]): SourceReading {
  const reading: SourceReading = { calls: [], texts: [], comments: [] };

  function show(content: Content, place: LiteralText['place'], name?: string) {
    for (const literal of content.literals()) reading.texts.push({ place, ...literal, ...(name && { name }) });
  }

  function visit(node: TemplateNode, quiet: boolean) {
    if (node.kind === 'comment') reading.comments.push({ offset: node.offset, end: node.end });
    else if (node.kind === 'element') visitElement(node, quiet);
    else if (!quiet) show(node.content, 'template-text');
  }

  function visitElement(element: TemplateElement, quiet: boolean) {
    const { tag, callee, attributes, directives = [] } = element;
    const literalOf = (name: string) => attributes.get(name)?.literals()[0]?.text;
    if (callee) reading.calls.push(callOf(element, callee));
    for (const { name, content, offset, end } of directives) {
      const args = content ? [content.value()] : [];
      reading.calls.push({ ...callOf(element, globalReference(name)), form: 'directive', args, offset, end });
    }
    const translates = callee !== undefined && !/provider$/i.test(tag);
    if (!quiet && !translates && literalOf('translate') !== 'no')
      for (const [name, content] of attributes)
        if (isShownAttribute(name) && !namesField(name, literalOf(name))) show(content, 'template-attribute', name);
    const quietInside = quiet || translates || directives.length > 0 || holdsNoProse(tag, literalOf);
    for (const child of element.children) visit(child, quietInside);
  }

  for (const node of nodes) visit(node, false);
  return reading;
}

/** Lists and selects take `label="name"` for the field of an item that they show. */
const namesField = (attribute: string, text = ''): boolean => /^@?label$/.test(attribute) && /^[a-z][\w.]*$/.test(text);

/** A named slot is listed with the attributes, as `#name`. */
function callOf(element: TemplateElement, callee: Reference): Call {
  const { attributes, innerSource, open = false, offset, end } = element;
  const named = new Map<string, Value>([...attributes].map(([name, content]) => [name, content.value()]));
  const children: Hole[] = [];
  for (const child of element.children) {
    if (child.kind === 'content') children.push({ value: child.content.value() });
    else if (child.kind !== 'element') continue;
    else if (child.slot !== undefined) named.set(`#${child.slot}`, UNKNOWN);
    else children.push({ value: { kind: 'element', call: callOf({ ...child, children: [] }, nameOf(child)) } });
  }
  return { form: 'element', callee, args: [], named, open, children, innerSource, offset, end };
}

const nameOf = ({ callee, tag }: TemplateElement): Reference => callee ?? globalReference(tag);

/** The readings of a file's parts as one, in the file's order. */
export function mergeReadings(...parts: Partial<SourceReading>[]): SourceReading {
  const inOrder = <Item extends { offset: number }>(itemsOf: (part: Partial<SourceReading>) => Item[] | undefined) =>
    parts.flatMap((part) => itemsOf(part) ?? []).sort((a, b) => a.offset - b.offset);
  const catalogs = inOrder((part) => part.catalogs);
  const failure = parts.find((part) => part.failure)?.failure;
  return {
    calls: inOrder((part) => part.calls),
    texts: inOrder((part) => part.texts),
    comments: inOrder((part) => part.comments),
    ...(catalogs.length > 0 && { catalogs }),
    ...(failure && { failure }),
  };
}

/** Turns a template that is nested deeper than the stack into a failure of its file. */
export function withinStack(language: string, read: () => SourceReading): SourceReading {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return mergeReadings({ failure: templateFailure(language, error) });
  }
}
