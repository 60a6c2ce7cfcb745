import type { Reference, Value } from '../../sources/model.ts';
import {
  alternativesOf,
  calleeName,
  fieldOf,
  isAbsent,
  isImportedFrom,
  membersOf,
  UNKNOWN,
} from '../../sources/values.ts';
import { isNamedLikeT, lastMemberOf, ownerOf, producerOf } from '../javascript/callees.ts';
import { namespacesIn, type Options } from './options.ts';

export const MODULES = [
  'i18next',
  'react-i18next',
  'react-i18next/*',
  'next-i18next',
  'next-i18next/*',
  'i18next-vue',
  'astro-i18next',
  'astro-i18next/*',
  'gatsby-plugin-react-i18next',
];

/** What a `t` brings to each of its calls. */
export interface Translator {
  /** It is i18next's, and all that it carries is known. */
  seen: boolean;
  /** Empty for the default ones; absent where they are not known. */
  namespaces?: readonly string[];
  /** All that its hook was given. A selector's first step may name one. */
  loaded?: readonly string[];
  keyPrefix?: Value;
}

export const PLAIN: Translator = { seen: true, namespaces: [] };
export const UNSEEN: Translator = { seen: false };

const INSTANCE_NAME = /^\$?i18n(?:ext)?(?:Instance)?$/i;

/** Whether it is an i18next instance, whose `t` has the default namespace and no prefix. */
function isInstance(reference: Reference, options: Options): boolean {
  const { origin, steps, written } = reference;
  const producer = producerOf(reference);
  if (producer) return isImportedFrom(reference, MODULES) && /^(?:use|createInstance|getI18n)$/.test(producer.name);
  if (isImportedFrom(reference, MODULES))
    return steps.length === 0 || /^(?:i18n|i18next|1)$/.test(lastMemberOf(reference) ?? '');
  if (origin.kind === 'parameter')
    return options.hasMiddleware && /^req(?:uest)?$/.test(origin.name ?? '') && steps.length <= 1;
  if (origin.kind !== 'import' && origin.kind !== 'global') return false;
  return steps.every(({ kind }) => kind === 'member') && INSTANCE_NAME.test(lastMemberOf(reference) ?? written);
}

function scoped(namespace: Value | undefined, keyPrefix: Value | undefined, searchesAll: boolean): Translator {
  const given = namespace ? alternativesOf(namespace) : [];
  const searched = given.map((value) =>
    value.kind === 'list' && !searchesAll ? (value.items[0] ?? (value.open ? UNKNOWN : value)) : value,
  );
  // One branch names a namespace and another leaves it to the default.
  const isMixed = given.length > 1 && given.some(isAbsent);
  const namespaces = isMixed ? undefined : namespacesIn(searched)?.filter((name) => name !== '');
  return {
    seen: true,
    namespaces,
    loaded: namespacesIn(given),
    keyPrefix: isAbsent(keyPrefix) ? undefined : keyPrefix,
  };
}

function fromHook([namespace, settings]: Value[], options: Options): Translator {
  if (!isAbsent(settings) && (settings?.kind !== 'record' || settings.open)) return UNSEEN;
  const searchesAll = options.searchesAllNamespaces || fieldOf(settings, 'nsMode') !== undefined;
  return scoped(namespace, fieldOf(settings, 'keyPrefix'), searchesAll);
}

/** Undefined where the reference is no `t` at all. */
export function translatorOf(callee: Reference, options: Options): Translator | undefined {
  const producer = producerOf(callee);
  if (producer?.name === 'getFixedT') {
    const [, namespace, keyPrefix] = producer.args;
    return producer.callee.steps.length > 0 ? scoped(namespace, keyPrefix, true) : UNSEEN;
  }
  if (producer?.name === 'init' && isImportedFrom(callee, MODULES)) return PLAIN;

  const name = lastMemberOf(callee);
  if (name === 't' || name === '0') {
    const owner = ownerOf(callee);
    const hook = producerOf(owner);
    if (hook && /^use(?:Translation|I18next)$/.test(hook.name))
      return isImportedFrom(callee, MODULES) ? fromHook(hook.args, options) : UNSEEN;
    if (name === 't' && isInstance(owner, options)) return PLAIN;
  }
  return isNamedLikeT(callee) ? UNSEEN : undefined;
}

/** The translator behind `i18n.exists`. */
export function askerOf(callee: Reference, options: Options): Translator | undefined {
  if (calleeName(callee) !== 'exists') return undefined;
  const owner = ownerOf(callee);
  if (isInstance(owner, options)) return PLAIN;
  return [...membersOf(owner), owner.written].some((name) => INSTANCE_NAME.test(name)) ? { seen: true } : undefined;
}
