import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A folder that all the tests of a run share. */
export default function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'i18n-gate-run-'));
  provide('runFolder', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
