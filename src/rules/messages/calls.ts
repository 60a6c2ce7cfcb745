import type { Project } from '../../facts/model.ts';
import type { Passed, Use } from '../../libraries/use.ts';
import { escapeRegExp } from '../../support/patterns.ts';
import { isOptional } from './optional-values.ts';
import type { Source } from './readings.ts';

/** `user.name` and `items[0]` are filled from `user` and `items`. */
const rootOf = (name: string): string => name.split(/[.[]/, 1)[0] || name;

export const isAmong = (names: readonly string[] | undefined, name: string): boolean =>
  names !== undefined && (names.includes(name) || names.includes(rootOf(name)));

/** Whether every call that shows a message gives it something, one is known not to, or that cannot be told. */
export type Supply = 'given' | 'unknown' | 'absent';

/** `offered` is what a use gives, and undefined where it leaves that to other code. */
function supplyOf(project: Project, source: Source, name: string, offered: (use: Use) => Passed | undefined): Supply {
  const { library } = source.set;
  if (isAmong(library.ambientValues, name) || isOptional(source, name)) return 'given';
  const { direct, indirect } = project.reachOf(source.message);
  const uses = [...direct, ...indirect].filter(({ use }) => !use.asks);
  const lacking = (offer: Passed | undefined) => offer !== undefined && !offer.open && !isAmong(offer.names, name);
  if (direct.some(({ use }) => use.certain && !use.asks && lacking(offered(use)))) return 'absent';

  const named = direct.flatMap(({ use }) => offered(use) ?? []);
  if (library.ownsKey?.(source.message.key, source.message.catalog.namespace))
    return named.length > 0 && named.every((offer) => isAmong(offer.names, name)) ? 'given' : 'unknown';
  const offers = named.length > 0 ? named : uses.map(({ use }) => offered(use));
  if (offers.every(lacking) && (named.length > 0 || direct.length === 0)) return 'absent';
  return offers.length > 0 && offers.every((offer) => isAmong(offer?.names, name)) ? 'given' : 'unknown';
}

/** No call that we read shows it, yet the code names it: in a table, or in a template that is only searched. */
function isShownUnseen(project: Project, { message }: Source): boolean {
  const { direct, indirect } = project.reachOf(message);
  return direct.length + indirect.length === 0 && project.isNamedElsewhere(message);
}

export function valueSupply(project: Project, source: Source, name: string): Supply {
  const supply = supplyOf(project, source, name, (use) => use.passed);
  return supply === 'absent' && isShownUnseen(project, source) ? 'unknown' : supply;
}

/** In ICU, a tag's component is one of the values. */
export function tagSupply(project: Project, source: Source, name: string): Supply {
  const supply = supplyOf(project, source, name, ({ tags, passed }) =>
    (tags ?? passed)
      ? { names: [...(tags?.names ?? []), ...(passed?.names ?? [])], open: (tags ?? passed)?.open ?? false }
      : undefined,
  );
  return supply === 'absent' && source.syntax.tags && isShownUnseen(project, source) ? 'unknown' : supply;
}

/** The names whose values a call works out from the same variable as this one's. */
export function twinsOf(project: Project, source: Source, name: string): string[] {
  const { countNames } = source.set.library;
  const { direct, indirect } = project.reachOf(source.message);
  const groups = (direct.length > 0 ? direct : indirect).flatMap(({ use }) => use.passed?.twins ?? []);
  return [...groups, countNames].filter((group) => group.includes(name)).flat();
}

/** Whether a call whose values cannot all be read spells out both names, so that one may well stand for the other. */
export function mayBeTwins(project: Project, source: Source, names: readonly [string, string]): boolean {
  const { direct, indirect } = project.reachOf(source.message);
  const fields = names.map((name) => new RegExp(`[{,\\s]${escapeRegExp(name)} ?[:,}]`));
  return (direct.length > 0 ? direct : indirect).some(
    ({ use, file }) => use.passed?.open && fields.every((field) => field.test(file.text.slice(use.offset, use.end))),
  );
}
