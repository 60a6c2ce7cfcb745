import type { Call } from '../sources/model.ts';
import { calleeName } from '../sources/values.ts';
import type { Library } from './library.ts';
import { type Role, usesOf } from './signatures.ts';
import type { Use } from './use.ts';

/** A callee that the configuration names, in xgettext's notation. */
export interface Keyword {
  callee: string;
  /** The callee's last name. */
  name: string;
  roles: Role[];
  /** It counts only with this many arguments. */
  arity?: number;
}

export function parseKeyword(notation: string): Keyword {
  const [, callee = notation, places = '1'] = /^(.+?)(?::(\d[\d,ct]*))?$/.exec(notation) ?? [];
  const texts: Role[] = ['key', 'plural'];
  const keyword: Keyword = {
    callee: callee.replace(/::|->/g, '.'),
    name: callee.split(/\.|::|->/).at(-1) ?? callee,
    roles: [],
  };
  for (const place of places.split(',')) {
    const number = Math.min(Number.parseInt(place, 10), 32);
    if (place.endsWith('t')) keyword.arity = number;
    else keyword.roles[number - 1] = place.endsWith('c') ? 'context' : (texts.shift() ?? '-');
  }
  return { ...keyword, roles: Array.from(keyword.roles, (role) => role ?? '-') };
}

function isCallOf({ callee, name, arity }: Keyword, call: Call): boolean {
  if (call.form === 'property' || call.form === 'element' || (arity !== undefined && arity !== call.args.length))
    return false;
  const written = call.callee.written.replace(/::|->|\?\./g, '.');
  return written === callee || written.endsWith(`.${callee}`) || (callee === name && calleeName(call.callee) === name);
}

/** What such a callee does with its other arguments is not known, and it carries no namespace or prefix. */
export function keywordUses(keywords: readonly Keyword[], calls: readonly Call[], library: Library): Use[] {
  return calls.flatMap((call) => {
    const keyword = keywords.find((candidate) => isCallOf(candidate, call));
    if (!keyword) return [];
    return usesOf(call, { args: keyword.roles }, { keyIsText: library.keys === 'texts' }, true).map((use) => ({
      ...use,
      own: use.own ?? (use.key.includes(' ') ? { text: use.key } : undefined),
      counts: keyword.roles.includes('plural'),
      passed: { names: [], open: true },
    }));
  });
}
