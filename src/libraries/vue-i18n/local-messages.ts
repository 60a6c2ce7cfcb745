import { embeddedReader } from '../../sources/javascript/embedded.ts';
import type { Call, Value } from '../../sources/model.ts';
import { closingBracket } from '../../sources/templates/code-scanner.ts';
import { calleeName, fieldOf, textOf, UNKNOWN } from '../../sources/values.ts';
import { TextFile } from '../../support/text-file.ts';
import type { FileCalls, ProjectView } from '../library.ts';
import { isComposer } from './calls.ts';

// Messages that are written in the code and not in a catalog. Each value here is one locale's tree of messages.

const COMPONENT_OPTION = /^[ \t]*(?:export default ?\{ ?)?i18n(?:: ?(\{|[\w$]+,?\r?$)|,\r?$)/m;
const OUTSIDE_BLOCK = /<i18n\s[^>]{0,200}\bsrc=/;

function treesIn(options: Value | undefined): Value[] {
  if (!options) return [];
  if (options.kind !== 'record' || options.open) return [UNKNOWN];
  return ['messages', 'sharedMessages']
    .flatMap((name) => options.fields.get(name) ?? [])
    .flatMap((byLocale) => (byLocale.kind === 'record' && !byLocale.open ? [...byLocale.fields.values()] : [UNKNOWN]));
}

/** What a component's `t` looks in before the shared catalog. */
export async function localMessagesOf({ path, calls }: FileCalls, project: ProjectView): Promise<Value[]> {
  const composers = calls.filter(({ callee }) => isComposer(callee) && calleeName(callee) === 'useI18n');
  const trees = composers.flatMap(({ args: [options] }) =>
    textOf(fieldOf(options, 'useScope')) === 'parent' ? [UNKNOWN] : treesIn(options),
  );
  const text = (await project.readText(path)) ?? '';
  if (OUTSIDE_BLOCK.test(text)) return [UNKNOWN];
  const option = COMPONENT_OPTION.exec(text);
  // An app is given its instance under the same name.
  if (!option || (option[1] !== '{' && !path.endsWith('.vue'))) return trees;
  if (option[1] !== '{') return [UNKNOWN];
  const offset = option.index + option[0].length - 1;
  const reader = await embeddedReader(new TextFile(path, text), { names: new Set(), modules: [] }, { dialect: 'ts' });
  const code = { text: text.slice(offset, closingBracket(text, offset) + 1), offset };
  return [...trees, ...treesIn(reader.addExpression(code)?.value() ?? UNKNOWN)];
}

/** The literal messages that a call adds for the whole app. What it adds from a file is that file's catalog. */
export function messagesAddedBy({ callee, args }: Call): Value[] {
  const name = calleeName(callee);
  const trees = /^(?:merge|set)LocaleMessage$/.test(name)
    ? args.slice(1, 2)
    : name === 'createI18n'
      ? treesIn(args[0])
      : [];
  return trees.filter(({ kind }) => kind === 'record');
}

/** Whether a tree has the key. `maybe`: the way to it leads through something that is not known. */
export function lookUp(tree: Value, key: string): boolean | 'maybe' {
  if (fieldOf(tree, key)) return true;
  let node = tree;
  for (const step of key.split('.')) {
    if (node.kind === 'text') return false;
    if (node.kind !== 'record') return 'maybe';
    const next = node.fields.get(step);
    if (!next) return node.open && 'maybe';
    node = next;
  }
  return true;
}
