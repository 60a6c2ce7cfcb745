import type { CatalogFile } from '../../facts/model.ts';
import { quoted } from '../../support/wording.ts';
import type { Finding, Rule } from '../rule.ts';

export const duplicateKey: Rule = {
  id: 'duplicate-key',
  category: 'Structure',
  severity: 'error',
  summary: 'A key is defined twice in one file.',
  remedy: 'Keep one of the two. If they are groups, move the keys of one into the other.',
  *check({ sets }) {
    for (const catalog of sets.flatMap((set) => set.files)) {
      const { file, locale, namespace } = catalog;
      const place = { file, namespace, locales: locale ? [locale] : undefined };
      for (const duplicate of catalog.duplicates) yield { ...place, ...described(catalog, duplicate) };
    }
  },
};

function described(
  { file, format }: CatalogFile,
  { key, context, offset, firstOffset, sameValue }: CatalogFile['duplicates'][number],
): Omit<Finding, 'file'> {
  const twice = `${quoted(key)} is already defined on line ${file.positionOf(firstOffset).line}`;
  const about = { key, context, offset };
  if (format === 'po' && key === '' && context === undefined) {
    return {
      offset,
      subject: 'header',
      message: 'The empty msgid, which is the header, is defined a second time. msgfmt rejects the file.',
      help: 'Delete this entry. Join PO files with msgcat, which keeps one header.',
    };
  }
  if (format === 'po') {
    return {
      ...about,
      message: `${twice}. msgfmt rejects the file, and other readers keep only one of the two.`,
      help: 'Delete one of the entries. If they mean different things, give each a msgctxt.',
    };
  }
  if (sameValue) {
    // TypeScript's compiler rejects it whatever the values are.
    const severity = /\.[cm]?tsx?$/.test(file.path) ? undefined : 'warning';
    return { ...about, severity, message: `${twice}, with the same value.`, help: 'Delete one of the two.' };
  }
  return { ...about, message: `${twice}, with another value, which is lost.`, help: duplicateKey.remedy };
}
