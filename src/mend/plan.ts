import type { CatalogFile } from '../facts/model.ts';
import { isWithin, relativeTo } from '../support/paths.ts';

/** The keys that a change concerns. */
export interface Tally {
  added: string[];
  /** Added, with the translation of a near message. */
  fuzzy: string[];
  updated: string[];
  obsolete: string[];
  removed: string[];
}

export const emptyTally = (): Tally => ({ added: [], fuzzy: [], updated: [], obsolete: [], removed: [] });

/** What one file is to become. Paths are from the repository's top. */
export interface Change {
  path: string;
  /** Absent for a new file. */
  before?: string;
  after: string;
  bytes: Buffer;
  tally: Tally;
  /** It starts a locale with the messages that the other catalogs have, so its additions are no news. */
  startsLocale?: boolean;
}

/** A file that needs a change and cannot be given it. The others are still written. */
export class CannotMend extends Error {
  constructor(
    readonly path: string,
    reason: string,
    readonly line?: number,
  ) {
    super(reason);
  }
}

export function unreadable({ file, content }: CatalogFile): CannotMend | undefined {
  if (content.kind !== 'failure') return undefined;
  const { offset, reason, remedy } = content.failure;
  return new CannotMend(file.path, `${reason} ${remedy}`, file.positionOf(offset).line);
}

/** As findings name it: from the folder that the command was given. */
export function shownPath(directory: string, path: string, line?: number): string {
  const up = '../'.repeat(directory.split('/').length);
  return (isWithin(directory, path) ? relativeTo(directory, path) : up + path) + (line ? `:${line}` : '');
}
