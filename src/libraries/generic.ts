import type { Call, Reference, Value } from '../sources/model.ts';
import { calleeName, fieldOf, isAbsent, membersOf, textOf, UNKNOWN } from '../sources/values.ts';
import { keysOf, mergePassed, passedByName, passedIn } from './arguments.ts';
import { isNamedLikeT, isOwnModule, mayBeUnrelated, quietly, soundsLikeI18n } from './javascript/callees.ts';
import { productCalls } from './javascript/options.ts';
import { isSentence, usesSentenceKeys } from './javascript/sentences.ts';
import { defineLibrary } from './library.ts';
import type { Use } from './use.ts';

const LOCALE = /^[a-z]{2}(?:[-_][A-Za-z]{2,4})?$/;
/** The options under which some libraries take the values. */
const HOLDS_VALUES = ['values', 'args', 'params', 'variables'];
const FORMS = ['zero', 'one', 'two', 'few', 'many', 'other', 'plural'];

/** Whether all says that the callee is the project's way to translate. */
function isTranslator(callee: Reference): boolean {
  const { origin, written } = callee;
  const owners = [...membersOf(callee).slice(0, -1), ...written.split('.').slice(0, -1)];
  const isNamedSo = owners.some(soundsLikeI18n) || (origin.kind === 'import' && soundsLikeI18n(origin.module));
  if (calleeName(callee) === 'translate') return isNamedSo;
  if (mayBeUnrelated(callee)) return false;
  if (isNamedSo) return true;
  if (origin.kind === 'import') return isOwnModule(origin.module);
  if (owners.some((name) => /^use[A-Z]/.test(name))) return true;
  return owners.every((name) => /^(?:this|props|context|ctx|req|window)$/.test(name));
}

/** `useTexts('cart')` plainly gives its `t` a scope, though we cannot tell how. */
const isGivenScope = ({ steps }: Reference): boolean =>
  steps.some((step) => step.kind === 'call' && step.args.some((value) => !LOCALE.test(textOf(value) ?? 'en')));

function usesAt(call: Call, key: Value | undefined, details: Partial<Use>, sentenceKeys: boolean): Use[] {
  return keysOf(key ?? (call.open ? UNKNOWN : undefined)).map((part) => ({
    ...part,
    ...details,
    certain: !part.dynamic && !details.unseenScope,
    own: details.own ?? (!part.dynamic && isSentence(part.key, sentenceKeys) ? { text: part.key } : undefined),
    offset: call.offset,
    end: call.end,
  }));
}

/** Libraries put a plural's form behind its key in several ways: `item_other`, `item#other`, `item_plural`. */
function withPluralKeys(use: Use): Use[] {
  if (use.dynamic || !use.passed?.names.includes('count')) return [use];
  const fallbacks = ['#other', '_other', '_plural'].map((suffix) => ({ key: use.key + suffix }));
  const forms = ['#', '_'].flatMap((joint) =>
    FORMS.map((form) => ({ ...use, key: use.key + joint + form, certain: false })),
  );
  return [{ ...use, fallbacks }, ...forms];
}

function usesOfCall(call: Call, sentenceKeys: boolean): Use[] {
  const [key, ...rest] = call.args;
  const records = rest.filter(({ kind }) => kind === 'record');
  const named = records.flatMap((record) => fieldOf(record, 'defaultValue') ?? fieldOf(record, 'default') ?? []);
  // A text after the key may be a default or a value: it is taken for both.
  const defaultText = named[0] ?? rest.find(({ kind }) => kind === 'text');
  const open = call.open || call.formattedWith !== undefined;
  const nested = records.flatMap((record) => HOLDS_VALUES.flatMap((name) => fieldOf(record, name) ?? []));
  const passed = mergePassed(...[...rest, ...nested].map((value) => passedIn(value)), { names: [], open });
  const details = {
    own: defaultText && { text: textOf(named[0]), isDefault: true },
    counts: passed.open || passed.names.includes('count'),
    passed,
    unseenScope: isGivenScope(call.callee) || undefined,
  };
  const uses = usesAt(call, key, details, sentenceKeys).flatMap(withPluralKeys);
  return isTranslator(call.callee) ? uses : quietly(uses, call);
}

function usesOfTrans(call: Call, sentenceKeys: boolean): Use[] {
  const key = call.named.get('i18nKey');
  if (!key) return [];
  const passed = mergePassed(passedByName(call.named, call.open), passedIn(call.named.get('values')));
  const hasText = (call.children?.length ?? 0) > 0 || !isAbsent(call.named.get('defaults'));
  const details = {
    own: hasText ? { isDefault: true } : undefined,
    counts: passed.names.includes('count'),
    passed: { ...passed, open: passed.open || hasText },
    tags: { names: passed.names, open: true },
  };
  return usesAt(call, key, details, sentenceKeys);
}

function usesOf(call: Call, sentenceKeys: boolean): Use[] {
  if (call.form === 'element') return calleeName(call.callee) === 'Trans' ? usesOfTrans(call, sentenceKeys) : [];
  return (call.form === 'function' || call.form === 'tagged') && isNamedLikeT(call.callee)
    ? usesOfCall(call, sentenceKeys)
    : [];
}

export const generic = defineLibrary({
  id: 'generic',
  packages: {},
  inheritsFromParent: true,
  syntax: 'generic',
  hasUnknownStyle: true,
  plurals: 'category-groups',
  interest: { names: new Set(['t', '$t', 'translate', 'Trans']), modules: [] },
  usesIn: ({ calls }) => calls.flatMap((call) => usesOf(call, false)),
  async adapt(project) {
    const sentenceKeys = usesSentenceKeys(productCalls(project));
    const has = (...names: string[]) => names.some((name) => project.dependency(name) !== undefined);
    return {
      fillsFromKeys: has('@jsverse/transloco', '@ngneat/transloco'),
      ownsKey: has('react-admin', 'ra-core') ? (key) => /^(?:ra|resources)\./.test(key) : undefined,
      usesIn: ({ calls }) => calls.flatMap((call) => usesOf(call, sentenceKeys)),
    };
  },
});
