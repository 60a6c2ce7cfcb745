import { settingsOf } from '../config/combine.ts';
import { type Config, DEFAULT_MIN_SCORE, type FailOn, SEVERITIES, type Settings } from '../config/settings.ts';
import { sameLocale } from '../locales/ids.ts';
import { RULES } from '../rules/index.ts';
import { unique } from '../support/collections.ts';
import { listed } from '../support/wording.ts';

/** A configuration, and the text of the .i18nignore beside it. */
export interface Policy {
  config: Config;
  ignoreFile?: string;
}

/** What each value fails on. */
const FAILS_ON: Record<FailOn, readonly string[]> = {
  none: [],
  'new-errors': ['new errors'],
  'new-warnings': ['new errors', 'new warnings'],
  errors: ['new errors', 'old errors'],
  warnings: ['new errors', 'new warnings', 'old errors', 'old warnings'],
};

const LEVELS = [...SEVERITIES, 'off'];

const added = (before: readonly string[] = [], after: readonly string[] = []) =>
  after.filter((item) => !before.includes(item));
const patternsIn = (text = '') =>
  text
    .split(/\r?\n/)
    .map((line) => line.trim())
    .filter((line) => line && !/^[#!]/.test(line));
const gained = (name: string, items: readonly string[]) =>
  items.length > 0 ? `${name} gained ${listed(items)}` : undefined;
const lost = (name: string, items: readonly string[]) =>
  items.length > 0 ? `${name} lost ${listed(items)}` : undefined;

/** A line for each setting that the change relaxes. `dropped` are the catalogs that are still there but no longer checked. */
export function loosenedBetween(base: Policy, head: Policy, dropped: readonly string[]): string[] {
  const shared = loosenedSettings(settingsOf(base.config), settingsOf(head.config));
  const inProjects = (head.config.projects ?? []).flatMap((project) => {
    const before = base.config.projects?.find(({ root }) => root === project.root);
    const lines = loosenedSettings(settingsOf(base.config, before), settingsOf(head.config, project));
    return added(shared, lines).map((line) => `In ${project.root}, ${line}`);
  });
  const ignored = gained('.i18nignore', added(patternsIn(base.ignoreFile), patternsIn(head.ignoreFile)));
  const isExplained = ignored || [...shared, ...inProjects].some((line) => line.includes('"ignore"'));
  const narrowed = dropped.length > 0 && !isExplained ? `The layout no longer takes in ${listed(dropped)}` : undefined;
  return [...shared, ...inProjects, ignored, narrowed].filter((line) => line !== undefined);
}

function loosenedSettings(before: Settings, after: Settings): string[] {
  const moved = (name: string, from: unknown, to: unknown, isLooser: boolean) =>
    isLooser ? `"${name}" went from ${from ?? 'unset'} to ${to ?? 'unset'}` : undefined;
  const [failedOn, failsOn] = [before.failOn ?? 'new-errors', after.failOn ?? 'new-errors'];
  const [hadMinimum, hasMinimum] = [before.minScore ?? DEFAULT_MIN_SCORE, after.minScore ?? DEFAULT_MIN_SCORE];
  const allowances = ({ allow = [] }: Settings) =>
    unique(
      allow.map(({ rule, key, locale, translation }) =>
        [rule, key && `on ${key}`, locale && `in ${locale}`, translation && `while it is "${translation}"`]
          .filter(Boolean)
          .join(' '),
      ),
    );
  const unrequired = (before.requiredLocales ?? []).filter(
    (locale) => !after.strict && !after.requiredLocales?.some((other) => sameLocale(other, locale)),
  );
  return [
    ...RULES.map(({ id, severity }) => {
      const [from, to] = [before.rules?.[id] ?? severity, after.rules?.[id] ?? severity];
      return moved(id, from, to, LEVELS.indexOf(to) > LEVELS.indexOf(from));
    }),
    moved('failOn', failedOn, failsOn, added(FAILS_ON[failsOn], FAILS_ON[failedOn]).length > 0),
    moved('minScore', hadMinimum, hasMinimum, hasMinimum < hadMinimum),
    moved(
      'maxScoreDrop',
      before.maxScoreDrop,
      after.maxScoreDrop,
      (after.maxScoreDrop ?? Infinity) > (before.maxScoreDrop ?? Infinity),
    ),
    moved('minCoverage', before.minCoverage, after.minCoverage, (after.minCoverage ?? 0) < (before.minCoverage ?? 0)),
    moved('strict', true, after.strict, before.strict === true && !after.strict),
    moved('published', before.published, undefined, before.published !== undefined && after.published === undefined),
    lost('"requiredLocales"', unrequired),
    gained('"allow"', added(allowances(before), allowances(after))),
    gained('"ignore"', added(before.ignore, after.ignore)),
    gained('"keepKeys"', added(before.keepKeys, after.keepKeys)),
    lost('"functions"', added(after.functions, before.functions)),
    after.sources &&
      (before.sources
        ? lost('"sources"', added(after.sources, before.sources))
        : `"sources" is now only ${listed(after.sources)}`),
  ].filter((line) => line !== undefined);
}
