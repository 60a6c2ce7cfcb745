import type { CompiledTable, PoDocument, PoEntry } from '../../catalogs/model.ts';
import type { Library } from '../../libraries/library.ts';
import { type CatalogFile, type Form, isFilled, type Message, messageId } from '../model.ts';
import type { Part } from './part.ts';

const formsOf = (forms: PoEntry['forms'], plural: boolean): Form[] =>
  forms.map(({ text, offset }, index) => ({ name: plural ? String(index) : '', text, offset }));

export function poPart(catalog: CatalogFile, document: PoDocument, { obsoleteFlag }: Library): Part {
  const messages = new Map<string, Message>();
  const { counts, duplicates } = catalog;
  for (const offset of document.repeatedHeaders ?? []) {
    duplicates.push({ key: '', offset, firstOffset: document.header?.offset ?? 0, sameValue: false });
  }
  for (const entry of document.entries) {
    if (entry.obsolete || (obsoleteFlag && entry.flags.includes(obsoleteFlag))) continue;
    const { id: key, context, offset } = entry;
    const id = messageId(catalog.namespace, context, key);
    const plural = entry.pluralId !== undefined;
    const first = messages.get(id);
    if (first) {
      const sameValue = entry.forms.every(({ text }, index) => text === first.forms[index]?.text);
      duplicates.push({ key, context, offset, firstOffset: first.offset, sameValue });
      continue;
    }
    const fuzzy = entry.flags.includes('fuzzy');
    messages.set(id, { id, key, context, catalog, offset, plural, forms: formsOf(entry.forms, plural), entry, fuzzy });
    counts[entry.forms[0]?.text ? (fuzzy ? 'fuzzy' : 'translated') : 'untranslated'] += 1;
  }
  return { catalog, messages, unknown: [] };
}

/** A compiler's JSON, where there is no PO file and it is the catalog. */
export function tablePart(catalog: CatalogFile, table: CompiledTable): Part {
  const messages = new Map<string, Message>();
  for (const { id: key, context, plural, forms, offset } of table.entries) {
    const id = messageId(catalog.namespace, context, key);
    const message = { id, key, context, catalog, offset, plural, forms: formsOf(forms, plural), fuzzy: false };
    messages.set(id, message);
    catalog.counts[isFilled(message) ? 'translated' : 'untranslated'] += 1;
  }
  return { catalog, messages, unknown: [] };
}

const NAME = /^[\w-]+(?:[._:/][\w-]+)+$/;

/**
 * The source message that an entry stands for. Its texts are the msgids, unless the msgid is only a name: then they
 * are those of `wording`, the source locale's entry, and are not known without one.
 */
export function sourceMessage(message: Message, wording: Message | undefined): Message {
  const { key, entry, offset } = message;
  const worded = wording && !wording.fuzzy && isFilled(wording) ? wording : undefined;
  const isMarkedName = entry?.extractedComments.some((comment) => comment.endsWith('explicit-id'));
  const isName = isMarkedName || (key.length < 200 && (worded ? !/[\s{%$<]/.test(key) : NAME.test(key)));
  const isInPlace = wording === message;
  if (worded && (isName || !entry)) {
    return { ...message, fuzzy: false, forms: worded.forms.map((form) => (isInPlace ? form : { ...form, offset })) };
  }
  const texts = message.plural ? [key, entry?.pluralId ?? message.forms.at(-1)?.text] : [key];
  const forms = texts.map((text, index) => ({
    name: message.plural ? String(index) : '',
    text: isName ? undefined : text,
    offset: (isInPlace && worded?.forms[index]?.offset) || offset,
  }));
  return { ...message, fuzzy: false, forms };
}
