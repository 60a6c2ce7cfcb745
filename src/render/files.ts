import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Report } from '../report/model.ts';
import { CannotRun, reasonOf } from '../support/errors.ts';
import { renderHtml } from './html/index.ts';
import { printableJson } from './printable.ts';

/** Makes the folder if need be. */
export async function writeOutput(path: string, text: string): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text);
  } catch (error) {
    throw new CannotRun(`Cannot write ${path} (${reasonOf(error)}). Name a place that can be written to.`);
  }
}

/** Writes report.json and report.html, and gives their absolute paths. */
export async function writeReportFiles(report: Report, folder: string): Promise<{ json: string; html: string }> {
  const paths = { json: resolve(folder, 'report.json'), html: resolve(folder, 'report.html') };
  await writeOutput(paths.json, printableJson(report));
  await writeOutput(paths.html, renderHtml(report));
  return paths;
}
