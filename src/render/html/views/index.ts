import type { Route } from '../route.ts';
import type { View } from '../scene.ts';
import { findings } from './findings.ts';
import { files, namespaces } from './heat-maps.ts';
import { dynamicKeys, keyUses, missingKeys } from './keys-in-code.ts';
import { locales } from './locales.ts';
import { overview } from './overview.ts';
import { score } from './score.ts';

export const VIEWS: readonly View[] = [
  overview,
  findings,
  locales,
  files,
  namespaces,
  missingKeys,
  dynamicKeys,
  keyUses,
  score,
];

export const viewOf = ({ view }: Route): View => VIEWS.find(({ id }) => id === view) ?? overview;
