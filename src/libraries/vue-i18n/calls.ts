import type { Call, Reference, Value } from '../../sources/model.ts';
import { calleeName, fieldOf, isAbsent, isImportedFrom, membersOf, textOf, UNKNOWN } from '../../sources/values.ts';
import { keysOf, mergePassed, passedByName, passedIn } from '../arguments.ts';
import { mayBeUnrelated, quietly } from '../javascript/callees.ts';
import { hasReceiver, isFromTranslationModule, isGlobalName, isOwnMethod } from '../javascript/receivers.ts';
import type { FileCalls } from '../library.ts';
import type { Binding } from '../signatures.ts';
import type { Passed, Use } from '../use.ts';

export const MODULES = ['vue-i18n', 'vue-i18n/*', 'petite-vue-i18n', 'vue-i18n-bridge', 'vue-i18n-composable', '#i18n'];
export const FUNCTIONS = ['t', 'tc', 'te', 'tm'];
export const COMPONENTS = ['i18n-t', 'I18nT', 'Translation', 'i18n'];

const COUNT: Passed = { names: ['count', 'n'], open: false };
const LOCALE = /^[a-z]{2,3}(?:[-_][A-Za-z\d]{2,4})*$/;

export interface Dialect {
  /** Before version 9. */
  isOld: boolean;
}

type Meaning = Omit<Use, 'key' | 'dynamic' | 'certain' | 'offset' | 'end'>;

/** The library's own `useI18n`, imported or, as in Nuxt, not. */
export const isComposer = (callee: Reference): boolean =>
  membersOf(callee)[0] === 'useI18n' &&
  (callee.origin.kind === 'global' || isImportedFrom(callee, [...MODULES, '#imports']));

function bindingOf({ callee, args }: Call, hasComposer: boolean): Binding {
  if (calleeName(callee).startsWith('$'))
    return callee.origin.kind === 'local' && !callee.steps.length ? 'possible' : 'certain';
  if (isImportedFrom(callee, MODULES) || isComposer(callee) || isFromTranslationModule(callee)) return 'certain';
  // What `setup` returns, the template and `this` see under its own name.
  if (hasComposer && (isGlobalName(callee) || isOwnMethod(callee))) return 'certain';
  const last = callee.steps.at(-2);
  if (last?.kind !== 'call' && hasReceiver(callee, /^\$?i18n$/)) return 'certain';
  return args.length > 0 ? 'possible' : undefined;
}

/** In `t(key, size, { named: { pretty: format(size) } })`, `pretty` shows the count. */
function countTwins(count: Value | undefined, named: Value | undefined): Passed['twins'] {
  if (!count || named?.kind !== 'record') return undefined;
  return passedByName(new Map([...COUNT.names.map((name) => [name, count] as const), ...named.fields]), false).twins;
}

/** After the key come, in any order that their types allow: values, a count, a default or a locale, and options. */
function meaningOf(call: Call, name: string, { isOld }: Dialect): Meaning {
  if (name === 'te') return { asks: true };
  if (name === 'tm') return { takesGroup: true };
  const rest = call.args.slice(name === 'tc' ? 2 : 1).filter((arg) => !isAbsent(arg));
  const isText = ({ kind }: Value) => kind === 'text' || kind === 'template';
  const takesLocale = isOld || name === 'tc';
  const text = takesLocale ? undefined : rest.find((arg) => isText(arg) && !LOCALE.test(textOf(arg) ?? ''));
  const isOptions = (index: number) => index > 0 && !takesLocale && (rest[0]?.kind !== 'text' || rest[0] === text);
  const options = rest.find((arg, index) => arg.kind === 'record' && isOptions(index));
  const values = rest.filter((arg) => arg !== options && !isText(arg) && arg.kind !== 'constant');
  const [first, second] = values;
  const isCount = (arg: Value) => arg.kind === 'constant' && typeof arg.value === 'number';
  const counts = name === 'tc' || (!isOld && (rest.some(isCount) || !!second || !!fieldOf(options, 'plural')));
  const defaultText = text ?? fieldOf(options, 'default');
  const given = [first, takesLocale ? second : undefined, fieldOf(options, 'named'), fieldOf(options, 'list')];
  return {
    counts,
    passed: mergePassed(...given.map((value) => passedIn(value)), {
      names: counts ? COUNT.names : [],
      open: call.open,
      twins: countTwins(first, fieldOf(options, 'named')),
    }),
    own: defaultText && { text: textOf(defaultText), isDefault: true },
    ...(isOld && name === 't' && { takesGroup: 'maybe' }),
  };
}

/** Named slots fill named placeholders, and the other children numbered ones. */
function slotsOf({ named, children = [], open }: Call): Passed {
  const slots = [...named.keys()].filter((name) => name.startsWith('#')).map((name) => name.slice(1));
  const places = children.flatMap(
    ({ value }) => (value.kind === 'element' && textOf(value.call.named.get('place'))) || [],
  );
  const own = { names: [...slots, ...places, ...children.map((_, index) => String(index))], open };
  // In JSX the slots are an object, given as the only child.
  const inJsx = children.flatMap(({ value }) => (value.kind === 'record' ? [passedIn(value)] : []));
  const others = ['places', 'v-slots'].map((name) => passedIn(named.get(name)));
  return mergePassed(own, ...inJsx, ...others, ...(named.has('plural') ? [COUNT] : []));
}

/** `list[0]` and `group['Any name.']` are steps of a path. In a sentence, other brackets are text. */
function withPlainSteps(key: string): string {
  const path = key
    .replace(/\.?\[(["'])([^[\]]+)\1\]/g, '.$2')
    .replace(/^\.(?=.)/, (dot) => (key.startsWith(dot) ? dot : ''));
  return /\s/.test(key) ? path : path.replace(/\[([^[\]]+)\]/g, '.$1').replace(/\[['"]?$/, '.');
}

function usesOfKey(key: Value | undefined, { offset, end }: Call, binding: Binding, meaning: Meaning): Use[] {
  return keysOf(key).map((part) => ({
    ...meaning,
    ...part,
    key: withPlainSteps(part.key),
    certain: binding === 'certain' && !part.dynamic,
    ...(binding === 'possible' && { unseenScope: true }),
    offset,
    end,
  }));
}

function usesOfCall(call: Call, hasComposer: boolean, dialect: Dialect): Use[] {
  const { form, callee, args, named } = call;
  const name = calleeName(callee).replace(/^\$/, '');
  const [first] = args;
  if (form === 'element') {
    const key = named.get('keypath') ?? (name === 'i18n' ? named.get('path') : undefined);
    if (!COMPONENTS.includes(name) || (!key && !call.open)) return [];
    return usesOfKey(key ?? UNKNOWN, call, 'certain', { passed: slotsOf(call), counts: named.has('plural') });
  }
  if (form === 'directive' && name === 't') {
    const counts = !!(fieldOf(first, 'choice') ?? fieldOf(first, 'plural'));
    const open = first?.kind === 'record' && first.open;
    const passed = mergePassed(passedIn(fieldOf(first, 'args')), { names: counts ? COUNT.names : [], open });
    return usesOfKey(fieldOf(first, 'path') ?? first, call, 'certain', { passed, counts });
  }
  const binding = form === 'function' && FUNCTIONS.includes(name) ? bindingOf(call, hasComposer) : undefined;
  if (!binding) return [];
  const uses = usesOfKey(first, call, binding, meaningOf(call, name, dialect));
  return binding === 'possible' && mayBeUnrelated(callee) ? quietly(uses, call) : uses;
}

export function usesIn({ calls }: FileCalls, dialect: Dialect): Use[] {
  const hasComposer = calls.some(({ callee }) => isComposer(callee));
  return calls.flatMap((call) => usesOfCall(call, hasComposer, dialect));
}
