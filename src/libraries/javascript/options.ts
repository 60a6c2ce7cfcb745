import { objectsWith } from '../../sources/javascript/objects.ts';
import type { Call, Value } from '../../sources/model.ts';
import { fieldOf, textOf } from '../../sources/values.ts';
import type { ProjectView } from '../library.ts';

const MODULE = /\.[cm]?[jt]sx?$/;
const TEST =
  /(?:^|\/)(?:__\w+__|tests?|e2e|cypress|\.storybook)\/|[.-](?:test|spec|stories)\.|(?:^|\/)(?:setupTests|(?:jest|vitest)\.setup)\./;
const MOST_FILES = 60;

/** The calls of the files that run in the product. Tests set libraries up in their own ways. */
export const productCalls = ({ files }: ProjectView): Call[] =>
  files.flatMap(({ path, calls, family }) => (family === 'javascript' && !TEST.test(path) ? calls : []));

/** The object literals with one of these fields, in the modules whose path matches. Those nearest the root come first. */
export async function optionsInFiles(
  project: ProjectView,
  pattern: RegExp,
  names: readonly string[],
): Promise<Value[]> {
  const paths = project.paths
    .filter((path) => pattern.test(path) && MODULE.test(path) && !TEST.test(path))
    .sort((a, b) => a.split('/').length - b.split('/').length)
    .slice(0, MOST_FILES);
  const found = await Promise.all(
    paths.map(async (path) => objectsWith(names, (await project.readText(path)) ?? '', path)),
  );
  return found.flat();
}

/** What each of several option objects gives at a path. */
export const optionValues = (options: readonly Value[], ...path: string[]): Value[] =>
  options.flatMap((record) => path.reduce<Value | undefined>(fieldOf, record) ?? []);

export const optionText = (options: readonly Value[], ...path: string[]): string | undefined =>
  optionValues(options, ...path)
    .map(textOf)
    .find((text) => text !== undefined);

/** The attributes of an element as one object, or else a call's first argument. */
export const optionsOf = (call: Call): Value | undefined =>
  call.form === 'element' ? { kind: 'record', fields: call.named, open: call.open } : call.args[0];

/** The names in objects of values that every message gets. `open`: there may be more. */
export function sharedNames(values: readonly Value[]): { names: string[]; open: boolean } {
  return {
    names: values.flatMap((value) => (value.kind === 'record' ? [...value.fields.keys()] : [])),
    open: values.some((value) => value.kind !== 'record' || value.open),
  };
}
