import { SECOND_T } from '../../sources/javascript/relevance.ts';
import type { Call, Reference, Value } from '../../sources/model.ts';
import { calleeName } from '../../sources/values.ts';
import type { Use } from '../use.ts';

/** The reference that is left without the last `count` steps. */
export function ownerOf(reference: Reference, count = 1): Reference {
  const steps = reference.steps.slice(0, -count);
  const written = reference.written.includes('.') ? reference.written.slice(0, reference.written.lastIndexOf('.')) : '';
  return { ...reference, steps, written };
}

export function lastMemberOf({ steps }: Reference): string | undefined {
  const last = steps.at(-1);
  return last?.kind === 'member' ? last.name : undefined;
}

/** Where a reference is the result of a call: what was called, and with what. */
export function producerOf(reference: Reference): { name: string; args: Value[]; callee: Reference } | undefined {
  const last = reference.steps.at(-1);
  if (last?.kind !== 'call') return undefined;
  const callee = { ...reference, steps: reference.steps.slice(0, -1), written: '' };
  const { origin } = reference;
  const ownName = callee.steps.length === 0 && 'name' in origin ? origin.name : undefined;
  return { name: lastMemberOf(callee) ?? ownName ?? '', args: last.args, callee };
}

/** A relative path, or one of the aliases that bundlers give a project's own folders. */
export const isOwnModule = (module: string): boolean => /^(?:[./~#$]|@\/|(?:src|app|lib|utils)\/)/.test(module);

/** Whether a module's or a variable's name says that it has to do with translation. */
export const soundsLikeI18n = (name: string): boolean => /i18n|l10n|intl|locale|lang|translat|gettext/i.test(name);

/** Whether it is named as a `t` is, wherever it may come from. */
export function isNamedLikeT(callee: Reference): boolean {
  const name = calleeName(callee);
  const { origin } = callee;
  if (origin.kind === 'parameter' && origin.type === 'TFunction' && callee.steps.length === 0) return true;
  return name === 't' || name === '$t' || name === 'translate' || SECOND_T.test(name);
}

/** Whether the name could as well be that of something else: a callback's parameter, a helper, a geometric `translate`. */
export function mayBeUnrelated(callee: Reference): boolean {
  const { origin, steps } = callee;
  if (!/^\$?t$/.test(calleeName(callee))) return true;
  if (origin.kind === 'parameter') return origin.callback && steps.length === 0;
  return origin.kind === 'local' && !origin.exported && steps.length === 0;
}

/** The uses of a callee that may be unrelated still keep keys, but give no finding. */
export function quietly(uses: Use[], call: Call): Use[] {
  const takesKeys = /^\$?t$/.test(calleeName(call.callee));
  return uses.flatMap((use): Use[] => {
    if (!use.dynamic) return [{ ...use, certain: false }];
    const reachesKeys =
      use.dynamic.kind === 'template_interpolation' || (takesKeys && use.dynamic.kind === 'non_literal');
    return reachesKeys ? [{ ...use, dynamic: { ...use.dynamic, intended: true } }] : [];
  });
}

/** A use, and a possible one for each other key that would serve in its place. */
export function withFallbacks(first: Use, others: readonly Use[]): Use[] {
  if (others.length === 0) return [first];
  const fallbacks = others.filter(({ dynamic }) => !dynamic).map(({ key, namespaces }) => ({ key, namespaces }));
  return [
    { ...first, fallbacks, certain: first.certain && fallbacks.length === others.length },
    ...others.map((other) => ({ ...other, certain: false })),
  ];
}
