export const FILTERS = ['status', 'severity', 'category', 'rule', 'locale', 'namespace', 'file', 'kind'] as const;
const PARAMETERS = ['q', ...FILTERS, 'sort', 'page'] as const;

export type Filter = (typeof FILTERS)[number];

/** What the address holds after its `#`, as in `#/findings?severity=error&page=2`. The overview's name is empty. */
export type Route = { view: string } & Partial<Record<(typeof PARAMETERS)[number], string>>;

export function parseRoute(hash: string): Route {
  const [, view = '', query] = /^#?\/?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  const given = new URLSearchParams(query);
  return { view, ...Object.fromEntries(PARAMETERS.map((name) => [name, given.get(name) || undefined])) };
}

export function addressOf(route: Route): string {
  const given = PARAMETERS.filter((name) => route[name]).map((name) => [name, route[name] ?? '']);
  return `#/${route.view}${given.length ? `?${new URLSearchParams(given)}` : ''}`;
}

export const isNarrowed = (route: Route): boolean => Boolean(route.q) || FILTERS.some((name) => route[name]);
