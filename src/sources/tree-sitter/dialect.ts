import type { Node } from 'web-tree-sitter';
import type { Call, Interest, Value } from '../model.ts';

/** What one occurrence of a name declares. */
export interface Declaration {
  /** Names of different kinds do not hide each other, as `$TITLE` and `TITLE` in PHP. */
  kind: string;
  /** The expression that it is set to. */
  node?: Node | null;
  /** What it stands for, where no expression gives that. With neither, it cannot be followed. */
  value?: Value;
  /** It belongs to the scope around the nearest one, as a function's own name does; or to the whole file. */
  level?: 'outer' | 'file';
}

/** A parsed file, as a dialect may ask about it. */
export interface Code {
  text: string;
  evaluate(node: Node | null | undefined): Value;
  /** What a name stands for at this node. Undefined if the file does not declare it. */
  lookUp(name: string, kind: string, at: Node): Value | undefined;
  /** Outermost first. */
  ancestorsOf(node: Node): Node[];
}

/** What is particular to one language that tree-sitter parses. */
export interface Dialect {
  name: string;
  /** The address of its grammar. */
  grammar: string;
  /** Respells, at the same length, valid code that the grammar does not know. */
  respell?(text: string): string;
  /** Offsets of the names that may be calls of interest, found in the text alone. */
  candidates(text: string, interest: Interest): number[];
  /** The call that this node is the name of. */
  callAt(name: Node, code: Code): Call | undefined;
  evaluate(node: Node, code: Code): Value;
  declarationAt(name: Node): Declaration | undefined;
  isScope(node: Node): boolean;
  /** Of the scopes around a use, innermost first and the file last, those whose names it sees. All, by default. */
  visibleScopes?(scopes: Node[], kind: string): Node[];
  /** What a scope is called. */
  scopeName(scope: Node): string | undefined;
}
