import type { PageData } from './data.ts';
import type { Markup } from './markup.ts';
import type { Route } from './route.ts';

export interface Preferences {
  pageSize: number;
  editor: string;
  /** The repository's top on the reader's machine. The report holds no absolute path. */
  folder: string;
}

export const DEFAULT_PREFERENCES: Preferences = { pageSize: 25, editor: 'vscode', folder: '' };

/** All that a view is drawn from. */
export interface Scene extends Preferences {
  data: PageData;
  route: Route;
  /** False for the markup that is written into the file, which must stand with scripts off. */
  live: boolean;
}

export interface View {
  id: string;
  title: string;
  /** How many of its rows match the search. Absent from a view that is no list. */
  count?(scene: Scene): number;
  draw(scene: Scene): Markup;
}

export const staticScene = (data: PageData): Scene => ({
  ...DEFAULT_PREFERENCES,
  data,
  route: { view: '' },
  live: false,
});
