import type { Command } from '../command.ts';

export interface ListedCommand {
  name: string;
  summary: string;
  /** A command is loaded only when it is asked for, so that none slows the start of another. */
  load(): Promise<{ command: Command }>;
}

export const COMMANDS: readonly ListedCommand[] = [
  { name: 'check', summary: 'Check the translations and the code that uses them', load: () => import('./check.ts') },
  { name: 'plurals', summary: 'Show the plural rules of locales', load: () => import('./plurals.ts') },
];
