import type { CatalogSet, Project, ResolvedUse } from '../../facts/model.ts';
import type { Use } from '../../libraries/use.ts';
import type { CannotMend, Change } from '../plan.ts';

export interface ExtractOptions {
  directory: string;
  /** Locales to start, where they have no catalog yet. */
  languages?: readonly string[];
  /** The least similarity at which a new message takes an old translation. Absent: none does. */
  fuzzyThreshold?: number;
  prune?: boolean;
  progress?(step: string, done: number, total: number): void;
}

/** A key that the code uses and that was not added, with a clause that says why. */
export interface LeftOut {
  resolved: ResolvedUse;
  reason: string;
}

export interface Extraction {
  top: string;
  directory: string;
  /** In the order in which to write them. */
  changes: Change[];
  refusals: CannotMend[];
  leftOut: LeftOut[];
}

/** The work on one set of catalogs. */
export interface SetJob {
  top: string;
  project: Project;
  set: CatalogSet;
  options: ExtractOptions;
  /** The uses whose message the source catalog lacks, and that bring its text. */
  absent: readonly ResolvedUse[];
  /** The ids of the source messages that no code can reach. */
  orphans: ReadonlySet<string>;
  /** With `prune`, the ids of the extra keys and obsolete entries that no code can reach. */
  strays: ReadonlySet<string>;
  /** Plans a file's change, if it has one, or notes why it cannot be made. */
  attempt(plan: () => Promise<Change | undefined>): Promise<void>;
  leaveOut(resolved: ResolvedUse, reason: string): void;
}

/** Whether the call says what its message reads. An empty default would only hide that it is missing. */
export const hasText = ({ own }: Use): boolean => Boolean(own?.text || own?.forms?.other);
