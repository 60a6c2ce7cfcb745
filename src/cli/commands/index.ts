import type { Command } from '../command.ts';

export interface ListedCommand {
  name: string;
  summary: string;
  /** A command is loaded only when it is asked for, so that none slows the start of another. */
  load(): Promise<{ command: Command }>;
}

export const COMMANDS: readonly ListedCommand[] = [
  { name: 'check', summary: 'Check the translations and the code that uses them', load: () => import('./check.ts') },
  { name: 'init', summary: 'Write a GitHub workflow and a configuration', load: () => import('./init.ts') },
  { name: 'extract', summary: 'Bring the catalogs up to date with the code', load: () => import('./extract.ts') },
  { name: 'compile', summary: 'Compile PO files to MO or JSON', load: () => import('./compile.ts') },
  { name: 'plurals', summary: 'Show the plural rules of locales', load: () => import('./plurals.ts') },
  { name: 'rules', summary: 'List the rules, or explain one', load: () => import('./rules.ts') },
];
