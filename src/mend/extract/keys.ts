import type { DataNode } from '../../catalogs/model.ts';
import type { CatalogSet } from '../../facts/model.ts';
import type { Use } from '../../libraries/use.ts';
import { parseLocale, sameLocale } from '../../locales/ids.ts';
import { pluralRules } from '../../locales/plurals.ts';
import { type DataEdits, membersOf } from '../data/edits.ts';

/** The name of the locale, where a file's messages stand under it. */
export function wrapperOf(root: DataNode, locale: string, { library }: CatalogSet): string[] {
  const members = membersOf(root);
  const wrapper = members.find(({ name, value }) => value.kind !== 'text' && sameLocale(name, locale));
  if (library.wrappedInLocale === 'always') return [wrapper?.name ?? locale];
  return wrapper && members.every(({ name }) => name === wrapper.name || parseLocale(name)?.known)
    ? [wrapper.name]
    : [];
}

/** The path to a new key: through the groups that are there, then nested or flat, as its neighbours are. */
export function pathOfKey(
  edits: DataEdits,
  wrapper: readonly string[],
  key: string,
  { library }: CatalogSet,
): string[] {
  const separator = library.keySeparator;
  const steps = separator ? key.split(separator) : [key];
  const isSentence = library.keys === 'texts' || /\s/.test(key) || steps.includes('');
  if (isSentence || library.flatKeys) return [...wrapper, key];

  let node = wrapper.reduce((outer, name) => edits.member(outer, name)?.value ?? outer, edits.root);
  let depth = 0;
  for (const step of steps.slice(0, -1)) {
    const below = edits.member(node, step)?.value;
    if (below?.kind !== 'group') break;
    node = below;
    depth++;
  }
  const rest = steps.slice(depth);
  const members = rest.length > 1 ? membersOf(node) : [];
  const dotted = members.filter(
    ({ name }) => name.includes(separator) && !/\s/.test(name) && !name.endsWith(separator),
  );
  const isFlat = dotted.length > members.filter(({ value }) => value.kind === 'group').length;
  return [...wrapper, ...steps.slice(0, depth), ...(isFlat ? [rest.join(separator)] : rest)];
}

/** The texts that a use brings, each with its path. A plural has one for each form, as the library stores them. */
export function textsAt(path: readonly string[], { own, counts }: Use, set: CatalogSet): [string[], string][] {
  const { plurals, pluralSeparator } = set.library;
  const text = own?.text ?? own?.forms?.other ?? '';
  const suffixed = (suffix: string) => path.with(-1, path.at(-1) + pluralSeparator + suffix);
  if (plurals === 'category-groups' && own?.forms) {
    return Object.entries(own.forms).map(([category, form]) => [[...path, category], form]);
  }
  if (!counts && !own?.forms) return [[[...path], text]];

  const rules = pluralRules(set.sourceLocale);
  const needed = rules?.categories.filter((name) => name === 'other' || rules.numbersOf(name).length) ?? [
    'one',
    'other',
  ];
  const formOf = (category: string) => own?.forms?.[category] ?? text;
  if (plurals === 'category-suffixes') {
    const categories = new Set([...needed, ...Object.keys(own?.forms ?? {})]);
    return [...categories].map((category) => [suffixed(category), formOf(category)]);
  }
  if (plurals !== 'numbered-suffixes') return [[[...path], text]];
  const numbered = needed.filter((name) => !rules || rules.numbersOf(name).length);
  if (numbered.length !== 2) return numbered.map((category, index) => [suffixed(String(index)), formOf(category)]);
  return [
    [[...path], formOf('one')],
    [suffixed('plural'), formOf('other')],
  ];
}
