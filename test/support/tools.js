import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Where a program is, or undefined, so that its tests are skipped. With REQUIRE_TOOLS set, its absence is a failure. */
export function findTool(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found && process.env.REQUIRE_TOOLS) throw new Error(`${names[0]} is not installed`);
  if (!found) console.warn(`Skipping the tests that need ${names[0]}: it is not installed.`);
  return found;
}
