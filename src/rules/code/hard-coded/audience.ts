import type { Project } from '../../../facts/model.ts';
import { canonicalLocale } from '../../../locales/ids.ts';
import { getOrCreate, groupBy } from '../../../support/collections.ts';
import type { TextFile } from '../../../support/text-file.ts';

// A file's path often tells who reads its texts.

const FOR_DEVELOPERS =
  / (?:debug|playground|sandbox|\w*style ?guide|dev ?tools|dev (?:panel|menu)|test console|technical \d{3}) |(?<! settings.*) developer /;
const SHOWCASE = /(?:^|\/)(?:demos|examples)\/|\/demo(?:-[\w-]+)?\/template\.hbs$/;
const FOR_STAFF = / (?:admin|backoffice|mod|moderation|staff) /;
const BEHIND_THE_SCENES = /(?:^|\/)(?:api|backend|bin|cli|middlewares?|migrations|queries|routes|scripts|server)\//;
/** With fewer files, it may just be that nobody has come round to them yet. */
const SMALLEST_AREA = 3;

const pathIn = ({ root }: Project, { path }: TextFile): string => path.slice(root.length);

/** `src/DebugPanel.tsx` as ` src debug panel tsx `. */
const spaced = (path: string): string => ` ${path.replace(/[^A-Za-z\d]+|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase()} `;

const translating = new WeakMap<Project, ReadonlySet<TextFile>>();
const translates = (project: Project, file: TextFile): boolean =>
  getOrCreate(translating, project, () => new Set(project.uses.map((use) => use.file))).has(file);

/** Tools for the project's developers, and the pages for its staff if it translates none of them. */
export function insidersFiles(project: Project): Set<TextFile> {
  const files = project.sources
    .filter(({ file, texts }) => texts.length > 0 || translates(project, file))
    .map(({ file }) => ({ file, words: spaced(pathIn(project, file)) }));
  const under = (area: RegExp) => files.filter(({ words }) => area.test(words)).map(({ file }) => file);
  const staff = under(FOR_STAFF);
  const isLeftOut = staff.length >= SMALLEST_AREA && !staff.some((file) => translates(project, file));
  const showcase = files.map(({ file }) => file).filter((file) => SHOWCASE.test(pathIn(project, file)));
  const hasProduct = showcase.length < files.length;
  return new Set([...under(FOR_DEVELOPERS), ...(isLeftOut ? staff : []), ...(hasProduct ? showcase : [])]);
}

/** Pages that are kept once for each language: `help/de/intro.html`, `terms.fr.html`. */
export function localizedCopies({ sources, sets }: Project): TextFile[] {
  const locales = new Set(
    sets.flatMap((set) => [set.sourceLocale, ...set.locales.map(({ locale }) => locale)]).map(canonicalLocale),
  );
  const withoutLocale = ({ path }: TextFile) =>
    path.replace(/(?<=^|[/.])[a-z]{2,3}(?:[-_][A-Za-z]{2,4})?(?=\/|\.\w)/g, (id) =>
      locales.has(canonicalLocale(id)) ? '*' : id,
    );
  const pages = sources.filter(({ texts }) => texts.length > 0).map(({ file }) => file);
  return [...groupBy(pages, withoutLocale).values()].filter((copies) => copies.length > 1).flat();
}

/** Code of a server or a tool that translates nothing: its strings are for logs and for other programs. */
export const isBehindTheScenes = (file: TextFile, project: Project): boolean =>
  BEHIND_THE_SCENES.test(pathIn(project, file)) &&
  !/\.(?:[jt]sx|vue|svelte|astro)$/.test(file.path) &&
  !translates(project, file);
