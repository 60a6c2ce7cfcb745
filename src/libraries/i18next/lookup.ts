import type { Call, Value } from '../../sources/model.ts';
import { alternativesOf, concatenate, isAbsent, textOf, UNKNOWN } from '../../sources/values.ts';
import { unique } from '../../support/collections.ts';
import { type KeyPart, keysOf } from '../arguments.ts';
import { withFallbacks } from '../javascript/callees.ts';
import { isSentence } from '../javascript/sentences.ts';
import type { Use } from '../use.ts';
import { namespacesIn, type Options } from './options.ts';
import type { Translator } from './translators.ts';

/** What a call or a `<Trans>` asks for. */
export interface Request {
  call: Call;
  translator: Translator;
  key: Value | undefined;
  /** i18next's own options among those of the call. */
  settings: ReadonlyMap<string, Value>;
  /** There may be more settings. */
  open: boolean;
  /** The key is made of the text itself. */
  isText?: boolean;
  details: Pick<Use, 'own' | 'counts' | 'passed' | 'tags' | 'asks' | 'takesGroup'>;
}

interface Place extends KeyPart {
  /** Empty for the default ones; absent for any. */
  namespaces?: readonly string[];
}

/** The uses behind a request, in the order in which i18next tries its keys. */
export function usesFor(request: Request, options: Options): Use[] {
  const branches = request.key ? alternativesOf(request.key) : [];
  const lists = branches.filter((branch) => branch.kind === 'list');
  const singles = branches.filter((branch) => branch.kind !== 'list');
  const keysIn = (value: Value | undefined) => keysOf(value && prefixed(value, request, options));
  const rows = [
    ...(lists.length > 0 && singles.length === 0
      ? []
      : keysIn({ kind: 'choice', options: singles }).map((key) => [key])),
    ...lists.map(({ items, open }) => (open ? [...items, UNKNOWN] : items).flatMap(keysIn)),
  ];
  return rows.flatMap((row) => {
    const [first, ...others] = row.flatMap((key) => candidatesFor(key, request, options));
    return first ? withFallbacks(first, others) : [];
  });
}

const text = (value: string): Value => ({ kind: 'text', text: value, offset: 0 });

function prefixed(value: Value, request: Request, options: Options): Value {
  if (value.kind === 'choice')
    return { ...value, options: value.options.map((option) => prefixed(option, request, options)) };
  if (isAbsent(value) || textOf(value) === '') return value;
  const prefix = request.settings.get('keyPrefix') ?? request.translator.keyPrefix;
  const key = spelt(value, request, options);
  if (prefix === undefined || isAbsent(prefix) || textOf(prefix) === '') return key;
  return concatenate([spelt(prefix, request, options), text(options.keySeparator || '.'), key], 0);
}

/** A selector as the key that it stands for. */
function spelt(value: Value, { translator }: Request, options: Options): Value {
  if (value.kind !== 'selector') return value;
  const [first, ...rest] = value.path;
  const namesNamespace = rest.length > 0 && first !== undefined && translator.loaded?.slice(1).includes(first);
  const pieces = value.path.flatMap((step, index) => [
    text(index === 0 ? '' : index === 1 && namesNamespace ? options.namespaceSeparator : options.keySeparator || '.'),
    step === undefined ? UNKNOWN : text(step),
  ]);
  return concatenate(pieces, 0);
}

function candidatesFor(written: KeyPart, request: Request, options: Options): Use[] {
  const { call, translator, settings, details } = request;
  const namespace = settings.get('ns');
  const scope = namespace && !isAbsent(namespace) ? namespacesIn([namespace]) : translator.namespaces;
  const places = placesOf(written, scope, request, options);

  const uses = places.map(({ key, dynamic, namespaces }, index): Use => {
    const searched = searchedFor(namespaces, options);
    // Where one file holds a whole language, a namespace may be the first step of its keys.
    const mayBeNested = !searched && options.namespaces.length === 0;
    const isOwnText = !dynamic && (request.isText || isSentence(key, options.sentenceKeys));
    return {
      ...details,
      key,
      dynamic: dynamic && index > 0 ? { ...dynamic, intended: true } : dynamic,
      certain: translator.seen && namespaces !== undefined && !dynamic && !(mayBeNested && options.mountsResources),
      unseenScope: !translator.seen || mayBeNested || undefined,
      namespaces: searched,
      unplacedNamespaces: searched ? undefined : namespaces,
      own: details.own ?? (isOwnText ? { text: key } : undefined),
      variantPrefix: request.open ? options.contextSeparator : undefined,
      offset: call.offset,
      end: call.end,
    };
  });
  const context = settings.get('context');
  return context ? uses.flatMap((use) => withContext(use, context, options)) : uses;
}

/** Where a key as it is written may lead. The first is what i18next does; the others allow for what we cannot see. */
function placesOf(written: KeyPart, scope: Place['namespaces'], request: Request, options: Options): Place[] {
  const whole: Place = { ...written, namespaces: scope };
  const own = request.settings.get('nsSeparator');
  const separator = own ? (textOf(own) ?? '') : options.namespaceSeparator;
  const at = separator ? written.key.indexOf(separator) : -1;
  let places = [whole];
  if (at > 0) {
    const namespace = written.key.slice(0, at);
    const key = written.key.slice(at + separator.length).replaceAll(separator, options.keySeparator || '.');
    const split: Place = { ...written, key, namespaces: [namespace] };
    const start = options.keySeparator ? (written.key.split(options.keySeparator)[0] ?? '') : written.key;
    const isNatural = /[ ,?!;]/.test(options.knowsSentences ? start : start.slice(0, at + separator.length + 1));
    if (options.namespaces.includes(namespace))
      places = isNatural && !options.hasOwnSeparators ? [split, whole] : [split];
    else if (!isNatural && !request.isText && (key !== '' || written.dynamic) && separator !== options.keySeparator)
      places = [split, whole];
  } else if (separator && written.dynamic?.suffix.includes(separator) && written.key === '') {
    // In `${namespace}:title` the hole is the namespace.
    const key = written.dynamic.suffix.slice(written.dynamic.suffix.indexOf(separator) + separator.length);
    if (key !== '') places.push({ key });
  }
  if (request.open && options.namespaces.length > 1 && !written.dynamic) places.push({ key: places[0]?.key ?? '' });
  return places;
}

/** The namespaces that are searched. Undefined stands for any. */
function searchedFor(namespaces: Place['namespaces'], options: Options): readonly string[] | undefined {
  const own = namespaces?.length === 0 ? options.defaultNamespaces : namespaces;
  if (!own || !options.fallbackNamespaces) return undefined;
  const hasFile = options.namespaces.length === 0 || own.some((name) => options.namespaces.includes(name));
  if (!hasFile && (namespaces?.length === 0 || options.mountsResources)) return undefined;
  return options.fallbackNamespaces.length > 0 ? unique([...own, ...options.fallbackNamespaces]) : own;
}

/** i18next tries `friend_male` before `friend`. */
function withContext(use: Use, context: Value, { contextSeparator }: Options): Use[] {
  const contexts = alternativesOf(context).filter((value) => !isAbsent(value) && textOf(value) !== '');
  if (use.dynamic) return [{ ...use, dynamic: { ...use.dynamic, suffix: '' } }];
  if (contexts.length === 0) return [use];
  // The values and the default are meant for the variant.
  const base = {
    ...use,
    passed: use.passed && { ...use.passed, open: true },
    own: use.own?.isDefault ? { isDefault: true } : use.own,
  };
  if (contexts.some(({ kind }) => kind !== 'text'))
    return [{ ...base, passed: use.passed, variantPrefix: contextSeparator }];
  return [base, ...contexts.map((value) => ({ ...use, key: `${use.key}${contextSeparator}${textOf(value)}` }))];
}
