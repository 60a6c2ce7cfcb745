import type { FoundProject, Unit, Workspace } from '../discovery/workspace.ts';
import { isWithin } from '../support/paths.ts';

/** The projects whose messages a package's code can ask for, nearest first. */
export const projectsOf = ({ sees, maySee }: Unit): FoundProject[] => [...sees, ...maySee];

/** The project whose settings hold for a package, and under which its findings are reported. */
export const hostOf = ({ sees, maySee }: Unit): FoundProject => (sees[0] ?? maySee[0]) as FoundProject;

/** The part of a workspace that bears on one folder. */
export interface Scope {
  /** The projects with catalogs in the folder. */
  judged: Set<FoundProject>;
  /** The packages with files in the folder. */
  inside: Set<Unit>;
  /** Those, and the packages elsewhere that can use the folder's catalogs. Empty if it has none and inherits none. */
  units: Unit[];
}

export function scopeOf({ projects, units }: Workspace, directory: string): Scope {
  const isInside = (path: string) => isWithin(directory, path);
  const hasCatalogsInside = ({ sets }: FoundProject) =>
    sets.some(({ base, files }) => isInside(base) || files.some(({ path }) => isInside(path)));
  const judged = new Set(projects.filter(hasCatalogsInside));
  const inside = new Set(units.filter(({ checked }) => checked.some(isInside)));
  const hasAny = judged.size > 0 || [...inside].some(({ sees }) => sees.length > 0);
  const bears = (unit: Unit) => projectsOf(unit).some((project) => inside.has(unit) || judged.has(project));
  return { judged, inside, units: hasAny ? units.filter(bears) : [] };
}
