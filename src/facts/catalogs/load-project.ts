import type { Settings } from '../../config/settings.ts';
import type { CatalogReader } from '../../discovery/catalog-reader.ts';
import type { FoundProject } from '../../discovery/workspace.ts';
import type { Library } from '../../libraries/library.ts';
import { nameOf } from '../../support/paths.ts';
import { counted } from '../../support/wording.ts';

import { adapted, type Trees } from '../code/adapt.ts';
import type { ReadSource } from '../code/read-sources.ts';
import type { CatalogSet } from '../model.ts';
import { embeddedPieces, isGlobalBlock } from './embedded.ts';
import { assembleSet } from './load-set.ts';
import { mounted, type Piece, piecesOf } from './pieces.ts';

interface Loading extends Trees {
  read: CatalogReader;
  explain?(line: string): void;
  progress?(step: string, done: number, total: number): void;
}

/** Reads a project's catalogs. `sources` are where its libraries' options may stand. */
export async function loadProject(
  project: FoundProject,
  sources: readonly ReadSource[],
  { read, explain, progress, ...trees }: Loading,
): Promise<CatalogSet[]> {
  const libraries = new Map<Library, Library>();
  const sets: CatalogSet[] = [];
  const total = project.sets.reduce((sum, { files }) => sum + files.length, 0);
  let done = 0;
  explain?.(`Project ${project.home.root || '.'}`);
  for (const found of project.sets) {
    const library = libraries.get(found.library) ?? (await adapted(found.library, project, sources, trees));
    libraries.set(found.library, library);
    const pieces: Piece[] = [];
    for (const file of found.files) {
      progress?.('Reading catalogs', ++done, total);
      if (nameOf(file.path) !== library.defaultsFile)
        pieces.push(...piecesOf(file, await read(file.path, library.loader), library));
    }
    const { set, why } = assembleSet(found.pattern, library, mounted(pieces), project.settings);
    explain?.(`  ${found.pattern}: ${counted(set.messages.size, 'message')} in ${counted(found.files.length, 'file')}`);
    explain?.(`    library ${library.id}, since ${found.why}`);
    explain?.(`    source locale ${set.sourceLocale}, since ${why}`);
    sets.push(set);
  }
  return sets;
}

/** Adds the catalogs inside source files to `sets`, and returns, by path, those that only their own file sees. */
export async function addEmbeddedSets(
  sets: CatalogSet[],
  sources: readonly ReadSource[],
  settings: Settings,
): Promise<Map<string, CatalogSet>> {
  const locals = new Map<string, CatalogSet>();
  for (const { file, family, reading } of sources) {
    const main =
      reading?.catalogs?.length &&
      sets.find(({ library }) => library.keys === 'ids' && library.families.includes(family));
    if (!main || !reading.catalogs) continue;
    const pieces = await embeddedPieces(file, reading.catalogs, main.library);
    const library = { ...main.library, sourceLocale: main.sourceLocale };
    const set = {
      ...assembleSet(file.path, library, pieces, { ...settings, sourceLocale: undefined, requiredLocales: [] }).set,
      embedded: true,
    };
    sets.push(set);
    if (!reading.catalogs.some((block) => isGlobalBlock(file, block))) locals.set(file.path, set);
  }
  return locals;
}
