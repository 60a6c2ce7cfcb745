import type { CompiledFormat, CompiledTable, DataNode, Member } from '../model.ts';
import { splitKey } from './keys.ts';

type Entry = CompiledTable['entries'][number];
type Compiled = { format: CompiledFormat; tables: CompiledTable[] };

const membersOf = (node: DataNode | undefined): Member[] => (node?.kind === 'group' ? node.members : []);

const child = (node: DataNode | undefined, name: string): DataNode | undefined =>
  membersOf(node).findLast((member) => member.name === name)?.value;

const textOf = (node: DataNode | undefined): string | undefined => (node?.kind === 'text' ? node.text : undefined);

const header = (node: DataNode | undefined, name: string): string | undefined =>
  textOf(membersOf(node).find((member) => member.name.toLowerCase().replace('_', '-') === name)?.value);

/** A single text stands at its key, as in other data files; each of several at itself. */
function formsOf(node: DataNode | undefined, offset: number): Entry['forms'] {
  if (node?.kind !== 'list') return [{ text: textOf(node) ?? '', offset }];
  return node.items.map((item) => ({ text: textOf(item) ?? '', offset: node.items.length > 1 ? item.offset : offset }));
}

/** Knows what a gettext compiler wrote by its shape. */
export function compiledTables(root: DataNode): Compiled | undefined {
  if (root.kind !== 'group' || root.members.length === 0) return undefined;
  return parserShaped(root) ?? gettextJs(root) ?? stonejs(root.members) ?? lxg(root.members);
}

/** Polingo and ember-l10n both write what gettext-parser returns, a little changed. */
function parserShaped(root: DataNode): Compiled | undefined {
  const headers = child(root, 'headers');
  const translations = child(root, 'translations');
  if (translations?.kind !== 'group' || (headers?.kind !== 'group' && !textOf(child(root, 'charset'))))
    return undefined;
  const entries: Entry[] = [];
  let listsOnly = !membersOf(headers).some(({ name }) => /[A-Z]/.test(name));
  for (const { name: context, value: messages } of translations.members) {
    if (messages.kind !== 'group') return undefined;
    for (const { name: id, offset, value } of messages.members) {
      const msgstr = child(value, 'msgstr');
      if (!msgstr) return undefined;
      if (msgstr.kind === 'text') listsOnly = false;
      const pluralId = textOf(child(value, 'msgid_plural'));
      const forms = formsOf(msgstr, offset);
      if (id) entries.push({ context: context || undefined, id, pluralId, plural: Boolean(pluralId), forms, offset });
    }
  }
  const table = { locale: header(headers, 'language'), pluralForms: header(headers, 'plural-forms'), entries };
  return { format: listsOnly ? 'ember-l10n-json' : 'polingo-json', tables: [table] };
}

function keyedEntries(members: readonly Member[]): Entry[] {
  return members
    .filter(({ name }) => name !== '')
    .map(({ name, offset, value }) => {
      const forms = formsOf(value, offset);
      // po2json's own output has the plural's id, or null, before the forms.
      if (value.kind === 'list' && value.items[0]?.kind === 'null') {
        return { ...splitKey(name), plural: forms.length > 2, forms: forms.slice(1), offset };
      }
      return { ...splitKey(name), plural: value.kind === 'list', forms, offset };
    });
}

function gettextJs(root: DataNode): Compiled | undefined {
  const headers = child(root, '');
  const [locale, pluralForms] = [header(headers, 'language'), header(headers, 'plural-forms')];
  if (headers?.kind !== 'group' || (locale === undefined && pluralForms === undefined)) return undefined;
  const members = membersOf(root);
  if (members.some(({ name, value }) => name !== '' && value.kind === 'group')) return undefined;
  const entries = keyedEntries(members);
  if (members.some(({ value }) => value.kind === 'list' && value.items[0]?.kind === 'null')) {
    const startingWithId = new Set(
      members.filter(({ value }) => value.kind === 'list' && value.items[0]?.kind === 'text').map((m) => m.offset),
    );
    for (const entry of entries) if (startingWithId.has(entry.offset)) entry.pluralId = entry.forms.shift()?.text;
  }
  return { format: 'gettext.js-json', tables: [{ locale, pluralForms, entries }] };
}

function stonejs(locales: readonly Member[]): Compiled | undefined {
  const isTable = ({ value }: Member) =>
    textOf(child(value, 'plural-forms')) !== undefined && child(value, 'messages')?.kind === 'group';
  if (!locales.every(isTable)) return undefined;
  const tables = locales.map(({ name: locale, value: table }) => ({
    locale,
    pluralForms: textOf(child(table, 'plural-forms')),
    entries: membersOf(child(table, 'messages')).flatMap(({ name: id, offset, value }) => {
      const contexts = value.kind === 'group' ? value.members : [{ name: '*', value }];
      return contexts.map(({ name, value: texts }) => {
        const forms = formsOf(texts, offset);
        return { context: name === '*' ? undefined : name, id, plural: forms.length > 1, forms, offset };
      });
    }),
  }));
  return { format: 'stonejs-json', tables };
}

function lxg(locales: readonly Member[]): Compiled | undefined {
  const formulaOf = (table: DataNode) => /^[n\d\s()<>=!&|%?:]+$/.exec(textOf(child(table, 'p')) ?? '')?.[0];
  if (!locales.every(({ value }) => formulaOf(value) && child(value, 't')?.kind === 'group')) return undefined;
  const tables = locales.map(({ name: locale, value }) => {
    const entries = keyedEntries(membersOf(child(value, 't')));
    const count = entries.reduce((most, { forms }) => Math.max(most, forms.length), 1);
    const known = entries.some((entry) => entry.plural);
    return { locale, pluralForms: known ? `nplurals=${count}; plural=${formulaOf(value)};` : undefined, entries };
  });
  return { format: 'lxg-json', tables };
}
