import type { ASTv1 } from '@glimmer/syntax';
import {
  type Content,
  fixedText,
  joinedContent,
  type TemplateElement,
  type TemplateNode,
  textNodes,
} from '../templates/tree.ts';
import { type Expressions, type Locals, pathOf } from './expressions.ts';

/** Ember's templates, in which the HTML is parsed too. `source` is the whole file. */
export function glimmerNodes(template: ASTv1.Template, source: string, expressions: Expressions): TemplateNode[] {
  const commentOf = (node: ASTv1.Node): TemplateNode => ({ kind: 'comment', ...expressions.spanOf(node) });

  function nodesOf(statements: readonly ASTv1.Statement[], locals: Locals): TemplateNode[] {
    return statements.flatMap((node): TemplateNode[] => {
      switch (node.type) {
        case 'TextNode':
          return textNodes(source, node.chars, expressions.offsetOf(node.loc.start));
        case 'MustacheStatement':
          return [{ kind: 'content', content: expressions.contentOf(node, locals) }];
        case 'BlockStatement':
          return [blockOf(node, locals)];
        case 'ElementNode':
          return [elementOf(node, locals)];
        default:
          return [commentOf(node)];
      }
    });
  }

  function blockOf(node: ASTv1.BlockStatement, locals: Locals): TemplateElement {
    expressions.contentOf(node, locals);
    const children = [node.program, node.inverse].flatMap((block) =>
      block ? nodesOf(block.body, [...locals, ...block.blockParams]) : [],
    );
    const attributes = new Map<string, Content>();
    if (expressions.calleeOf(pathOf(node), locals)) attributes.set('translate', fixedText('no', 0));
    return { kind: 'element', tag: pathOf(node), attributes, children, ...expressions.spanOf(node) };
  }

  function elementOf(node: ASTv1.ElementNode, locals: Locals): TemplateElement {
    const { tag } = node;
    const attributes = new Map<string, Content>();
    for (const attribute of node.attributes) {
      const { offset } = expressions.spanOf(attribute);
      const parts = attribute.value.type === 'ConcatStatement' ? attribute.value.parts : [attribute.value];
      const contents = parts.map((part) =>
        part.type === 'TextNode' ? fixedText(part.chars, offset) : expressions.contentOf(part, locals),
      );
      attributes.set(attribute.name, joinedContent(contents, offset));
    }
    for (const modifier of node.modifiers) expressions.contentOf(modifier, locals);
    const children = [...node.comments.map(commentOf), ...nodesOf(node.children, [...locals, ...node.blockParams])];
    const callee = /^[A-Z]/.test(tag) ? expressions.calleeOf(tag, locals) : undefined;
    return { kind: 'element', tag, callee, attributes, children, ...expressions.spanOf(node) };
  }

  return nodesOf(template.body, []);
}
