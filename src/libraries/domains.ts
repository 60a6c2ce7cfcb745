import { unique } from '../support/collections.ts';
import type { ProjectView } from './library.ts';

/**
 * The domains that a call with none of its own searches. Undefined, which means any, where one of them is not known or
 * no catalog is named after any of them.
 */
export function domainsAmong(
  { namespaces }: ProjectView,
  domains: readonly (string | undefined)[],
): string[] | undefined {
  const known = unique(domains).filter(
    (domain): domain is string => domain !== undefined && namespaces.includes(domain),
  );
  return known.length > 0 && !domains.includes(undefined) ? known : undefined;
}
