import { sourceMessage } from '../../facts/catalogs/po-messages.ts';
import {
  type CatalogSet,
  type Form,
  isFilled,
  type LocaleCatalog,
  type Message,
  type Project,
} from '../../facts/model.ts';
import { localeName } from '../../locales/ids.ts';
import { getOrCreate } from '../../support/collections.ts';
import { syntaxFor } from '../../syntax/index.ts';
import { allParts, type Parsed, type Part, type Syntax } from '../../syntax/model.ts';

import { isUnremarkable, plainEnding } from './triage.ts';

/** A form that holds a text, and what the library makes of it. */
export interface Text {
  form: Form;
  /** As it is in the catalog. */
  written: string;
  parsed: Parsed;
}

/** A message in one language, parsed. */
export interface Reading {
  message: Message;
  locale: string;
  /** Of a translation. */
  source?: Source;
  /** The forms that are filled and static. */
  texts: Text[];
  /** The placeholders, links and choices of all forms and branches. */
  parts: readonly Exclude<Part, string>[];
}

export interface Source extends Reading {
  set: CatalogSet;
  syntax: Syntax;
  /** Set where it is one text of plain prose. */
  plain?: { text: string; ending: string };
}

export interface Translation extends Reading {
  source: Source;
  /** Where it stands, which is not the source's set if it overrides an inherited message. */
  set: CatalogSet;
  /** The language's name in English. */
  language: string;
}

const NO_PARTS: Reading['parts'] = [];

const hasText = (form: Form): form is Form & { text: string } => Boolean(form.text);

function partsOf(texts: readonly Text[]): Reading['parts'] {
  const parts: Exclude<Part, string>[] = [];
  for (const { parsed } of texts) allParts(parsed.parts, parts);
  return parts.length > 0 ? parts : NO_PARTS;
}

function readSource(message: Message, set: CatalogSet, flags = message.entry?.flags): Source {
  const { syntax: id, syntaxOptions } = set.library;
  const forms = message.forms.filter(hasText);
  const written = forms.map(({ text }) => text);
  const syntax = syntaxFor(id, written, flags, syntaxOptions);
  const texts = forms.map((form) => ({ form, written: form.text, parsed: syntax.parse(form.text) }));
  const [text = ''] = written;
  // A project's own delimiters and wrappers can be any characters.
  const ending = message.plural || syntaxOptions?.delimiters || syntax.wrappers ? undefined : plainEnding(text);
  const plain = ending === undefined ? undefined : { text, ending };
  return { message, locale: set.sourceLocale, texts, parts: partsOf(texts), set, syntax, plain };
}

const sources = new WeakMap<CatalogSet, Map<Message, Source>>();

export const sourceOf = (message: Message, set: CatalogSet): Source =>
  getOrCreate(
    getOrCreate(sources, set, () => new Map()),
    message,
    () => readSource(message, set),
  );

const countFormatFlags = ({ entry }: Message) =>
  entry?.flags.reduce((count, flag) => count + Number(flag.endsWith('-format')), 0) ?? 0;

/** `asked` gives the keys that the code uses and the source messages lack. */
function findSource(message: Message, set: CatalogSet, asked: () => ReadonlySet<string>): Source | undefined {
  let original = set.messages.get(message.id);
  const owner = original ? set : set.related.find((other) => other.messages.has(message.id));
  original ??= owner?.messages.get(message.id);
  if (!owner || !original) {
    // A stale template does not keep users from seeing an entry, and the entry brings its own source text.
    return message.entry && asked().has(message.key) ? readSource(sourceMessage(message, undefined), set) : undefined;
  }
  // msgfmt goes by the flags beside the translation, which the template may not have.
  const hasOwnFlags = message.entry?.flags.length && countFormatFlags(message) > countFormatFlags(original);
  return hasOwnFlags ? readSource(original, owner, message.entry?.flags) : sourceOf(original, owner);
}

/** Whether users get to see it. */
export const isShown = (message: Message, { library }: CatalogSet): boolean =>
  isFilled(message) && (!message.fuzzy || library.showsFuzzy);

/** How each text of Crowdin's pseudo-language begins, which its editor replaces in the browser. */
const IN_CONTEXT_MARK = 'crwdns';

/** Reads a message of one locale. Null where there is nothing to judge, and undefined where it has no source. */
export type TranslationReader = (message: Message) => Translation | null | undefined;

export function translationReader({ uses }: Project): (set: CatalogSet, locale: LocaleCatalog) => TranslationReader {
  let keys: Set<string> | undefined;
  const asked = () => {
    keys ??= new Set(uses.flatMap(({ use, outcome }) => (outcome === 'found' ? [] : use.key)));
    return keys;
  };
  return (set, { locale, isSource }) => {
    const { rewriteTranslation } = set.library;
    const language = localeName(locale);
    return (message) => {
      if (!isShown(message, set) || message.forms[0]?.text?.startsWith(IN_CONTEXT_MARK)) return null;
      const source = findSource(message, set, asked);
      if (!source) return undefined;
      if (source.texts.length === 0 || (isSource && repeats(message, source.message))) return null;
      const { plain } = source;
      const isSound =
        plain &&
        !message.plural &&
        source.set === set &&
        isUnremarkable(message.forms[0]?.text ?? '', plain.text, plain.ending);
      if (isSound) return null;
      const texts: Text[] = [];
      for (const form of message.forms) {
        if (!form.text) continue;
        const text = rewriteTranslation?.(form.text) ?? form.text;
        const same = source.texts.find(({ written }) => written === text);
        texts.push({ form, written: form.text, parsed: same?.parsed ?? source.syntax.parse(text) });
      }
      return texts.length > 0 ? { message, locale, texts, parts: partsOf(texts), source, set, language } : null;
    };
  };
}

/** Whether a message has the very texts of another. */
export const repeats = (message: Message, other: Message): boolean =>
  message.forms.length === other.forms.length &&
  message.forms.every(({ text }, index) => text === other.forms[index]?.text);

export const compiles = ({ texts }: Reading): boolean => texts.every(({ parsed }) => !parsed.fault);

/** The source form that a form of the translation renders. */
export function counterpartOf({ source: { texts } }: Translation, { form }: Text): Text {
  const same = texts.find((text) => text.form.name === form.name);
  return (same ?? texts.find((text) => text.form.name === 'other') ?? texts.at(-1)) as Text;
}
