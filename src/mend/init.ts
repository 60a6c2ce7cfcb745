import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { type Survey, survey } from '../check/survey.ts';
import { CONFIG_FILE, type Config } from '../config/settings.ts';
import type { CatalogSet, Project } from '../facts/model.ts';
import { unique } from '../support/collections.ts';
import { CannotRun } from '../support/errors.ts';
import { folderOf, inFolder } from '../support/paths.ts';
import { ACTION_REFERENCE } from '../support/product.ts';
import { counted, listed } from '../support/wording.ts';
import { localesOf } from './extract/places.ts';
import { readWithin, writeWithin } from './files.ts';
import { shownPath } from './plan.ts';

const WORKFLOW_FILE = '.github/workflows/i18n-gate.yml';
const SCHEMA_FILE = 'node_modules/i18n-gate/i18n-gate.schema.json';

const workflowFor = (directory: string) => `name: i18n-gate

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: write
  checks: write

jobs:
  translations:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${ACTION_REFERENCE}
${directory && `        with:\n          path: ${JSON.stringify(directory)}\n`}`;

/** The schema of the nearest installed copy, or where one would be. */
function schemaFrom(top: string, directory: string): string {
  let folder = directory;
  while (folder && !existsSync(join(top, folder, SCHEMA_FILE))) folder = folderOf(folder);
  const home = existsSync(join(top, folder, SCHEMA_FILE)) ? folder : directory;
  return posix.relative(`/${directory}`, `/${inFolder(home, SCHEMA_FILE)}`).replace(/^(?!\.)/, './');
}

/** Catalogs and libraries are left to detection, which follows the project, unless the user had to name them. */
function configFor($schema: string, old: Config, sets: readonly CatalogSet[]): string {
  const [sourceLocale, ...others] = unique(sets.map((set) => set.sourceLocale));
  const { catalogs, library, projects } = old;
  const config = { $schema, sourceLocale: others.length ? undefined : sourceLocale, catalogs, library, projects };
  return `${JSON.stringify({ ...config, failOn: 'new-errors' }, null, 2)}\n`;
}

function described(directory: string, { sets }: Project): string[] {
  return sets.flatMap((set) => [
    `Found ${shownPath(directory, set.pattern)}`,
    `  library: ${set.library.id}`,
    `  source locale: ${set.sourceLocale}, with ${counted(set.messages.size, 'message')}`,
    `  locales: ${listed(localesOf(set), 12) || 'none yet'}`,
  ]);
}

/** A configuration that is about to be replaced must not stop the detection. */
async function surveyFor(directory: string, force: boolean): Promise<Survey> {
  try {
    return await survey({ directory });
  } catch (error) {
    if (!force || !(error instanceof CannotRun)) throw error;
  }
  const configFile = join(mkdtempSync(join(tmpdir(), 'i18n-gate-')), CONFIG_FILE);
  try {
    writeFileSync(configFile, '{}');
    return await survey({ directory, configFile });
  } finally {
    rmSync(dirname(configFile), { recursive: true });
  }
}

/** Writes the workflow and the configuration, and tells what it found and did, one line an item. */
export async function initialize(folder: string, force: boolean): Promise<string[]> {
  const { top, directory, config, projects } = await surveyFor(folder, force);
  const lines = [...projects.flatMap((project) => described(directory, project)), ''];
  const offer = (path: string, text: string, inPlaceOf = readWithin(top, path) ? path : undefined) => {
    if (inPlaceOf && !force) {
      lines.push(`Kept ${shownPath(directory, inPlaceOf)}. To write ${posix.basename(path)} anew, add --force.`);
      return;
    }
    writeWithin(top, path, Buffer.from(text));
    lines.push(`Wrote ${shownPath(directory, path)}`);
  };

  offer(WORKFLOW_FILE, workflowFor(directory));
  const configPath = inFolder(directory, CONFIG_FILE);
  const isInManifest = !readWithin(top, configPath) && Object.values(config).some((value) => value !== undefined);
  const text = configFor(
    schemaFrom(top, directory),
    config,
    projects.flatMap(({ sets }) => sets),
  );
  offer(configPath, text, isInManifest ? inFolder(directory, 'package.json') : undefined);
  return [...lines, '', 'To see what the gate finds today, run: i18n-gate check'];
}
