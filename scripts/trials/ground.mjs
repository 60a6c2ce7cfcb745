import { lstatSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { entriesOf, formatOf } from './entries.mjs';

const isOwnFile = (path) => lstatSync(path, { throwIfNoEntry: false })?.isFile() && realpathSync(path) === path;
const withoutLocale = ({ path, locale }) =>
  path
    .split(/([/.])/)
    .map((part) => (part === locale ? '*' : part))
    .join('');

/** The plural categories that whole numbers reach. */
function categoriesOf(locale) {
  const language = /^[a-z]{2,3}(?![a-z])/.exec(locale)?.[0];
  if (!language || Intl.PluralRules.supportedLocalesOf(language).length === 0) return [];
  const rules = new Intl.PluralRules(language);
  return [...new Set(Array.from({ length: 200 }, (_, number) => rules.select(number)))];
}

/** What faults are planted in. The report says which files are catalogs, and which lines are at fault already. */
export class Ground {
  #read = new Map();

  constructor(bench) {
    const { projects, diagnostics, usage } = bench.check();
    const templates = bench.git('ls-files', '-z', '*.pot').split('\0');
    const listed = projects.flatMap(({ catalogs, sourceLocale }) =>
      catalogs.map(({ filePath, locale }) => ({ path: filePath, locale, isSource: locale === sourceLocale })),
    );
    const files = [...listed, ...templates.map((path) => ({ path, isSource: true }))].filter(
      ({ path }) => formatOf(path) && isOwnFile(join(bench.directory, path)),
    );
    const distinct = [...new Map(files.map((file) => [file.path, file])).values()];
    this.bench = bench;
    this.usage = usage;
    this.sources = distinct.filter(({ isSource }) => isSource).map((file) => this.open(file));
    this.translations = distinct.filter(({ isSource }) => !isSource);
    this.messageIds = new Set(this.sources.flatMap(({ entries }) => entries.map(({ key }) => key)));
    this.faulty = new Set(
      diagnostics.filter(({ severity }) => severity !== 'info').map(({ filePath, line }) => `${filePath}:${line}`),
    );
  }

  linesOf(path) {
    return readFileSync(join(this.bench.directory, path), 'utf8').split('\n');
  }

  open({ path, locale }) {
    if (!this.#read.has(path)) {
      const [lines, format] = [this.linesOf(path), formatOf(path)];
      const isUtf8 = !lines.some((line) => line.includes('\uFFFD'));
      const entries = isUtf8 ? entriesOf(lines, format, locale) : [];
      this.#read.set(path, { path, locale, format, lines, entries, categories: categoriesOf(locale ?? '') });
    }
    return this.#read.get(path);
  }

  /** The translated entries of a catalog that are sound and have a source message, each with the `source` text. */
  soundEntries(catalog) {
    const twin = this.sources.find((source) => withoutLocale(source) === withoutLocale(catalog));
    const texts = new Map(twin?.entries.map(({ key, forms }) => [key, forms[0].text]));
    const sourceOf = ({ key, msgid }) => {
      if (catalog.format !== 'po') return texts.get(key);
      return this.messageIds.size === 0 || this.messageIds.has(key) ? msgid.text : undefined;
    };
    return catalog.entries
      .filter(({ forms }) => forms.every(({ text, first }) => text && !this.faulty.has(`${catalog.path}:${first + 1}`)))
      .map((entry) => ({ ...entry, source: sourceOf(entry) }))
      .filter(({ source }) => source);
  }
}
