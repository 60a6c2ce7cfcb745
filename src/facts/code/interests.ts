import type { Keyword } from '../../libraries/keywords.ts';
import type { Library } from '../../libraries/library.ts';
import type { Family } from '../../sources/model.ts';
import { unique } from '../../support/collections.ts';
import type { Interests } from './read-sources.ts';

/** The libraries that read a family's calls. One that is only a guest there gives way to those at home in it. */
export function librariesFor(family: Family, libraries: readonly Library[]): Library[] {
  const able = libraries.filter(({ families }) => families.includes(family));
  const atHome = able.filter(({ families }) => families[0] === family);
  return atHome.some(({ keys }) => keys === 'texts') ? atHome : able;
}

export function interestsOf(libraries: readonly Library[], keywords: readonly Keyword[]): Interests {
  return new Map(
    unique(libraries.flatMap(({ families }) => families)).map((family) => {
      const interests = librariesFor(family, libraries).map(({ interest }) => interest);
      const names = new Set([
        ...interests.flatMap((interest) => [...interest.names]),
        ...keywords.map(({ name }) => name),
      ]);
      return [family, { names, modules: unique(interests.flatMap(({ modules }) => modules)) }];
    }),
  );
}
