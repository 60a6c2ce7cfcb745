import type { Settings } from '../../config/settings.ts';
import { isEnglish } from '../../discovery/layouts.ts';
import type { Library } from '../../libraries/library.ts';
import { canonicalLocale, parentsOf, parseLocale, sameLocale } from '../../locales/ids.ts';
import { groupBy } from '../../support/collections.ts';
import { type CatalogSet, isFilled, type LocaleCatalog, type Message, messageId } from '../model.ts';
import { isUnknownIn, mergedMessages, type Part } from './part.ts';
import { type Piece, partOf } from './pieces.ts';
import { sourceMessage } from './po-messages.ts';
import { chooseSourceLocale } from './source-locale.ts';

interface Assembly {
  sourceLocale: string;
  why: string;
  messages: Map<string, Message>;
  /** Those that the source messages were taken from. */
  sourceParts: Part[];
  /** Those that are checked against the source messages. */
  translations: Part[];
}

export function assembleSet(
  pattern: string,
  library: Library,
  pieces: readonly Piece[],
  settings: Settings,
): { set: CatalogSet; why: string } {
  const sizes = new Map<string, number>();
  for (const { locale, read } of pieces)
    if (locale) sizes.set(locale, (sizes.get(locale) ?? 0) + read.file.text.length);
  const named = { configured: settings.sourceLocale, option: library.sourceLocale };
  const hasTextKeys = pieces.some(({ read, table }) => read.format === 'po' || table);
  const assemble =
    hasTextKeys || (lacksEnglish(sizes) && !named.configured && hasSentenceKeys(pieces)) ? byTextKeys : byIds;
  const choice = chooseSourceLocale(sizes, named, assemble === byIds);
  const fallback = named.configured ?? named.option ?? 'en';
  const { sourceLocale, why, messages, sourceParts, translations } = assemble(
    pieces,
    library,
    choice.locale ?? fallback,
    choice.why,
  );

  const separator = library.keySeparator;
  const anonymous = sourceParts.filter(({ catalog }) => catalog.locale === undefined && catalog.format !== 'po');
  const locales = [...groupBy(translations, ({ catalog }) => catalog.locale ?? '')].map(
    ([locale, parts]): LocaleCatalog => ({
      locale,
      files: parts.map(({ catalog }) => catalog),
      messages: mergedMessages(parts),
      parents: [],
      isSource: locale === sourceLocale,
      isUnknown: isUnknownIn([...parts, ...anonymous], separator),
    }),
  );
  for (const locale of settings.requiredLocales ?? []) {
    if (sameLocale(locale, sourceLocale) || locales.some((other) => sameLocale(other.locale, locale))) continue;
    locales.push({ locale, files: [], messages: new Map(), parents: [], isSource: false, isUnknown: () => false });
  }
  if (library.inheritsFromParent)
    linkParents(locales, {
      locale: sourceLocale,
      files: [],
      messages,
      parents: [],
      isSource: true,
      isUnknown: () => false,
    });

  const files = [...new Set([...sourceParts, ...translations].map(({ catalog }) => catalog))];
  // With no files at all, the shared messages are written in code or come from elsewhere.
  const isUnknown = pieces.length > 0 ? isUnknownIn(sourceParts, separator) : () => true;
  return {
    set: {
      pattern,
      library,
      sourceLocale,
      files,
      messages,
      isUnknown,
      locales,
      related: [],
      compiled: [],
      published: [],
    },
    why,
  };
}

function linkParents(locales: readonly LocaleCatalog[], source: LocaleCatalog): void {
  const byId = new Map([...locales, source].map((catalog) => [canonicalLocale(catalog.locale), catalog]));
  for (const catalog of locales)
    catalog.parents = parentsOf(catalog.locale).flatMap((parent) => byId.get(parent) ?? []);
}

const SMALLEST_TELLING = 1000;

/** Where sentences are keys, the English catalog may be left empty but for its plurals. */
function lacksEnglish(sizes: ReadonlyMap<string, number>): boolean {
  const english = [...sizes].filter(([locale]) => isEnglish(locale)).map(([, size]) => size);
  const others = [...sizes].filter(([locale]) => !isEnglish(locale)).map(([, size]) => size);
  if (english.length === 0) return true;
  const least = Math.max(SMALLEST_TELLING, ...english.map((size) => size * 10));
  return others.length > 1 && others.filter((size) => size > least).length * 2 > others.length;
}

function hasSentenceKeys(pieces: readonly Piece[]): boolean {
  const names = pieces
    .slice(0, 3)
    .flatMap(({ root }) => (root?.kind === 'group' ? root.members.map(({ name }) => name) : []));
  return pieces.length > 1 && names.filter((name) => name.includes(' ')).length * 2 > names.length;
}

/** The source locale's catalog holds the source messages. */
function byIds(pieces: readonly Piece[], library: Library, sourceLocale: string, why: string): Assembly {
  const isSource = ({ locale }: Piece) => locale === sourceLocale || locale === undefined;
  const sourcePieces = pieces.filter(isSource);
  const sourceParts = sourcePieces.map((piece) => partOf(piece, library));
  const messages = mergedMessages(sourceParts);
  for (const message of messages.values()) {
    // Where sentences are keys, the source catalog often leaves the texts empty.
    if (!isFilled(message) && message.key.includes(' ')) for (const form of message.forms) form.text = message.key;
  }

  const translations = pieces
    .filter((piece) => !isSource(piece))
    .map((piece) => partOf(piece, library, (key) => messages.get(messageId(piece.namespace, undefined, key))))
    .map(library.fileNames === 'merged' ? refiledLike(messages) : (part) => part);
  const real = [...groupBy(translations, ({ catalog }) => catalog.locale ?? '')].filter(([locale, parts]) =>
    isRealLocale(locale, parts, messages),
  );
  countAgainst(sourceParts, [...sourceParts, ...translations], messages);
  return { sourceLocale, why, messages, sourceParts, translations: real.flatMap(([, parts]) => parts) };
}

/** `app.json` and `de-old.json` can be read as locales; they are only if they share keys with the source. */
function isRealLocale(id: string, parts: readonly Part[], source: ReadonlyMap<string, Message>): boolean {
  const locale = parseLocale(id);
  if (
    !locale ||
    source.size === 0 ||
    (locale.known && !locale.variant && (locale.language.length === 2 || locale.region))
  )
    return true;
  const ids = parts.flatMap(({ messages }) => [...messages.keys()]);
  return ids.length === 0 ? locale.known : ids.some((own) => source.has(own));
}

/** Where all files of a locale are one tree, a translation may lie in another file than its source message. */
function refiledLike(source: ReadonlyMap<string, Message>): (part: Part) => Part {
  let idByKey: Map<string, string> | undefined;
  return (part) => {
    if (part.catalog.namespace === undefined) return part;
    idByKey ??= new Map([...source.values()].map(({ key, id }) => [key, id]));
    const refiled = [...part.messages.values()].map((message): [string, Message] => {
      const id = source.has(message.id) ? message.id : (idByKey?.get(message.key) ?? message.id);
      return [id, id === message.id ? message : { ...message, id }];
    });
    return { ...part, messages: new Map(refiled) };
  };
}

function countAgainst(
  sourceParts: readonly Part[],
  parts: readonly Part[],
  source: ReadonlyMap<string, Message>,
): void {
  const placeOf = ({ catalog }: Part) =>
    catalog.namespace ??
    catalog.file.path
      .split(/[/.]/)
      .filter((step) => step !== catalog.locale)
      .join('/');
  const totals = new Map(sourceParts.map((part) => [placeOf(part), part.messages.size]));
  for (const part of parts) {
    // One that the base shares keeps the counts of the head, which are the ones reported.
    if (part.catalog.counts.translated + part.catalog.counts.untranslated > 0) continue;
    let translated = 0;
    for (const message of part.messages.values()) if (isFilled(message) && source.has(message.id)) translated += 1;
    const total = totals.get(placeOf(part)) ?? (sourceParts.length === 1 ? source.size : translated);
    part.catalog.counts = { translated, fuzzy: 0, untranslated: Math.max(0, total - translated) };
  }
}

/** The keys are the source texts: those of the template, else of the source locale, else of all files. */
function byTextKeys(pieces: readonly Piece[], library: Library, sourceLocale: string, why: string): Assembly {
  const parts = pieces.map((piece) => partOf(piece, library));
  const messages = new Map<string, Message>();
  const sourceParts: Part[] = [];
  for (const domain of groupBy(parts, ({ catalog }) => catalog.namespace).values()) {
    const templates = domain.filter(({ catalog }) => catalog.locale === undefined);
    const wording = domain.find(({ catalog }) => catalog.locale === sourceLocale);
    const largest = Math.max(...domain.map((part) => part.messages.size));
    // An empty template or a stub of a catalog does not say which messages there are.
    const isTelling = (part: Part, share: number) => part.unknown.length > 0 || part.messages.size > largest * share;
    const own = wording && isTelling(wording, 0.25) ? [wording] : domain;
    const isOutgrown =
      library.loadsSourceCatalog && templates.every(({ messages }) => messages.size < (wording?.messages.size ?? 0));
    const origins = templates.some((part) => isTelling(part, 0)) && !isOutgrown ? templates : own;
    sourceParts.push(...templates, ...origins);
    for (const origin of origins) {
      for (const message of origin.messages.values()) {
        const { id } = message;
        if (!messages.has(id)) messages.set(id, sourceMessage(message, wording?.messages.get(id)));
      }
    }
  }
  if (pieces.some(({ root }) => root)) countAgainst([], parts, messages);
  return {
    sourceLocale,
    why,
    messages,
    sourceParts,
    translations: parts.filter(({ catalog }) => catalog.locale !== undefined),
  };
}
