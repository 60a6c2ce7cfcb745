import { createHash } from 'node:crypto';
import type { Call, Reference, Value } from '../../sources/model.ts';
import { calleeName, fieldOf, isAbsent, isImportedFrom, membersOf, textOf, UNKNOWN } from '../../sources/values.ts';
import { unique } from '../../support/collections.ts';
import { keysOf, mergePassed, passedIn } from '../arguments.ts';
import { ownerOf, producerOf, withFallbacks } from '../javascript/callees.ts';
import { optionsOf } from '../javascript/options.ts';
import { isSentence } from '../javascript/sentences.ts';
import type { Use } from '../use.ts';
import { CHOICE, MessageWriter, macroCallIn, macroName } from './message.ts';

export interface Options {
  version: number;
  /** The catalogs hold a message with no id under its hash, not under its text. */
  hashesIds: boolean;
  /** A plural is stored as gettext's, under its first form. */
  gettextPlurals: boolean;
}

type Place = Pick<Use, 'offset' | 'end'>;

const unknownUse = ({ offset, end }: Place): Use => ({
  key: '',
  certain: false,
  dynamic: { kind: 'non_literal', suffix: '', intended: true },
  offset,
  end,
});

export function usesIn(calls: readonly Call[], options: Options): Use[] {
  const absorbed = new Set<number | undefined>();
  return calls.flatMap((call) => {
    if (absorbed.has(call.offset)) return [];
    // In t(i18n)`…` the inner call only picks the instance.
    const macro = macroName(call.callee) && (producerOf(call.callee)?.name ?? macroName(call.callee));
    if (!macro || macro === '_' || membersOf(call.callee).includes('i18n')) return usesAtRunTime(call);
    const uses = usesOfMacro(call, macro, new MessageWriter(absorbed), options);
    if (uses.length > 0) absorbed.add(call.offset);
    return uses;
  });
}

function usesOfMacro(call: Call, macro: string, writer: MessageWriter, options: Options): Use[] {
  const [first = UNKNOWN] = call.args;
  const isElement = call.form === 'element';
  const isDefinition = macro === 'msg' || macro === 'defineMessage';
  if (!isDefinition && macro !== 't' && macro !== 'Trans' && !CHOICE.test(macro)) return [];
  if (!isElement && macro === 't' && call.form === 'function' && first.kind !== 'record')
    return usesOfId(first, undefined, call, true);

  const descriptor = isElement ? optionsOf(call) : first.kind === 'record' ? first : undefined;
  const given = descriptor ? fieldOf(descriptor, 'message') : first;
  const written = isElement
    ? writer.component(call)
    : CHOICE.test(macro)
      ? writer.choice(macro, call.args)
      : given && writer.message(given);
  const text = written ? normalised(written, isElement, options) : textOf(given);
  // A message that is written as plain ICU gets its values where it is shown.
  const open = call.open || (isDefinition && (text === undefined || (writer.values.size === 0 && text.includes('{'))));
  const components = passedIn(fieldOf(descriptor, 'components'));
  const details = {
    passed: mergePassed({ names: [...writer.values], open }, passedIn(fieldOf(descriptor, 'values'))),
    tags: isElement
      ? {
          names: [...writer.tags, ...components.names],
          open: components.open || call.open,
          lineBreaks: writer.lineBreaks,
        }
      : undefined,
    note: textOf(fieldOf(descriptor, 'comment')),
    offset: call.offset,
    end: call.end,
  };
  const context = textOf(fieldOf(descriptor, 'context')) || undefined;
  const id = fieldOf(descriptor, 'id');
  if (id) {
    const own = text === undefined ? undefined : { text, isDefault: true };
    return keysOf(id).map((key) => ({
      ...key,
      ...details,
      certain: !key.dynamic,
      own,
      context: options.hashesIds ? undefined : context,
    }));
  }
  if (text === undefined) return [unknownUse(call)];
  const [use, ...others] = keysFor(text, context, options).map(
    (key): Use => ({ ...details, key, certain: true, own: { text }, context: options.hashesIds ? undefined : context }),
  );
  return use ? withFallbacks(use, others) : [];
}

function keysFor(text: string, context: string | undefined, options: Options): string[] {
  if (options.hashesIds) {
    const id = createHash('sha256')
      .update(`${text}\u001F${context ?? ''}`)
      .digest('base64')
      .slice(0, 6);
    const urlSafe = id.replaceAll('+', '-').replaceAll('/', '_');
    return unique(options.version >= 6 ? [urlSafe, id] : [id, urlSafe]);
  }
  const firstForm = options.gettextPlurals ? /^\{\w+, plural, \S+ \{((?:[^{}]|\{\w+\})*)\}/.exec(text)?.[1] : undefined;
  return firstForm ? [text, firstForm] : [text];
}

/** Before version 5 the macros trimmed a message and its indentation. */
function normalised(text: string, isElement: boolean, { version }: Options): string {
  if (version >= 5) return text;
  if (!isElement) return text.replace(/[\r\n]\s+/g, '\n').trim();
  return text
    .split(/([{}])/)
    .map((piece, index, pieces) => {
      const start = pieces[index - 1] === '{' ? piece.trimStart() : piece;
      return pieces[index + 1] === '}' ? start.trimEnd() : start;
    })
    .join('')
    .trim();
}

function isLinguis(callee: Reference): boolean {
  const owner = ownerOf(callee);
  const isHook = producerOf(owner)?.name === 'useLingui';
  return isImportedFrom(callee, ['@lingui/*']) || isHook || /^\$?i18n$/.test(calleeName(owner));
}

/** `i18n._(id, values, { message })`, `i18n._(descriptor)` and the `<Trans>` of @lingui/react. */
function usesAtRunTime(call: Call): Use[] {
  const name = calleeName(call.callee);
  if (call.form === 'element') {
    if (name !== 'Trans' || (!call.named.has('id') && !call.open)) return [];
    const components = passedIn(call.named.get('components'));
    const tags = { names: components.names, open: components.open || call.open };
    const uses = usesOfId(optionsOf(call) ?? UNKNOWN, undefined, call, isImportedFrom(call.callee, ['@lingui/*']));
    return uses.map((use) => ({ ...use, tags }));
  }
  const [first, values, settings] = call.args;
  if (call.form !== 'function' || (name !== '_' && name !== 't') || !first) return [];
  const isBound = isLinguis(call.callee);
  if (!isBound && call.callee.origin.kind !== 'parameter') return [];
  const fields = new Map(settings?.kind === 'record' ? settings.fields : []).set('id', first);
  const isId = first.kind !== 'record' && first.kind !== 'reference' && first.kind !== 'unknown';
  return usesOfId(isId ? { kind: 'record', fields, open: passedIn(settings).open } : first, values, call, isBound);
}

function usesOfId(descriptor: Value, values: Value | undefined, call: Call, isBound: boolean): Use[] {
  if (macroCallIn(descriptor)) return [];
  const id = descriptor.kind === 'text' ? descriptor : fieldOf(descriptor, 'id');
  if (!id) return [unknownUse(call)];
  const message = fieldOf(descriptor, 'message');
  const isOpen = call.open || (descriptor.kind === 'record' && descriptor.open);
  const passed = mergePassed(passedIn(values), passedIn(fieldOf(descriptor, 'values')), { names: [], open: isOpen });
  return keysOf(id).map(({ key, dynamic }) => ({
    key,
    // A choice between descriptors is how the library is meant to be used.
    dynamic: dynamic && { ...dynamic, intended: dynamic.kind === 'non_literal' },
    certain: isBound && !dynamic,
    own:
      !isAbsent(message) || isOpen
        ? { text: textOf(message), isDefault: true }
        : isSentence(key, false)
          ? { text: key }
          : undefined,
    passed,
    offset: call.offset,
    end: call.end,
  }));
}
