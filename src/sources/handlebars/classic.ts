import type { AST } from '@handlebars/parser';
import type { Span } from '../model.ts';
import { blank } from '../templates/tree.ts';
import { type Expressions, type Invocation, type Locals, pathOf } from './expressions.ts';

/** Reads the mustaches of a classic template. Gives its text with only the HTML left, each part in its place. */
export function readMustaches(program: AST.Program, source: string, expressions: Expressions): string {
  const kept: Span[] = [];

  function visit(block: AST.Program | undefined, outer: Locals, isTranslated: boolean) {
    const locals = [...outer, ...(block?.blockParams ?? [])];
    for (const statement of block?.body ?? []) {
      if (statement.type === 'CommentStatement') expressions.reading.comments.push(expressions.spanOf(statement));
      else if (statement.type === 'ContentStatement') {
        if (!isTranslated) kept.push(expressions.spanOf(statement));
      } else {
        // A partial has a name in the place of a path.
        const node = statement as AST.BlockStatement & Partial<Pick<AST.PartialStatement, 'name'>>;
        const invocation: Invocation = { ...node, path: node.name ? { type: 'Partial', loc: node.loc } : node.path };
        expressions.contentOf(invocation, locals);
        const translates = isTranslated || expressions.calleeOf(pathOf(invocation), locals) !== undefined;
        for (const inner of [node.program, node.inverse]) visit(inner, locals, translates);
      }
    }
  }

  visit(program, [], false);
  let html = '';
  for (const { offset, end } of kept.sort((a, b) => a.offset - b.offset))
    html += blank(source.slice(html.length, offset)) + source.slice(offset, end);
  return html;
}
