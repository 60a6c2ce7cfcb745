import type { ParserOptions, ParserPlugin } from '@babel/parser';
import type { Expression, File } from '@babel/types';
import { type ReadFailure, reasonOf } from '../../support/errors.ts';
import { extensionOf } from '../../support/paths.ts';

export type Parsed<Result> = Result | { failure: ReadFailure };

/** `path` picks the dialect by its extension. `start` is added to every offset. */
export interface JavaScriptParser {
  program(text: string, path: string, start?: number): Parsed<{ file: File }>;
  expression(text: string, path: string, start?: number): Parsed<{ expression: Expression }>;
}

const TYPESCRIPT: ParserPlugin[] = ['typescript'];
const TSX: ParserPlugin[] = ['typescript', 'jsx'];
const JSX: ParserPlugin[] = ['jsx'];
const FLOW: ParserPlugin[] = ['flow', 'jsx'];
const RARE_SYNTAX: ParserPlugin[] = [
  'decorators',
  'decoratorAutoAccessors',
  'deprecatedImportAssert',
  'doExpressions',
  'exportDefaultFrom',
  'functionBind',
];

/** The dialects to try, the cheapest first: each plugin slows every token down. */
function dialectsOf(text: string, path: string): ParserPlugin[][] {
  const extension = extensionOf(path);
  const plain = /@flow\b/.test(text.slice(0, 2000)) ? [FLOW, TSX] : [JSX, FLOW, TSX];
  const dialects = extension === 'tsx' ? [TSX] : /^[cm]?ts$/.test(extension) ? [TYPESCRIPT, TSX] : plain;
  return [
    ...dialects.map((plugins): ParserPlugin[] => [...plugins, 'decorators-legacy']),
    ...dialects.map((plugins) => [...plugins, ...RARE_SYNTAX]),
  ];
}

function attempt<Result>(text: string, path: string, start: number, parse: (options: ParserOptions) => Result) {
  let failure: ReadFailure | undefined;
  for (const plugins of dialectsOf(text, path)) {
    // Babel tries a reading and throws to try another, and recording the stack is most of what that costs.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    try {
      return parse({
        plugins,
        startIndex: start,
        sourceType: 'module',
        // What Babel recovers from, such as a name declared twice, leaves the tree whole.
        errorRecovery: true,
        attachComment: false,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
      });
    } catch (error) {
      const next = failureOf(error, start);
      // The dialect that came furthest is the one that the file is written in.
      if (!failure || next.offset > failure.offset) failure = next;
      if (error instanceof RangeError) break;
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  }
  return { failure: failure ?? failureOf('Unknown syntax', start) };
}

export function failureOf(error: unknown, start: number): ReadFailure {
  if (error instanceof RangeError)
    return {
      offset: start,
      reason: 'The code is nested too deeply.',
      remedy: 'Flatten it, or add the file to "ignore".',
    };
  const position = error instanceof Error && 'pos' in error ? error.pos : undefined;
  return {
    offset: typeof position === 'number' ? position : start,
    reason: `${reasonOf(error).replace(/\.? ?\(\d+:\d+\)$/, '')}.`,
    remedy: 'Mend the syntax, or add the file to "ignore" if it is not JavaScript or TypeScript.',
  };
}

let loading: Promise<JavaScriptParser> | undefined;

export function loadParser(): Promise<JavaScriptParser> {
  loading ??= import('@babel/parser').then((module) => {
    // Split into a chunk of its own, a CommonJS package has only a default export.
    const babel = 'default' in module ? (module.default as typeof module) : module;
    return {
      program: (text, path, start = 0) =>
        attempt(text, path, start, (options) => ({ file: babel.parse(text, options) as File })),
      expression: (text, path, start = 0) =>
        attempt(text, path, start, (options) => ({ expression: babel.parseExpression(text, options) as Expression })),
    };
  });
  return loading;
}

export async function parseJavaScript(text: string, path: string, start = 0): Promise<Parsed<{ file: File }>> {
  return (await loadParser()).program(text, path, start);
}
