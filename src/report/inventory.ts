import { gapsOf, isRequired } from '../facts/coverage.ts';
import type { CatalogSet, Message, Project } from '../facts/model.ts';
import { canonicalLocale, localeName } from '../locales/ids.ts';
import type { Category } from '../rules/rule.ts';
import { compareText, getOrCreate, groupBy, unique } from '../support/collections.ts';
import { isWithin, relativeTo } from '../support/paths.ts';
import type { Coverage, KeyUsage, ProjectSummary, Report } from './model.ts';

/** What was checked, within one folder. */
export class Inventory {
  readonly sets: CatalogSet[];

  constructor(
    private readonly projects: readonly Project[],
    private readonly directory: string,
  ) {
    this.sets = projects.flatMap((project) => this.#setsOf(project));
  }

  get keys(): number {
    return this.sets.reduce((sum, { messages }) => sum + messages.size, 0);
  }

  /** Source messages times locales, the source included. */
  get texts(): number {
    return this.sets.reduce((sum, set) => sum + set.messages.size * (gapsOf(set).length + 1), 0);
  }

  get paths(): string[] {
    const files = [...this.sets.flatMap((set) => set.files), ...this.projects.flatMap(({ sources }) => sources)];
    return unique(files.map(({ file }) => file.path)).filter((path) => isWithin(this.directory, path));
  }

  hasWorkFor(category: Category): boolean {
    if (category === 'Code') return this.projects.some(({ sources }) => sources.length > 0);
    if (category !== 'Sync') return true;
    const hasInline = this.projects.some(({ uses }) => uses.some(({ use }) => use.inline));
    return hasInline || this.sets.some(({ compiled, published }) => compiled.length + published.length > 0);
  }

  /** `only` narrows it to one project. */
  coverage(only?: Project): Coverage[] {
    const byLocale = new Map<string, Coverage>();
    const add = (locale: string, translated: number, total: number, isSource: boolean, required: boolean) => {
      const create = () => ({
        locale,
        name: localeName(locale),
        isSource,
        required,
        translated: 0,
        total: 0,
        percent: 0,
      });
      const sum = getOrCreate(byLocale, canonicalLocale(locale), create);
      sum.translated += translated;
      sum.total += total;
      sum.isSource &&= isSource;
      sum.required ||= required;
      sum.percent = sum.total === 0 ? 100 : Math.floor((sum.translated * 1000) / sum.total) / 10;
    };
    for (const project of only ? [only] : this.projects) {
      for (const set of this.#setsOf(project)) {
        const total = set.messages.size;
        add(set.sourceLocale, total, total, true, false);
        for (const { locale, missing, fuzzy, unknown } of gapsOf(set)) {
          add(
            locale.locale,
            total - missing.length - fuzzy - unknown,
            total,
            false,
            isRequired(project.settings, locale.locale),
          );
        }
      }
    }
    return [...byLocale.values()].sort(
      (a, b) => Number(b.isSource) - Number(a.isSource) || compareText(a.locale, b.locale),
    );
  }

  summaries(): ProjectSummary[] {
    return this.projects.map((project) => ({
      root: (isWithin(this.directory, project.root) && relativeTo(this.directory, project.root)) || '.',
      libraries: unique(project.sets.map(({ library }) => library.id)),
      sourceLocale: project.sets[0]?.sourceLocale ?? 'en',
      catalogs: project.sets
        .flatMap(({ files }) => files)
        .flatMap(({ file, locale, namespace, counts }) =>
          locale !== undefined && isWithin(this.directory, file.path)
            ? [{ filePath: relativeTo(this.directory, file.path), locale, namespace, ...counts }]
            : [],
        )
        .sort((a, b) => compareText(a.filePath, b.filePath)),
    }));
  }

  namespaces(): Report['namespaces'] {
    const messages = this.sets.flatMap((set) => [...set.messages.values()]);
    return [...groupBy(messages, ({ catalog }) => catalog.namespace)]
      .flatMap(([name, { length }]) => (name === undefined ? [] : [{ name, messages: length }]))
      .sort((a, b) => compareText(a.name, b.name));
  }

  usage(): KeyUsage[] {
    const places = new Map<Message, Set<string>>();
    for (const { file, use, messages } of this.projects.flatMap(({ uses }) => uses)) {
      if (messages.length === 0 || !isWithin(this.directory, file.path)) continue;
      const place = `${relativeTo(this.directory, file.path)}:${file.positionOf(use.offset).line}`;
      for (const message of messages) getOrCreate(places, message, () => new Set()).add(place);
    }
    return [...places]
      .map(([{ key, catalog, context }, own]) => ({ key, namespace: catalog.namespace, context, places: [...own] }))
      .sort((a, b) => compareText(a.key, b.key));
  }

  #setsOf({ sets }: Project): CatalogSet[] {
    return sets.filter(({ files }) => files.some(({ file }) => isWithin(this.directory, file.path)));
  }
}
