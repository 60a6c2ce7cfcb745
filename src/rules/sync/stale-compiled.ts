import { type Difference, differences, holdsOnlySome } from '../../catalogs/compiled/compare.ts';
import type { CompiledTable } from '../../catalogs/model.ts';
import { type CatalogFile, type CatalogSet, messageId, type Project } from '../../facts/model.ts';
import { groupBy, unique } from '../../support/collections.ts';
import { nameOf } from '../../support/paths.ts';
import type { TextFile } from '../../support/text-file.ts';
import { counted, listed, quoted } from '../../support/wording.ts';
import type { Rule } from '../rule.ts';

const WORDING: Record<Difference['kind'], string> = {
  changed: 'has another text for',
  absent: 'lacks',
  surplus: 'still has',
};

export const staleCompiled: Rule = {
  id: 'stale-compiled',
  category: 'Sync',
  severity: 'warning',
  summary: 'A committed MO or compiled JSON file disagrees with its PO file.',
  remedy: 'Compile the PO file again, with your library’s compiler or with "i18n-gate compile", and commit the result.',
  *check(project) {
    for (const set of project.sets) {
      for (const { file, format, catalog, table } of set.compiled) {
        const { content, locale, namespace } = catalog;
        const place = { file, namespace, locales: locale ? [locale] : undefined, help: staleCompiled.remedy };
        if (!('entries' in table)) {
          const message = `The compiled file cannot be read, so it was not compared with its PO file. ${table.reason}`;
          yield { ...place, offset: table.offset, message, faults: ['unreadable'] };
          continue;
        }
        if (content.kind !== 'po') continue;
        const holds = holdsOnlySome(format)
          ? heldBy(table, (entry) => usersOf(entry, catalog, set, project))
          : undefined;
        const found = differences(content.document, table, format, set.library, holds);
        if (!found.length) continue;
        yield {
          ...place,
          offset: found.find(({ offset }) => offset > 0)?.offset ?? 0,
          message: `It is out of step with ${nameOf(catalog.file.path)} in ${counted(found.length, 'message')}: it ${summary(found)}.`,
          faults: found.map(({ id, context }) => `stale:${context ?? ''}:${id}`),
        };
      }
    }
  },
};

type Keyed = { id: string; context?: string };

function usersOf({ id, context }: Keyed, { namespace }: CatalogFile, set: CatalogSet, project: Project): TextFile[] {
  const message = set.messages.get(messageId(namespace, context, id));
  const uses = message ? project.reachOf(message).direct : [];
  return unique(uses.filter(({ use }) => use.certain).map(({ file }) => file));
}

/** A table that is built for some source files holds all their messages. One that only a single file uses gives it away. */
function heldBy({ entries }: CompiledTable, users: (entry: Keyed) => TextFile[]): (entry: Keyed) => boolean {
  const sources = new Set(entries.map(users).flatMap((files) => (files.length === 1 ? files : [])));
  return (entry) => users(entry).some((file) => sources.has(file));
}

function summary(found: readonly Difference[]): string {
  const parts = [...groupBy(found, ({ kind }) => kind)].map(([kind, group]) => {
    const ids = group.map(({ id }) => quoted(id));
    return `${WORDING[kind]} ${listed(ids, 3)}`;
  });
  return parts.join('; it ');
}
