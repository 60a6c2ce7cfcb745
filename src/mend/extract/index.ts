import { survey } from '../../check/survey.ts';
import type { CatalogSet, Project, ResolvedUse } from '../../facts/model.ts';
import { isWithin } from '../../support/paths.ts';
import { CannotMend, unreadable } from '../plan.ts';
import { planDataSet } from './data-set.ts';
import { type Extraction, type ExtractOptions, hasText, type SetJob } from './job.ts';
import { checkLanguages, isFileName } from './places.ts';
import { planPoSet } from './po-set.ts';
import { unreachedStrays } from './pruning.ts';

function obstacleTo({ use, outcome }: ResolvedUse): string | undefined {
  if (outcome === 'group') return 'it names a group of messages';
  if (!hasText(use)) return 'the code gives no text for it';
  const [namespace] = use.namespaces ?? [];
  return namespace === undefined || isFileName(namespace) ? undefined : 'its namespace cannot be a file name';
}

async function jobFor(
  project: Project,
  set: CatalogSet,
  options: ExtractOptions,
  extraction: Extraction,
): Promise<SetJob> {
  const leaveOut: SetJob['leaveOut'] = (resolved, reason) => extraction.leftOut.push({ resolved, reason });
  const unmet = project.uses.filter((use) => use.set === set && (use.outcome === 'absent' || use.outcome === 'group'));
  const absent = unmet.filter((resolved) => !obstacleTo(resolved));
  const nameOf = ({ use }: ResolvedUse) => JSON.stringify([use.namespaces?.[0], use.context, use.key]);
  const added = new Set(absent.map(nameOf));
  for (const resolved of unmet) {
    if (!added.has(nameOf(resolved))) leaveOut(resolved, obstacleTo(resolved) ?? '');
  }
  return {
    top: extraction.top,
    project,
    set,
    options,
    absent,
    orphans: new Set(project.orphansOf(set).map(({ id }) => id)),
    strays: options.prune ? await unreachedStrays(project, set) : new Set(),
    leaveOut,
    async attempt(plan) {
      try {
        const change = await plan();
        if (change) extraction.changes.push(change);
      } catch (error) {
        if (!(error instanceof CannotMend)) throw error;
        extraction.refusals.push(error);
      }
    },
  };
}

/** Works out what brings the catalogs up to date with the code. It writes nothing. */
export async function planExtraction(options: ExtractOptions): Promise<Extraction> {
  checkLanguages(options.languages ?? []);
  const { top, directory, projects } = await survey({ directory: options.directory, progress: options.progress });
  const extraction: Extraction = { top, directory, changes: [], refusals: [], leftOut: [] };
  // A package's code may use the catalogs of another, so each set is mended once, with the uses of all.
  const uses = projects.flatMap((project) => project.uses);
  const owners = new Map([
    ...projects.flatMap((project) => project.uses.map(({ set }) => [set, project] as const)),
    ...projects.flatMap((project) => project.sets.map((set) => [set, project] as const)),
  ]);
  for (const [set, owner] of owners) {
    // Not all the code that uses a catalog outside the folder was read.
    const prune = options.prune && set.files.some(({ file }) => isWithin(directory, file.path));
    const job = await jobFor({ ...owner, uses }, set, { ...options, prune }, extraction);
    extraction.refusals.push(...set.files.flatMap((file) => unreadable(file) ?? []));
    await (set.files.some(({ format }) => format === 'po') ? planPoSet(job) : planDataSet(job));
  }
  return extraction;
}
