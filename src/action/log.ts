import { randomUUID } from 'node:crypto';
import { info, warning } from '@actions/core';

/** Prints text that may quote the checkout. The runner would otherwise obey any workflow command in it. */
export function print(text: string): void {
  const token = randomUUID();
  info([`::stop-commands::${token}`, text.trimEnd(), `::${token}::`].join('\n'));
}

let warnings = 0;

/** About the run itself, not about a file. */
export function warn(message: string): void {
  warnings++;
  warning(message);
}

export const warningsSoFar = (): number => warnings;
