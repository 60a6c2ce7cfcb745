import type { Call, Value } from '../../sources/model.ts';
import { calleeName, fieldOf, textOf } from '../../sources/values.ts';
import { groupBy, unique } from '../../support/collections.ts';
import { folderOf } from '../../support/paths.ts';
import { domainsAmong } from '../domains.ts';
import type { ProjectView } from '../library.ts';

/** One `use Module, options`. */
export interface Usage {
  used: string;
  options?: Value;
  path: string;
  /** The module that it is written in. */
  module: string;
  /** Set where it is inside a function, and so in a `quote` for other modules. */
  quotedIn?: string;
}

export interface Setup {
  defaultDomains?: string[];
  defaultLocale?: string;
  /** GettextMapper's. `null`: it is set to something that only the run can tell. */
  supportedLocales?: string[] | null;
  backends: ReadonlySet<string>;
  /** The `use` of `library` that may hold at a call: one if that is certain, none or several if it is not. */
  usagesAt(library: string, call: Call, path: string): { module: string; usages: readonly Usage[] };
}

export const DEFAULT_SETUP: Setup = { backends: new Set(), usagesAt: () => ({ module: '', usages: [] }) };

const isModuleName = (name: string): boolean => /^[A-Z]/.test(name);
const moduleOf = ({ enclosing = [] }: Call): string => enclosing.filter(isModuleName).join('.');

function usageOf(call: Call, path: string): Usage[] {
  const [used, options] = call.args;
  if (calleeName(call.callee) !== 'use' || used?.kind !== 'reference' || used.origin.kind !== 'import') return [];
  const quotedIn = call.enclosing?.find((name) => !isModuleName(name));
  return [{ used: used.origin.module, options, path, module: moduleOf(call), quotedIn }];
}

export async function setupOf(project: ProjectView): Promise<Setup> {
  const usages = project.files.flatMap(({ calls, path }) => calls.flatMap((call) => usageOf(call, path)));
  const backends = usages.filter(
    ({ used, options }) => used === 'Gettext.Backend' || (used === 'Gettext' && fieldOf(options, 'otp_app')),
  );
  const config = ((await project.readText('config/config.exs')) ?? '').replace(/^[ \t]*#.*/gm, '');
  const statements = config.split(/^(?=config\b)/m);
  const gettextConfig = statements
    .filter((statement) => /^config[ (]+(?::gettext\b|:\w+,\s*[\w.]*Gettext\b)/.test(statement))
    .join('');
  const configured = (name: string) => new RegExp(`\\b${name}[:,]\\s*"([^"]+)"`).exec(gettextConfig)?.[1];
  const optionOf = ({ options }: Usage, name: string) => fieldOf(options, name);

  const domains = backends.map((backend) => {
    const given = optionOf(backend, 'default_domain');
    return configured('default_domain') ?? (given ? textOf(given) : 'default');
  });
  return {
    defaultDomains: domainsAmong(project, domains.length > 0 ? domains : [configured('default_domain') ?? 'default']),
    defaultLocale:
      backends.map((backend) => textOf(optionOf(backend, 'default_locale'))).find(Boolean) ??
      configured('default_locale'),
    supportedLocales: supportedLocales(
      statements.filter((statement) => /^config[ (]+:gettext_mapper\b/.test(statement)).join(''),
    ),
    backends: new Set(backends.map(({ module }) => module)),
    usagesAt: usageFinder([...usages, ...(await usagesBesideTemplates(project))]),
  };
}

/** A template is compiled into the module beside it, or into the one that is named as its folder. */
const ownersOf = (template: string): string[] => [template.replace(/\.[^/]*$/, '.ex'), `${folderOf(template)}.ex`];

/** A module that only embeds templates makes no call itself, and so was not parsed. */
async function usagesBesideTemplates(project: ProjectView): Promise<Usage[]> {
  const parsed = new Set(project.files.filter(({ calls }) => calls.length > 0).map(({ path }) => path));
  const templates = project.files.filter(
    ({ path, calls }) =>
      path.endsWith('eex') && calls.some(({ callee }) => /^sigil_|_mapper$/.test(calleeName(callee))),
  );
  const paths = unique(templates.flatMap(({ path }) => ownersOf(path))).filter((path) => !parsed.has(path));
  const usages = paths.map(async (path) => {
    const text = (await project.readText(path)) ?? '';
    const module = /^defmodule +([\w.]+)/m.exec(text)?.[1] ?? '';
    return Array.from(text.matchAll(/^[ \t]*use +([\w.]+)(?:, *:(\w+))?/gm), ([, used = '', which = '']): Usage => {
      return { used, options: { kind: 'text', text: which, offset: 0 }, path, module };
    });
  });
  return (await Promise.all(usages)).flat();
}

function supportedLocales(config: string): string[] | null | undefined {
  if (!config.includes('supported_locales')) return undefined;
  const [, quoted, words] = /supported_locales[:,]\s*(?:\[([\s\w",@-]*)\]|~w[([{]([\s\w@-]*)[)\]}])/.exec(config) ?? [];
  return (quoted ?? words)?.match(/[\w@-]+/g) ?? null;
}

function usageFinder(all: readonly Usage[]): Setup['usagesAt'] {
  const byModule = groupBy(all, ({ module }) => module);
  const byPath = groupBy(all, ({ path }) => path);
  const quoted = groupBy(
    all.filter(({ quotedIn }) => quotedIn !== undefined),
    ({ used }) => used,
  );

  const moduleOfTemplate = (path: string) =>
    ownersOf(path).flatMap((owner) => byPath.get(owner) ?? [])[0]?.module ?? '';

  return (library, call, path) => {
    const module = moduleOf(call) || moduleOfTemplate(path);
    const own = (byModule.get(module) ?? []).filter(({ quotedIn }) => quotedIn === undefined);
    const direct = own.filter(({ used }) => used === library);
    if (direct.length > 0) return { module, usages: direct.slice(-1) };
    const offered = quoted.get(library) ?? [];
    const brought = own.flatMap(({ used, options }) => {
      const there = offered.filter((usage) => usage.module === used);
      // `use AppWeb, :html` runs the function of that name.
      const named = there.filter(({ quotedIn }) => quotedIn === textOf(options));
      return named.length > 0 ? named : there;
    });
    return { module, usages: brought.length > 0 ? unique(brought) : offered };
  };
}
