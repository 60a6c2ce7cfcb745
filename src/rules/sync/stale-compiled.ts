import { type Difference, differences } from '../../catalogs/compiled/compare.ts';
import { groupBy } from '../../support/collections.ts';
import { nameOf } from '../../support/paths.ts';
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
  *check({ sets }) {
    for (const { compiled, library } of sets) {
      for (const { file, format, catalog, table } of compiled) {
        const { content, locale, namespace } = catalog;
        const place = { file, namespace, locales: locale ? [locale] : undefined, help: staleCompiled.remedy };
        if (!('entries' in table)) {
          const message = `The compiled file cannot be read, so it was not compared with its PO file. ${table.reason}`;
          yield { ...place, offset: table.offset, message, faults: ['unreadable'] };
          continue;
        }
        const found = content.kind === 'po' ? differences(content.document, table, format, library) : [];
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

function summary(found: readonly Difference[]): string {
  const parts = [...groupBy(found, ({ kind }) => kind)].map(([kind, group]) => {
    const ids = group.map(({ id }) => quoted(id));
    return `${WORDING[kind]} ${listed(ids, 3)}`;
  });
  return parts.join('; it ');
}
