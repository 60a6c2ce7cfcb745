import type { Call, Value } from '../sources/model.ts';
import { calleeName, isAbsent, membersOf, UNKNOWN } from '../sources/values.ts';
import { keysOf, passedIn } from './arguments.ts';
import { isOwnMethod } from './javascript/receivers.ts';
import { defineLibrary } from './library.ts';
import type { Passed, Use } from './use.ts';

const PREFIX = 'translate.';

function usesOfKey(key: Value | undefined, { offset, end }: Call, certain: boolean, passed?: Passed): Use[] {
  return keysOf(key).map((part) => ({ ...part, certain: certain && !part.dynamic, passed, offset, end }));
}

/** `$0` fills `{0}`. */
function usesOfKeys(fields: ReadonlyMap<string, Value>, given: Passed, call: Call): Use[] {
  const passed = { names: given.names.map((name) => name.replace('$', '')), open: given.open };
  const plural = fields.get('pluralKey');
  // Old templates bind a key with `keyBinding`.
  const keys = [fields.get('key') ?? UNKNOWN, ...(isAbsent(plural) ? [] : [plural])];
  return keys.flatMap((key) => usesOfKey(key, call, true, passed));
}

function usesOfCall(call: Call): Use[] {
  const { callee, args, offset } = call;
  const [first] = args;
  if (call.form === 'property') {
    const key = /^(?:controller\.|view\.)?translate\.(.+)/.exec(membersOf(callee).join('.'))?.[1];
    const isOurs = key !== undefined && callee.origin.kind !== 'parameter';
    return isOurs ? usesOfKey({ kind: 'text', text: key, offset }, call, true) : [];
  }
  switch (calleeName(callee)) {
    case 'sl-translate':
    case 'SlTranslate': {
      const fields = new Map([...call.named].map(([name, value]) => [name.replace(/^@/, ''), value]));
      const names = [...fields.keys()]
        .filter((name) => name.startsWith('$'))
        .map((name) => name.replace(/Binding$/, ''));
      return usesOfKeys(fields, { names, open: false }, call);
    }
    case 'translateKey': {
      if (first?.kind !== 'record') return usesOfKey(UNKNOWN, call, false);
      const given = passedIn(first.fields.get('parameters'));
      return usesOfKeys(first.fields, { ...given, open: given.open || first.open }, call);
    }
    case 'getKeyValue':
      return usesOfKey(first, call, true);
    case 'translate':
      return isOwnMethod(callee) && args.length === 1 && first?.kind !== 'constant' ? usesOfKey(first, call, true) : [];
    case 'get':
      return keysOf(first)
        .filter(({ key }) => key.startsWith(PREFIX))
        .map(({ key, dynamic }) => ({
          key: key.slice(PREFIX.length),
          dynamic,
          certain: isOwnMethod(callee) && !dynamic,
          offset,
          end: call.end,
        }));
    default:
      return [];
  }
}

export const slEmberTranslate = defineLibrary({
  id: 'sl-ember-translate',
  packages: { npm: ['sl-ember-translate'] },
  fileNames: 'merged',
  flatKeys: true,
  syntax: 'sl-ember-translate',
  interest: {
    names: new Set(['sl-translate', 'SlTranslate', 'translateKey', 'getKeyValue', 'translate', 'get']),
    modules: [],
  },
  usesIn: (file) => file.calls.flatMap(usesOfCall),
});
