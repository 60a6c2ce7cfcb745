import type { Value } from '../model.ts';
import { Evaluator } from './evaluator.ts';
import { writtenName } from './nodes.ts';
import { parseJavaScript } from './parse.ts';
import { Scope } from './scope.ts';
import { Walker } from './walker.ts';

/** The object literals of a module that have one of these fields, outer ones first. None if it cannot be read. */
export async function objectsWith(names: readonly string[], text: string, path: string): Promise<Value[]> {
  if (!names.some((name) => text.includes(name))) return [];
  const parsed = await parseJavaScript(text, path);
  if ('failure' in parsed) return [];
  const evaluator = new Evaluator();
  try {
    return new Walker().walk(parsed.file.program, new Scope()).flatMap(({ node, scope }) => {
      const hasOne =
        node.type === 'ObjectExpression' &&
        node.properties.some((field) => 'key' in field && names.includes(writtenName(field.key, field.computed) ?? ''));
      return hasOne ? [evaluator.valueOf(node, { scope })] : [];
    });
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}
