import { check } from '../../src/check/check.ts';
import { makeProject, makeRepository, writeFiles } from './project.js';

/** Runs the whole check on a project made of these files. */
export const checkFiles = (files, options) => check({ directory: makeProject(files), ...options });

/** Runs the whole check on `changes`, against a base made of `files`. */
export function checkChange(files, changes, options) {
  const { directory, base } = makeRepository(files);
  writeFiles(directory, changes);
  return check({ directory, base: { commit: base, name: 'main' }, ...options });
}

/** Errors and warnings as sorted lines, `severity rule path:line key`, so that a stray finding fails a test. */
export function findings(report, { infos = false } = {}) {
  return report.diagnostics
    .filter(({ severity }) => infos || severity !== 'info')
    .map(({ severity, rule, filePath, line, key }) => `${severity} ${rule} ${filePath}:${line} ${key ?? ''}`.trim())
    .sort();
}
