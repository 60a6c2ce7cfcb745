import { pathFromTop } from '../config/load.ts';
import { catalogReader, type ReadCatalog } from '../discovery/catalog-reader.ts';
import { type DiscoveryInput, discover, type FoundProject, type Unit } from '../discovery/workspace.ts';
import { parseKeyword } from '../libraries/keywords.ts';
import { groupBy, unique } from '../support/collections.ts';
import { isWithin } from '../support/paths.ts';
import { FileMemo } from '../tree/memo.ts';
import { addEmbeddedSets, loadProject } from './catalogs/load-project.ts';
import type { Trees } from './code/adapt.ts';
import { interestsOf } from './code/interests.ts';
import { type ReadSource, sourceReader } from './code/read-sources.ts';
import { attachCompiled } from './compiled.ts';
import type { CatalogSet, Project } from './model.ts';
import { hostOf, projectsOf, scopeOf } from './scope.ts';
import { readUnparsed } from './usage/mentions.ts';
import { resolveUnit } from './usage/unit-uses.ts';
import { type UnitUsage, Usage } from './usage/usage.ts';

/** What the head and the base share, so that a file which did not change is parsed once. */
export class Memos {
  catalogs = new FileMemo<ReadCatalog>();
  sources = new FileMemo<ReadSource | undefined>();
  texts = new FileMemo<string>();
}

export interface GatherInput extends Omit<DiscoveryInput, 'read'>, Trees {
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
  const { judged, inside, units } = scopeOf(workspace, directory);
  const catalogPaths = new Set(
    workspace.projects.flatMap(({ sets }) => sets.flatMap(({ files }) => files.map(({ path }) => path))),
  );
  const code = await readCode(units, (path) => !catalogPaths.has(path) && workspace.isSource(path), input);

  const loaded = new Map<FoundProject, CatalogSet[]>();
  const setsOf = (project: FoundProject) => loaded.get(project) ?? [];
  for (const project of unique(units.flatMap(projectsOf))) {
    loaded.set(project, await loadProject(project, sourcesAround(project, code), { ...input, read }));
  }
  const usages = new Map<Unit, UnitUsage>();
  for (const own of code) usages.set(own.unit, await usageOf(own, setsOf));

  const readText = (path: string) => readUnparsed(tree, memos.texts, path);
  const keptIn = (project: FoundProject, sets = setsOf(project)) =>
    sets.map((set) => [set, project.settings.keepKeys ?? []] as const);
  const usage = new Usage([...loaded.values()].flat(), [...usages.values()]);
  const orphans = await usage.orphans(new Map([...judged].flatMap((project) => keptIn(project))), readText);

  const projects: Project[] = [];
  for (const [project, hosted] of groupBy(units, hostOf)) {
    if (!judged.has(project) && !hosted.some((unit) => inside.has(unit))) continue;
    // A package that asks for none of the messages has not taken up translation, and its text is its own affair.
    const translated = hosted.flatMap((unit) => {
      const own = usages.get(unit) as UnitUsage;
      return unit.home === project.home || own.resolutions.some(({ outcome }) => outcome !== 'undecided') ? [own] : [];
    });
    if (input.withCompiled) {
      const pattern = compiledPattern(project, input);
      const others = hosted.flatMap(({ checked }) => checked).filter((path) => !catalogPaths.has(path));
      await attachCompiled(tree, setsOf(project), pattern ? tree.paths : others, pattern);
    }
    projects.push({
      root: project.home.root,
      settings: project.settings,
      sets: setsOf(project),
      sources: translated.flatMap(({ sources }) =>
        sources.map(({ file, reading }) => ({ file, texts: reading?.texts ?? [], failure: reading?.failure })),
      ),
      uses: translated.flatMap(({ resolutions }) => resolutions),
      reachOf: (message) => usage.reachOf(message),
      isNamedElsewhere: (message) => usage.isNamedElsewhere(message),
      orphansOf: (set) => orphans.get(set) ?? [],
      async unreachedAmong(set, strays) {
        const found = await new Usage([set], [...usages.values()], strays).orphans(
          new Map(keptIn(project, [set])),
          readText,
        );
        return found.get(set) ?? [];
      },
    });
  }
  return { projects, unmatched: workspace.unmatched };
}

interface UnitSources {
  unit: Unit;
  sources: ReadSource[];
  /** Its other files, but for catalogs. */
  unread: string[];
}

const keywordsOf = (unit: Unit) => (hostOf(unit).settings.functions ?? []).map(parseKeyword);

async function readCode(
  units: readonly Unit[],
  isCode: (path: string) => boolean,
  { tree, memos, progress }: GatherInput,
): Promise<UnitSources[]> {
  const total = units.reduce((sum, { checked }) => sum + checked.length, 0);
  let done = 0;
  const code: UnitSources[] = [];
  for (const unit of units) {
    const libraries = unique(projectsOf(unit).flatMap(({ sets }) => sets.map(({ library }) => library)));
    const readSource = sourceReader(tree, memos.sources, interestsOf(libraries, keywordsOf(unit)));
    const own: UnitSources = { unit, sources: [], unread: [] };
    for (const path of unit.checked) {
      progress?.('Reading code', ++done, total);
      if (!isCode(path)) continue;
      const source = await readSource(path);
      if (source) own.sources.push(source);
      else own.unread.push(path);
    }
    code.push(own);
  }
  return code;
}

/** Where a project's library may be set up: in its own code, else in a package that has no catalogs of its own. */
function sourcesAround(project: FoundProject, code: readonly UnitSources[]): ReadSource[] {
  const guests = code.filter(({ unit }) => unit.home !== hostOf(unit).home && projectsOf(unit).includes(project));
  return [...code.filter(({ unit }) => unit.home === project.home), ...guests].flatMap(({ sources }) => sources);
}

async function usageOf(
  { unit, sources, unread }: UnitSources,
  setsOf: (project: FoundProject) => CatalogSet[],
): Promise<UnitUsage> {
  const host = hostOf(unit);
  const localSets = await addEmbeddedSets(setsOf(host), sources, host.settings);
  const locals = new Set(localSets.values());
  const groups = projectsOf(unit).map((project) => setsOf(project).filter((set) => !locals.has(set)));
  const tie = host.home === unit.home ? 'own' : unit.sees.length > 0 ? 'inherited' : 'guessed';
  if (tie === 'own') {
    const visible = unit.sees.flatMap(setsOf).filter(({ embedded }) => !embedded);
    for (const set of setsOf(host))
      set.related = visible.filter((other) => other !== set && other.library.id === set.library.id);
  }
  const resolutions = resolveUnit({
    root: unit.home.root,
    sources,
    keywords: keywordsOf(unit),
    groups,
    tie,
    localSets,
  });
  return { sets: [...groups.flat(), ...locals], sources, resolutions, unread, silent: unit.silent };
}

function compiledPattern({ home, settings }: FoundProject, { config, directory }: GatherInput): string | undefined {
  const root = config.projects && isWithin(directory, home.root) ? home.root : directory;
  return settings.compiled && pathFromTop(root, settings.compiled, directory, 'compiled');
}
