import type { Config, Overrides, Settings } from './settings.ts';

const pick = <Key extends keyof Settings>(settings: Settings | undefined, keys: readonly Key[]): Pick<Settings, Key> =>
  Object.fromEntries(keys.map((key) => [key, settings?.[key]])) as Pick<Settings, Key>;

/** What decides a verdict, as against where things are. */
export const POLICY_KEYS = [
  'sources',
  'ignore',
  'keepKeys',
  'requiredLocales',
  'strict',
  'rules',
  'allow',
  'failOn',
  'minScore',
  'maxScoreDrop',
  'minCoverage',
  'published',
] as const;

/** A project's settings over the shared ones. Lists of exceptions add up. */
export function settingsOf({ projects: _, ...shared }: Config, own: Settings = {}): Settings {
  const defined = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
  return {
    ...shared,
    ...defined,
    rules: { ...shared.rules, ...own.rules },
    allow: [...(shared.allow ?? []), ...(own.allow ?? [])],
    keepKeys: [...(shared.keepKeys ?? []), ...(own.keepKeys ?? [])],
    functions: [...(shared.functions ?? []), ...(own.functions ?? [])],
  };
}

/** `config`, with these keys as `other` has them, in every project too. */
export function withKeysFrom(config: Config, other: Config, keys: readonly (keyof Settings)[]): Config {
  const projects = config.projects?.map((project) => ({
    ...project,
    ...pick(
      other.projects?.find(({ root }) => root === project.root),
      keys,
    ),
  }));
  return { ...config, ...pick(other, keys), projects };
}

export function withOverrides(config: Config, overrides: Overrides = {}): Config {
  const given = Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined));
  return { ...config, ...given, projects: config.projects?.map((project) => ({ ...project, ...given })) };
}
