import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inject } from 'vitest';

const SCRIPT = fileURLToPath(new URL('../../scripts/bundle.mjs', import.meta.url));

/** A file of the bundle, such as `action.js`. The first test of a run that asks builds it, away from node_modules. */
export function bundled(name) {
  const folder = join(inject('runFolder'), 'dist');
  if (!existsSync(folder)) {
    const draft = mkdtempSync(`${folder}-`);
    execFileSync(process.execPath, [SCRIPT, '--out', draft]);
    try {
      renameSync(draft, folder);
    } catch (error) {
      // Another worker may have been quicker.
      if (!existsSync(folder)) throw error;
    }
  }
  return join(folder, name);
}
