import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import type { $ZodIssue } from 'zod/v4/core';
import english from 'zod/v4/locales/en.js';
import { CannotRun } from '../support/errors.ts';
import { nearest } from '../support/nearest.ts';
import type { TextFile } from '../support/text-file.ts';
import { configSchema, type Vocabulary } from './schema.ts';
import type { Config } from './settings.ts';

type Path = (string | number)[];

const LISTS = ['catalogs', 'library', 'sources', 'ignore'];

/** Reads and validates the configuration that stands at `under` in a file. */
export function parseConfig(file: TextFile, under: Path, vocabulary: Vocabulary): Config {
  const place = (offset: number) => `${file.path}:${file.positionOf(offset).line}`;
  const errors: ParseError[] = [];
  const root = treeOf(file, errors);
  const node = root && findNodeAtLocation(root, under);
  if (errors[0] || !node) {
    const cause = errors[0]
      ? printParseErrorCode(errors[0].error)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase()
      : 'no value';
    throw new CannotRun(
      `${place(errors[0]?.offset ?? 0)}: this is not JSON (${cause}). Mend it, or write {} for the defaults.`,
    );
  }

  const schema = configSchema(vocabulary);
  const result = schema.safeParse(getNodeValue(node), { error: english().localeError, reportInput: true });
  if (result.success) return withLists(result.data) as Config;

  const keysAt = (path: Path): readonly string[] => {
    if (path.at(-1) === 'rules') return vocabulary.rules;
    return path.at(-2) === 'allow'
      ? ['rule', 'key', 'locale', 'translation', 'reason']
      : [...Object.keys(schema.shape), ...(path.length ? ['root'] : [])];
  };
  const lines = result.error.issues.flatMap((issue) => explain(issue, [], keysAt));
  throw new CannotRun(
    lines.map(({ path, text }) => `${place((findNodeAtLocation(node, path) ?? node).offset)}: ${text}`).join('\n'),
  );
}

function treeOf({ path, text }: TextFile, errors: ParseError[]): Node | undefined {
  try {
    return parseTree(text, errors, { allowTrailingComma: true });
  } catch (error) {
    throw error instanceof RangeError
      ? new CannotRun(`${path}:1: it is nested too deeply to be a configuration.`)
      : error;
  }
}

function explain(
  issue: $ZodIssue,
  outer: Path,
  keysAt: (path: Path) => readonly string[],
): { path: Path; text: string }[] {
  const path = [...outer, ...issue.path.filter((step) => typeof step !== 'symbol')];
  const name = path.length ? `"${path.join('.')}"` : 'the configuration';
  if (issue.code === 'unrecognized_keys') {
    const noun = path.at(-1) === 'rules' ? 'rule' : 'key';
    return issue.keys.map((key) => ({
      path: [...path, key],
      text: `unknown ${noun} "${key}". Did you mean "${nearest(key, keysAt(path))}"?`,
    }));
  }
  if (issue.code === 'invalid_union') {
    return (issue.errors[Array.isArray(issue.input) ? 0 : 1] ?? []).flatMap((inner) => explain(inner, path, keysAt));
  }
  if (issue.code === 'invalid_value' && typeof issue.input === 'string') {
    const meant = nearest(issue.input, issue.values.map(String));
    return [{ path, text: `${name} cannot be "${issue.input}". Did you mean "${meant}"?` }];
  }
  return [{ path, text: `${name} is not valid. ${issue.message}.` }];
}

/** Turns the settings that take one value or several into lists. */
function withLists(settings: object): object {
  return Object.fromEntries(
    Object.entries(settings).map(([key, value]) => {
      if (key === 'projects') return [key, value.map(withLists)];
      return [key, LISTS.includes(key) ? [value].flat() : value];
    }),
  );
}
