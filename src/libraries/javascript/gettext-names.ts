import type { Call } from '../../sources/model.ts';
import { calleeName, isImportedFrom } from '../../sources/values.ts';
import type { Binding } from '../signatures.ts';

const UTILITY_BELTS = ['lodash*', 'underscore*', 'ramda*'];

/** Projects alias and wrap these functions freely, and their names mean little else. Only `_` is also a utility belt. */
export function bindingOfGettextName({ form, callee, args }: Call, modules: readonly string[]): Binding {
  if (form !== 'function' || isImportedFrom(callee, UTILITY_BELTS)) return undefined;
  if (calleeName(callee) !== '_' || isImportedFrom(callee, modules)) return 'certain';
  const first = args[0]?.kind;
  if (first === 'list' || first === 'record') return undefined;
  return callee.origin.kind === 'parameter' ? 'possible' : 'certain';
}
