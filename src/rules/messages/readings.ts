import { sourceMessage } from '../../facts/catalogs/po-messages.ts';
import { type CatalogSet, type Form, isFilled, type Message, type Project } from '../../facts/model.ts';
import { localeName } from '../../locales/ids.ts';
import { getOrCreate } from '../../support/collections.ts';
import { syntaxFor } from '../../syntax/index.ts';
import { allParts, type Parsed, type Part, type Syntax } from '../../syntax/model.ts';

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
  const found: Exclude<Part, string>[] = [];
  for (const { parsed } of texts) allParts(parsed.parts, found);
  return found.length > 0 ? found : NO_PARTS;
}

function readSource(message: Message, set: CatalogSet, flags = message.entry?.flags): Source {
  const { syntax: id, syntaxOptions } = set.library;
  const forms = message.forms.filter(hasText);
  const written = forms.map(({ text }) => text);
  const syntax = syntaxFor(id, written, flags, syntaxOptions);
  const texts = forms.map((form) => ({ form, written: form.text, parsed: syntax.parse(form.text) }));
  return { message, locale: set.sourceLocale, texts, parts: partsOf(texts), set, syntax };
}

const sources = new WeakMap<Message, Source>();

export const sourceOf = (message: Message, set: CatalogSet): Source =>
  getOrCreate(sources, message, () => readSource(message, set));

const formatFlags = (message: Message) => message.entry?.flags.filter((flag) => flag.endsWith('-format')) ?? [];

/** `asked` holds the keys that the code uses and the source messages lack. */
function findSource(message: Message, set: CatalogSet, asked: ReadonlySet<string>): Source | undefined {
  const own = set.messages.get(message.id);
  const owner = own ? set : set.related.find((other) => other.messages.has(message.id));
  const original = own ?? owner?.messages.get(message.id);
  if (!owner || !original) {
    // A stale template does not keep users from seeing an entry, and the entry brings its own source text.
    return message.entry && asked.has(message.key) ? readSource(sourceMessage(message, undefined), set) : undefined;
  }
  // msgfmt goes by the flags beside the translation, which the template may not have.
  const hasOwnFlags = message.entry?.flags.length && formatFlags(message).length > formatFlags(original).length;
  return hasOwnFlags ? readSource(original, owner, message.entry?.flags) : sourceOf(original, owner);
}

/** Whether users get to see it. */
export const isShown = (message: Message, { library }: CatalogSet): boolean =>
  isFilled(message) && (!message.fuzzy || library.showsFuzzy);

function readTranslations({ sets, uses }: Project): Translation[] {
  const asked = new Set(uses.flatMap(({ use, outcome }) => (outcome === 'found' ? [] : use.key)));
  const translations: Translation[] = [];
  for (const set of sets) {
    const { rewriteTranslation } = set.library;
    for (const { locale, messages, isSource } of set.locales) {
      const language = localeName(locale);
      for (const message of messages.values()) {
        const source = isShown(message, set) ? findSource(message, set, asked) : undefined;
        if (!source || source.texts.length === 0 || (isSource && repeats(message, source.message))) continue;
        const texts = message.forms.filter(hasText).map((form) => ({
          form,
          written: form.text,
          parsed: source.syntax.parse(rewriteTranslation?.(form.text) ?? form.text),
        }));
        if (texts.length > 0)
          translations.push({ message, locale, texts, parts: partsOf(texts), source, set, language });
      }
    }
  }
  return translations;
}

/** Whether a message has the very texts of another. */
export const repeats = (message: Message, other: Message): boolean =>
  message.forms.length === other.forms.length &&
  message.forms.every(({ text }, index) => text === other.forms[index]?.text);

const translations = new WeakMap<Project, Translation[]>();

/** The translations that users see, each with its source. Read once for all rules. */
export const translationsOf = (project: Project): readonly Translation[] =>
  getOrCreate(translations, project, () => readTranslations(project));

export const compiles = ({ texts }: Reading): boolean => texts.every(({ parsed }) => !parsed.fault);

/** The source form that a form of the translation renders. */
export function counterpartOf({ source: { texts } }: Translation, { form }: Text): Text {
  const same = texts.find((text) => text.form.name === form.name);
  return (same ?? texts.find((text) => text.form.name === 'other') ?? texts.at(-1)) as Text;
}
