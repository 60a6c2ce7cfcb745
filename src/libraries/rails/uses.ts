import type { Call, Value } from '../../sources/model.ts';
import { alternativesOf, calleeName, concatenate, fieldOf, isAbsent, membersOf, textOf } from '../../sources/values.ts';
import { type KeyPart, keysOf, mergePassed, passedByName, passedIn } from '../arguments.ts';
import type { FileCalls } from '../library.ts';
import type { Use } from '../use.ts';
import { actionOf, classAt, lazyScopes, type Unsettled } from './lazy-scopes.ts';

export const TRANSLATORS = ['t', 't!', 'translate', 'translate!', 'exists?'];
export const SUBJECT_READERS = ['mail', 'default_i18n_subject'];
/** They take their wording from the keys under their `scope`. */
export const SCOPE_READERS = ['time_ago_in_words', 'distance_of_time_in_words', 'distance_of_time_in_words_to_now'];

const OPTIONS =
  /^(?:cascade|deep_interpolation|default|exception_handler|fallback|raise|resolve|scope|separator|skip_interpolation|throw|locale)$/;
const HAS_HELPERS = /(?:^|\/)(?:views|controllers|helpers|mailers|components)\/|\.(?:erb|rhtml)$/;

/** `backend` is I18n itself, `helper` is Rails' own, which knows lazy keys, and `wrapped` may add any scope. */
function receiverOf(
  { callee, under = [] }: Call,
  path: string,
  { wrappers }: Unsettled,
): 'backend' | 'helper' | 'wrapped' {
  const owner = membersOf(callee).slice(0, -1).join('.');
  if (callee.origin.kind === 'global' && owner === 'I18n') return 'backend';
  if (!/^(?:global|this)$/.test(callee.origin.kind) || under.some((head) => head.includes('with_options')))
    return 'wrapped';
  if (/(?:^|\.)(?:helpers|h|view_context)$/.test(owner)) return 'helper';
  return owner === '' && HAS_HELPERS.test(path) && !wrappers.has(classAt(path)?.scope ?? '') ? 'helper' : 'wrapped';
}

export const railsUses = (unsettled: Unsettled) => (file: FileCalls) =>
  file.calls.flatMap((call): Use[] => {
    const name = calleeName(call.callee);
    if (SUBJECT_READERS.includes(name)) return subjectUses(call, file.path, unsettled);
    if (SCOPE_READERS.includes(name)) return groupUses(call);
    return TRANSLATORS.includes(name) ? translationUses(call, file.path, unsettled) : [];
  });

function translationUses(call: Call, path: string, unsettled: Unsettled): Use[] {
  const receiver = receiverOf(call, path, unsettled);
  const asks = calleeName(call.callee) === 'exists?';
  if (asks && receiver !== 'backend') return [];
  const { options, open } = optionsOf(call, asks);
  const scope = scopeOf(options.get('scope'));
  const defaults = defaultsOf(options.get('default'));
  const lazy =
    receiver === 'helper' && (call.callee.steps.length === 1 || path.includes('views/'))
      ? lazyScopes(path, call, unsettled)
      : undefined;

  /** The keys that are tried for one, in order; `unseen` where what stands before them is not known. */
  const locate = (part: KeyPart, prefix: KeyPart): { parts: KeyPart[]; unseen: boolean } => {
    const isLazy = part.key.startsWith('.') && receiver !== 'backend';
    const isScopeUnknown = prefix.dynamic && normalized(prefix.key) === '';
    if (isScopeUnknown || (isLazy && !lazy)) return { parts: [{ ...part, key: normalized(part.key) }], unseen: true };
    const parts = (isLazy && lazy ? lazy : ['']).map((base): KeyPart => {
      if (!prefix.dynamic) return { ...part, key: normalized(`${prefix.key}.${base}.${part.key}`) };
      const suffix = part.dynamic?.suffix ?? `.${normalized(part.key)}`;
      return { key: normalized(prefix.key), dynamic: { kind: 'template_interpolation', suffix } };
    });
    return { parts, unseen: receiver === 'wrapped' || (open && !part.key.includes('.') && !options.has('scope')) };
  };

  const values = passedByName(new Map([...options].filter(([name]) => !OPTIONS.test(name) || name === 'locale')), open);
  const shared = {
    asks,
    counts: options.has('count'),
    // Any key may name a group, which the code then reads as a hash. What a tag prints must be a text.
    takesGroup: call.under?.includes('<%=') ? undefined : ('maybe' as const),
    passed: asks ? undefined : call.formattedWith ? mergePassed(values, passedIn(call.formattedWith)) : values,
    offset: call.offset,
    end: call.end,
  };
  const isSure = !open && !defaults.isOptional && !options.has('separator');
  const [subject = call.open ? ({ kind: 'unknown' } as const) : undefined] = call.args;
  const keys = subject?.kind === 'list' ? subject.items.flatMap((item) => keysOf(item)) : keysOf(subject);

  return scope.flatMap((prefix) =>
    keys.flatMap((key): Use[] => {
      if (receiver === 'wrapped' && key.dynamic && !key.key && call.callee.steps.length > 1) return [];
      const chain = [key, ...defaults.keys].flatMap((part) => {
        const { parts, unseen } = locate(part, prefix);
        return parts.map((located) => ({ ...located, unseenScope: unseen }));
      });
      // A lone dot asks for the whole tree.
      const certain = isSure && chain.every((part) => !part.dynamic && !part.unseenScope && part.key !== '');
      return chain.map((part, index) =>
        index === 0
          ? { ...shared, ...part, certain, own: defaults.own, fallbacks: chain.slice(1).map(({ key }) => ({ key })) }
          : { ...shared, ...part, certain: false, dynamic: part.dynamic && { ...part.dynamic, intended: true } },
      );
    }),
  );
}

/** I18n drops the empty steps of a key. A dot at the end belongs to a dynamic key's prefix. */
const normalized = (key: string): string => key.replace(/\.{2,}/g, '.').replace(/^\./, '');

function optionsOf(call: Call, asks: boolean): { options: Map<string, Value>; open: boolean } {
  const hash = asks ? undefined : call.args[1];
  if (hash?.kind !== 'record') return { options: call.named, open: call.open || hash !== undefined };
  return { options: new Map([...hash.fields, ...call.named]), open: call.open || hash.open };
}

function scopeOf(scope: Value | undefined): KeyPart[] {
  if (!scope) return [{ key: '' }];
  const dot: Value = { kind: 'text', text: '.', offset: 0 };
  return alternativesOf(scope).flatMap((option) => {
    if (isAbsent(option) || textOf(option) === '') return [{ key: '' }];
    if (option.kind !== 'list') return keysOf(option);
    const steps: Value[] = [...option.items, ...(option.open ? [{ kind: 'unknown' } as const] : [])];
    return keysOf(
      concatenate(
        steps.flatMap((step) => [dot, step]),
        0,
      ),
    );
  });
}

/** A symbol is another key to try, and a string is a text. With nil or an empty one, the key is meant to be optional. */
function defaultsOf(given: Value | undefined): { keys: KeyPart[]; own?: Use['own']; isOptional: boolean } {
  const items = given?.kind === 'list' && given.items.length > 0 ? given.items : given ? [given] : [];
  const symbols = items.filter((item) => item.kind === 'text' && item.symbol);
  const last = items.find((item) => !symbols.includes(item));
  const text = textOf(last);
  return {
    keys: symbols.flatMap((symbol) => keysOf(symbol)),
    own: last && { text, isDefault: true },
    isOptional: last !== undefined && (last.kind === 'constant' || last.kind === 'list' || text === ''),
  };
}

function groupUses({ named, args, offset, end }: Call): Use[] {
  return scopeOf(named.get('scope') ?? fieldOf(args.at(-1), 'scope')).flatMap(({ key, dynamic }): Use[] =>
    key === '' || dynamic ? [] : [{ key: normalized(key), certain: false, takesGroup: true, offset, end }],
  );
}

/** A mail with no subject of its own takes `<mailer>.<action>.subject`, and does without where there is none. */
function subjectUses(call: Call, path: string, unsettled: Unsettled): Use[] {
  const { origin, steps } = call.callee;
  if (
    !/(?:^|\/)mailers\//.test(path) ||
    origin.kind !== 'global' ||
    steps.length > 1 ||
    textOf(call.named.get('subject'))
  )
    return [];
  const scope = classAt(path)?.scope;
  const action = actionOf(call);
  const use = { certain: false, passed: { names: [], open: true }, offset: call.offset, end: call.end };
  if (scope === undefined || unsettled.classes.has(scope)) return [{ ...use, key: 'subject', unseenScope: true }];
  if (action !== undefined) return [{ ...use, key: `${scope}.${action}.subject` }];
  return [
    { ...use, key: `${scope}.`, dynamic: { kind: 'template_interpolation', suffix: '.subject', intended: true } },
  ];
}
