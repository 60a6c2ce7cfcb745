import { settingsOf } from '../config/combine.ts';
import { Memos } from '../facts/gather.ts';
import type { Project } from '../facts/model.ts';
import { fetchPublished } from '../facts/published.ts';
import { buildOutcome, type ReportInput } from '../report/build.ts';
import { MessageChange } from '../report/change.ts';
import { loosenedBetween } from '../report/loosened.ts';
import { type Report, SCHEMA_VERSION } from '../report/model.ts';
import { RULES } from '../rules/index.ts';
import { CATEGORIES, type Category, type Change } from '../rules/rule.ts';
import { judge } from '../rules/run.ts';
import { unique } from '../support/collections.ts';
import { VERSION } from '../support/product.ts';
import { type Checkout, openCheckout } from './checkout.ts';
import type { CheckOptions } from './options.ts';
import { loadPolicies, type Policies } from './policy.ts';
import { commandFor, gitFactsOf } from './provenance.ts';
import { surveyBase, surveyHead } from './survey.ts';

/** The whole check. Rejects with `CannotRun` where the user has something to mend first. */
export async function check(options: CheckOptions): Promise<Report> {
  const started = new Date();
  const checkout = await openCheckout(options);
  try {
    const git = gitFactsOf(checkout, options);
    const outcome = buildOutcome(await judgeSides(checkout, await loadPolicies(checkout, options), options));
    return {
      schemaVersion: SCHEMA_VERSION,
      toolVersion: VERSION,
      runAt: started.toISOString(),
      durationMs: Date.now() - started.getTime(),
      git: await git,
      command: commandFor(checkout, options),
      ...outcome,
    };
  } finally {
    checkout.head.close();
    checkout.base?.close();
  }
}

async function judgeSides(checkout: Checkout, policies: Policies, options: CheckOptions): Promise<ReportInput> {
  const { directory } = checkout;
  const { skip = {} } = options;
  const isSkipped = (category: Category) =>
    category === 'Code' ? skip.code : category === 'Sync' ? skip.sync : skip.health;
  const categories = CATEGORIES.filter((category) => !isSkipped(category));
  const rules = RULES.filter(({ category }) => categories.includes(category));
  const sideOf = (projects: Project[], change?: Change) => ({
    projects,
    verdicts: projects.flatMap((project) => judge(project, rules, directory, change)),
  });
  const shared = { directory, settings: settingsOf(policies.effective.config), categories };

  const memos = new Memos();
  const head = await surveyHead(checkout, policies.effective, memos, options);
  if (!skip.sync) await attachPublished(head);
  if (!checkout.base || !policies.base || !options.base) return { ...shared, head: sideOf(head) };

  const input = {
    tree: checkout.base,
    installed: checkout.head,
    directory,
    ...policies.effective,
    memos,
    withCompiled: !skip.sync,
  };
  const base = await surveyBase(input, policies.base.config);
  sharePublished(head, base);
  const change = new MessageChange(head, base);
  const loosened = loosenedBetween(
    policies.base,
    policies.head,
    await droppedCatalogs(checkout, policies, head, memos),
  );
  return { ...shared, head: sideOf(head, change), base: { ...sideOf(base), ...options.base, change, loosened } };
}

async function attachPublished(projects: readonly Project[]): Promise<void> {
  for (const { settings, sets } of projects) {
    for (const set of sets)
      if (settings.published && !set.embedded) set.published = await fetchPublished(settings.published, set);
  }
}

/** What is published is the same for both sides, and is fetched once. */
function sharePublished(head: readonly Project[], base: readonly Project[]): void {
  const sets = head.flatMap((project) => project.sets);
  for (const set of base.flatMap((project) => project.sets)) {
    set.published =
      (sets.find(({ pattern }) => pattern === set.pattern) ?? (sets.length === 1 ? sets[0] : undefined))?.published ??
      [];
  }
}

/** The catalogs that are still there, and that the base's layout took in but the head's does not. */
async function droppedCatalogs(
  checkout: Checkout,
  { head: now, base: before }: Policies,
  head: readonly Project[],
  memos: Memos,
): Promise<string[]> {
  const layoutOf = ({ config }: Policies['head']) =>
    JSON.stringify([config.catalogs, config.projects?.map(({ root, catalogs }) => [root, catalogs])]);
  if (!before || layoutOf(now) === layoutOf(before)) return [];
  const { head: tree, directory } = checkout;
  const earlier = await surveyBase(
    { tree, installed: tree, directory, ...before, memos, withCompiled: false },
    before.config,
  ).catch(() => []);
  const pathsOf = (projects: readonly Project[]) =>
    projects.flatMap(({ sets }) => sets.flatMap(({ files }) => files.map(({ file }) => file.path)));
  const kept = new Set(pathsOf(head));
  return unique(pathsOf(earlier).filter((path) => !kept.has(path)));
}
