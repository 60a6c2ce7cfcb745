import { CONFIG_FILE, type Config } from '../config/settings.ts';
import { type GatherInput, gather, Memos } from '../facts/gather.ts';
import type { Project } from '../facts/model.ts';
import type { Policy } from '../report/loosened.ts';
import { CannotRun } from '../support/errors.ts';
import { type Checkout, openCheckout } from './checkout.ts';
import type { CheckOptions } from './options.ts';
import { loadPolicies } from './policy.ts';

export interface Survey {
  /** Absolute. */
  top: string;
  /** The checked folder, from the top. */
  directory: string;
  config: Config;
  projects: Project[];
}

/** The facts of a work tree, as `check` sees them, for the commands that mend. */
export async function survey(options: CheckOptions): Promise<Survey> {
  const checkout = await openCheckout(options);
  const { effective } = await loadPolicies(checkout, options);
  const projects = await surveyHead(checkout, effective, new Memos(), options);
  return { top: checkout.top, directory: checkout.directory, config: effective.config, projects };
}

export async function surveyHead(
  { head, directory }: Checkout,
  policy: Policy,
  memos: Memos,
  { skip, explain, progress }: CheckOptions,
): Promise<Project[]> {
  const { projects, unmatched } = await gather({
    tree: head,
    installed: head,
    directory,
    ...policy,
    memos,
    withCompiled: !skip?.sync,
    explain,
    progress,
  });
  if (unmatched.length > 0) {
    throw new CannotRun(
      `"catalogs" has "${unmatched[0]}", which matches no catalog file. Correct the pattern: it is relative to the checked folder.`,
    );
  }
  if (projects.length === 0) {
    throw new CannotRun(
      `No translation catalogs were found in ${directory || 'this folder'}. Say where they are in ${CONFIG_FILE}, as in { "catalogs": ["locales/{locale}.json"] }.`,
    );
  }
  for (const { settings, sets } of projects) {
    const lacksSource = sets.every(({ files, sourceLocale }) =>
      files.every(({ format, locale }) => format !== 'po' && locale !== sourceLocale),
    );
    if (settings.sourceLocale && lacksSource && sets.every(({ messages }) => messages.size === 0)) {
      throw new CannotRun(
        `"sourceLocale" is "${settings.sourceLocale}", but no catalog of ${sets[0]?.pattern} is in that locale. Correct it, or add that catalog.`,
      );
    }
  }
  return projects;
}

/** The base is laid out by the head's configuration where that finds its catalogs, and else by its own. */
export async function surveyBase(input: GatherInput, own: Config): Promise<Project[]> {
  const first = await gather(input);
  if (first.unmatched.length === 0 && first.projects.length > 0) return first.projects;

  const { config } = input;
  const withOwn = (patterns: string[] | undefined, others: string[] | undefined) => {
    const all = [
      ...new Set([...(patterns ?? []).filter((pattern) => !first.unmatched.includes(pattern)), ...(others ?? [])]),
    ];
    return all.length > 0 ? all : undefined;
  };
  const projects =
    first.projects.length === 0
      ? own.projects
      : config.projects?.map((project) => ({
          ...project,
          catalogs: withOwn(project.catalogs, own.projects?.find(({ root }) => root === project.root)?.catalogs),
        }));
  try {
    return (
      await gather({ ...input, config: { ...config, catalogs: withOwn(config.catalogs, own.catalogs), projects } })
    ).projects;
  } catch (error) {
    if (error instanceof CannotRun) return first.projects;
    throw error;
  }
}
