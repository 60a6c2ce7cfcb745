import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CannotRun, reasonOf } from '../../support/errors.ts';
import { folderOf, relativeTo } from '../../support/paths.ts';
import { git, tryGit } from '../../tree/git.ts';
import type { RunEvent } from '../event.ts';
import type { Inputs } from '../inputs.ts';
import { Clone, type Route } from './clone.ts';
import { commonSettings, credentialSettings, settingsAsEnvironment, trustThroughFile } from './environment.ts';

/** What actions/checkout left in the workspace. */
export interface Checkout {
  clone: Clone;
  head: string;
  /** The folder to check, from the repository's top. */
  folder: string;
  /** Whether the work tree holds all of `head`. If not, it would be compared with a base that has more. */
  complete: boolean;
}

/** Checkout has a `path` of its own, so the repository need not begin at the workspace. */
function repositoryFolder(workspace: string, path: string): string | undefined {
  if (existsSync(join(workspace, path, '.git'))) return path;
  return path ? repositoryFolder(workspace, folderOf(path)) : undefined;
}

/** With our token first, since checkout may have kept none; then as checkout did, in case ours may not read. */
function routesOf(event: RunEvent, token: string, origin: string | undefined, place: Omit<Route, 'remote'>) {
  const address = `${event.server}/${event.repository}`;
  const common = commonSettings(place.cwd);
  const credentials = token ? credentialSettings(event.server, token) : [];
  const ours: Route = {
    cwd: place.cwd,
    env: { ...place.env, ...settingsAsEnvironment([...common, ...credentials]) },
    remote: origin?.replace(/\.git$/, '') === address ? 'origin' : address,
  };
  return [ours, { ...place, remote: origin ? 'origin' : address }] as const;
}

/** Where checkout found no usable git, it unpacked an archive. A repository outside the workspace stands in. */
async function withoutRepository(event: RunEvent, inputs: Inputs, scratch: string): Promise<Checkout> {
  const cwd = event.workspace;
  const format = event.commit.length === 64 ? ['--object-format=sha256'] : [];
  await git({ cwd: scratch }, 'init', '--quiet', ...format, 'clone');
  const env = {
    ...settingsAsEnvironment(commonSettings(cwd)),
    GIT_DIR: join(scratch, 'clone', '.git'),
    GIT_WORK_TREE: cwd,
  };
  const clone = new Clone(routesOf(event, inputs.token, undefined, { cwd, env }));
  await clone.fetch(['--depth=1'], [event.commit]);
  await git(clone.place, 'update-ref', '--no-deref', 'HEAD', event.commit);
  return { clone, head: event.commit, folder: inputs.path, complete: false };
}

/** Undefined where there is no git to read it with. `scratch` is an empty folder outside the workspace. */
export async function openCheckout(event: RunEvent, inputs: Inputs, scratch: string): Promise<Checkout | undefined> {
  if (readdirSync(event.workspace).length === 0) {
    throw new CannotRun('The workspace is empty. Add a step that uses actions/checkout before this one.');
  }
  if ((await tryGit({ cwd: scratch }, '--version')) === undefined) return undefined;
  const top = repositoryFolder(event.workspace, inputs.path);
  if (top === undefined) return withoutRepository(event, inputs, scratch);

  const cwd = join(event.workspace, top);
  const place = { cwd, env: { ...trustThroughFile(cwd, scratch), ...settingsAsEnvironment(commonSettings(cwd)) } };
  const [head, origin, sparse] = await Promise.all([
    git(place, 'rev-parse', '--verify', 'HEAD').catch((error) => {
      throw new CannotRun(`Git cannot read the checkout (${reasonOf(error)}). Run actions/checkout before this step.`);
    }),
    tryGit(place, 'config', 'remote.origin.url'),
    tryGit(place, 'config', '--bool', 'core.sparseCheckout'),
  ]);
  return {
    clone: new Clone(routesOf(event, inputs.token, origin, place)),
    head: head.trim(),
    folder: relativeTo(top, inputs.path),
    complete: sparse !== 'true',
  };
}
