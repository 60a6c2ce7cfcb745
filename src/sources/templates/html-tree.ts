import type { Span } from '../model.ts';
import { fixedText, type TemplateElement, type TemplateNode, textNodes } from './tree.ts';

export interface HtmlVisitor {
  /** Called for each element once it is closed, with the span between its tags. */
  element?(element: TemplateElement, inner: Span): void;
  /** Gives the nodes for a run of text outside scripts and styles. */
  text?(decoded: string, span: Span): TemplateNode[];
}

export async function loadHtmlParser(): Promise<(text: string, visitor?: HtmlVisitor) => TemplateNode[]> {
  const { Parser } = await import('htmlparser2');
  return (text, visitor = {}) => {
    const roots: TemplateNode[] = [];
    const open: { element: TemplateElement; innerStart: number }[] = [];
    let attributes: TemplateElement['attributes'] = new Map();
    // The parser hands a text over in pieces, one for each entity.
    let run: ({ decoded: string } & Span) | undefined;

    function add(...nodes: TemplateNode[]) {
      const parent = open.at(-1)?.element;
      const siblings = parent?.children ?? roots;
      if (run && parent?.tag !== 'script' && parent?.tag !== 'style')
        for (const node of visitor.text?.(run.decoded, run) ?? textNodes(text, run.decoded, run.offset))
          siblings.push(node);
      run = undefined;
      siblings.push(...nodes);
    }

    const parser = new Parser({
      onopentagname() {
        attributes = new Map();
      },
      onattribute(name, value, quote) {
        const offset = Math.max(parser.startIndex, parser.endIndex - value.length - (quote ? 1 : 0));
        if (!attributes.has(name)) attributes.set(name, fixedText(value, offset));
      },
      onopentag(tag) {
        const offset = parser.startIndex;
        const element: TemplateElement = { kind: 'element', tag, attributes, children: [], offset, end: offset };
        add(element);
        open.push({ element, innerStart: parser.endIndex + 1 });
      },
      ontext(piece) {
        run = {
          decoded: (run?.decoded ?? '') + piece,
          offset: run?.offset ?? parser.startIndex,
          end: parser.endIndex + 1,
        };
      },
      oncomment: () => add({ kind: 'comment', offset: parser.startIndex, end: parser.endIndex + 1 }),
      onclosetag(_tag, isImplied) {
        add();
        const closed = open.pop();
        if (!closed) return;
        const inner = { offset: closed.innerStart, end: Math.max(closed.innerStart, parser.startIndex) };
        closed.element.end = isImplied ? inner.end : parser.endIndex + 1;
        visitor.element?.(closed.element, inner);
      },
      onend: () => add(),
    });
    parser.end(text);
    return roots;
  };
}
