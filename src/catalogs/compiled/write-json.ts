import { groupBy } from '../../support/collections.ts';
import type { CompiledFormat, CompiledTable } from '../model.ts';
import { joinedKey } from './keys.ts';

type Entry = CompiledTable['entries'][number];
type Headers = readonly [string, string][];

const TWO_FORMS = 'nplurals=2; plural=(n != 1);';

const textsOf = (entry: Entry): string[] => entry.forms.map((form) => form.text);

const textOrForms = (entry: Entry): string | string[] => (entry.plural ? textsOf(entry) : (entry.forms[0]?.text ?? ''));

/** `Object.fromEntries` keeps `__proto__` as a key like any other. */
const objectOf = <Item>(items: Iterable<Item>, pairOf: (item: Item) => [string, unknown]): object =>
  Object.fromEntries(Array.from(items, pairOf));

function byContext(entries: readonly Entry[], written: (entry: Entry) => unknown): object {
  const contexts = new Map([['', []], ...groupBy(entries, (entry) => entry.context ?? '')]);
  return objectOf(contexts, ([context, group]) => [context, objectOf(group, (entry) => [entry.id, written(entry)])]);
}

function polingo({ entries }: CompiledTable, headers: Headers): object {
  const translations = byContext(entries, (entry) => ({
    msgid: entry.id,
    msgstr: textOrForms(entry),
    msgctxt: entry.context || undefined,
    msgid_plural: entry.pluralId,
  }));
  return { charset: 'utf-8', headers: Object.fromEntries(headers), translations };
}

function emberL10n({ entries }: CompiledTable, headers: Headers): object {
  const { compare } = new Intl.Collator('en');
  const sorted = entries.toSorted((a, b) => compare(a.context ?? '', b.context ?? '') || compare(a.id, b.id));
  return {
    charset: 'utf-8',
    headers: objectOf(headers, ([name, value]) => {
      const key = name.toLowerCase();
      return [key, key === 'plural-forms' && !value.endsWith(';') ? `${value};` : value];
    }),
    translations: byContext(sorted, (entry) => ({
      msgid: entry.id,
      msgctxt: entry.context || undefined,
      msgid_plural: entry.pluralId,
      msgstr: textsOf(entry),
    })),
  };
}

/** The compilers go through the messages one context at a time, beginning with those that have none. */
const inContextOrder = (entries: readonly Entry[]): Entry[] =>
  [...new Map([['', []], ...groupBy(entries, (entry) => entry.context ?? '')]).values()].flat();

const keyed = (entries: readonly Entry[]): object =>
  objectOf(inContextOrder(entries), (entry) => [entry.context ? joinedKey(entry) : entry.id, textOrForms(entry)]);

const gettextJs = ({ locale, pluralForms, entries }: CompiledTable): object => ({
  '': { language: locale, 'plural-forms': pluralForms ?? TWO_FORMS },
  ...keyed(entries),
});

const stonejs = ({ pluralForms, entries }: CompiledTable): object => ({
  'plural-forms': pluralForms ?? TWO_FORMS,
  messages: objectOf(
    groupBy(inContextOrder(entries), (entry) => entry.id),
    ([id, group]) => [id, objectOf(group, (entry) => [entry.context || '*', textsOf(entry)])],
  ),
});

const lxg = ({ pluralForms = TWO_FORMS, entries }: CompiledTable): object => ({
  p: /\bplural\s*=([^;]*)/.exec(pluralForms)?.[1]?.trim() ?? '(n != 1)',
  t: keyed(entries),
});

export function compiledJson(
  format: Exclude<CompiledFormat, 'mo'>,
  tables: readonly CompiledTable[],
  headers: Headers,
  pretty: boolean,
): string {
  const [first = { entries: [] }] = tables;
  switch (format) {
    case 'polingo-json':
      return pretty ? `${JSON.stringify(polingo(first, headers), null, 2)}\n` : JSON.stringify(polingo(first, headers));
    case 'ember-l10n-json':
      return JSON.stringify(emberL10n(first, headers), null, 2);
    case 'gettext.js-json':
      return JSON.stringify(gettextJs(first), null, pretty ? 4 : 0);
    case 'stonejs-json': {
      const locales = objectOf(tables, (table) => [table.locale ?? 'C', stonejs(table)]);
      return JSON.stringify(locales, null, pretty ? 2 : 0);
    }
    case 'lxg-json': {
      const locales = objectOf(tables, (table) => [table.locale?.replace('_', '-') ?? '', lxg(table)]);
      return JSON.stringify(locales, null, 2);
    }
  }
}
