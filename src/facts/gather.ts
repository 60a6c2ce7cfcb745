import { pathFromTop } from '../config/load.ts';
import { catalogReader, type ReadCatalog } from '../discovery/catalog-reader.ts';
import { type DiscoveryInput, discover, type FoundProject, type Unit } from '../discovery/workspace.ts';
import { parseKeyword } from '../libraries/keywords.ts';
import { groupBy, unique } from '../support/collections.ts';
import { isWithin } from '../support/paths.ts';
import { FileMemo } from '../tree/memo.ts';
import { addEmbeddedSets, loadProject } from './catalogs/load-project.ts';
import { interestsOf } from './code/interests.ts';
import { type ReadSource, sourceReader } from './code/read-sources.ts';
import { attachCompiled } from './compiled.ts';
import type { CatalogSet, Project } from './model.ts';
import { readUnparsed } from './usage/mentions.ts';
import { resolveUnit } from './usage/unit-uses.ts';
import { type UnitUsage, Usage } from './usage/usage.ts';

/** What the head and the base share, so that a file which did not change is parsed once. */
export class Memos {
  catalogs = new FileMemo<ReadCatalog>();
  sources = new FileMemo<ReadSource | undefined>();
  texts = new FileMemo<string>();
}

export interface GatherInput extends Omit<DiscoveryInput, 'read'> {
  memos: Memos;
  withCompiled: boolean;
  explain?(line: string): void;
  progress?(step: string, done: number, total: number): void;
}

export interface Facts {
  /** Empty where the checked folder has no catalogs and inherits none. */
  projects: Project[];
  /** The configured patterns that match no file. */
  unmatched: string[];
}

/** Everything that rules need to know about a tree. */
export async function gather(input: GatherInput): Promise<Facts> {
  const { tree, directory, memos } = input;
  const read = catalogReader(tree, memos.catalogs);
  const workspace = await discover({ ...input, read });
  const isInside = (path: string) => isWithin(directory, path);
  const hasCatalogsInside = ({ sets }: FoundProject) =>
    sets.some(({ files }) => files.some(({ path }) => isInside(path)));
  const inside = workspace.units.filter(({ checked }) => checked.some(isInside));
  const judged = new Set(workspace.projects.filter(hasCatalogsInside));
  if (judged.size === 0 && inside.every(({ sees }) => sees.length === 0))
    return { projects: [], unmatched: workspace.unmatched };

  const reachOf = ({ sees, maySee }: Unit) => [...sees, ...maySee];
  const units = workspace.units.filter((unit) =>
    reachOf(unit).some((project) => inside.includes(unit) || judged.has(project)),
  );
  const hostOf = (unit: Unit) => reachOf(unit)[0] as FoundProject;
  const keywordsOf = (unit: Unit) => (hostOf(unit).settings.functions ?? []).map(parseKeyword);
  const catalogPaths = new Set(
    workspace.projects.flatMap(({ sets }) => sets.flatMap(({ files }) => files.map(({ path }) => path))),
  );
  const isCode = (path: string) => !catalogPaths.has(path) && workspace.isSource(path);

  const sourcesOf = new Map<Unit, ReadSource[]>();
  const total = units.reduce((sum, { checked }) => sum + checked.length, 0);
  let done = 0;
  for (const unit of units) {
    const libraries = unique(reachOf(unit).flatMap(({ sets }) => sets.map(({ library }) => library)));
    const readSource = sourceReader(tree, memos.sources, interestsOf(libraries, keywordsOf(unit)));
    const sources: ReadSource[] = [];
    for (const path of unit.checked) {
      input.progress?.('Reading code', ++done, total);
      const source = isCode(path) ? await readSource(path) : undefined;
      if (source) sources.push(source);
    }
    sourcesOf.set(unit, sources);
  }

  const setsOf = new Map<FoundProject, CatalogSet[]>();
  for (const project of unique(units.flatMap(reachOf))) {
    const kin = units.filter(
      (unit) =>
        reachOf(unit).includes(project) &&
        (hostOf(unit) === project || !hostOf(unit) || unit.home !== hostOf(unit).home),
    );
    const sources = kin
      .toSorted((a, b) => Number(b.home === project.home) - Number(a.home === project.home))
      .flatMap((unit) => sourcesOf.get(unit) ?? []);
    setsOf.set(project, await loadProject(project, sources, { ...input, read }));
  }

  const usages = new Map<Unit, UnitUsage>();
  for (const unit of units) {
    const sources = sourcesOf.get(unit) ?? [];
    const host = hostOf(unit);
    const localSets = await addEmbeddedSets(setsOf.get(host) ?? [], sources, host.settings);
    const locals = new Set(localSets.values());
    const groups = reachOf(unit).map((project) => (setsOf.get(project) ?? []).filter((set) => !locals.has(set)));
    const tie = host.home === unit.home ? 'own' : unit.sees.length > 0 ? 'inherited' : 'guessed';
    const resolutions = resolveUnit({
      root: unit.home.root,
      sources,
      keywords: keywordsOf(unit),
      groups,
      tie,
      localSets,
    });
    const parsed = new Set(sources.map(({ file }) => file.path));
    const unread = unit.checked.filter((path) => isCode(path) && !parsed.has(path));
    usages.set(unit, { sets: [...groups.flat(), ...locals], sources, resolutions, unread, silent: unit.silent });
    if (tie === 'own')
      relate(
        setsOf.get(host) ?? [],
        unit.sees.flatMap((project) => setsOf.get(project) ?? []),
      );
  }

  const usage = new Usage([...setsOf.values()].flat(), [...usages.values()]);
  const keepKeys = new Map(
    [...judged].flatMap((project) =>
      (setsOf.get(project) ?? []).map((set) => [set, project.settings.keepKeys ?? []] as const),
    ),
  );
  const readText = (path: string) => readUnparsed(tree, memos.texts, path);
  const orphans = await usage.orphans(keepKeys, readText);

  const projects: Project[] = [];
  for (const [project, hosted] of groupBy(units, hostOf)) {
    if (!judged.has(project) && !hosted.some((unit) => inside.includes(unit))) continue;
    const { home, settings } = project;
    const sets = setsOf.get(project) ?? [];
    // A package that asks for none of the messages has not taken up translation, and its text is its own affair.
    const translated = hosted
      .flatMap((unit) => usages.get(unit) ?? [])
      .filter(
        (unit, index) =>
          hosted[index]?.home === home || unit.resolutions.some(({ outcome }) => outcome !== 'undecided'),
      );
    if (input.withCompiled) {
      const candidates = hosted.flatMap(({ checked }) => checked).filter((path) => !catalogPaths.has(path));
      const pattern =
        settings.compiled &&
        pathFromTop(
          isInside(home.root) && input.config.projects ? home.root : directory,
          settings.compiled,
          directory,
          'compiled',
        );
      await attachCompiled(tree, sets, pattern ? tree.paths : candidates, pattern);
    }
    projects.push({
      root: home.root,
      settings,
      sets,
      sources: translated.flatMap(({ sources }) =>
        sources.map(({ file, reading }) => ({ file, texts: reading?.texts ?? [], failure: reading?.failure })),
      ),
      uses: translated.flatMap(({ resolutions }) => resolutions),
      reachOf: (message) => usage.reachOf(message),
      orphansOf: (set) => orphans.get(set) ?? [],
      async unreachedAmong(set, strays) {
        const globs = new Map([[set, settings.keepKeys ?? []]]);
        return (await new Usage([set], [...usages.values()], strays).orphans(globs, readText)).get(set) ?? [];
      },
    });
  }
  return { projects, unmatched: workspace.unmatched };
}

function relate(own: readonly CatalogSet[], visible: readonly CatalogSet[]): void {
  const shared = visible.filter(({ embedded }) => !embedded);
  for (const set of own) set.related = shared.filter((other) => other !== set && other.library.id === set.library.id);
}
