import { table, wrapped } from '../render/text/layout.ts';
import { VERSION } from '../support/product.ts';
import type { Command } from './command.ts';
import { COMMANDS } from './commands/index.ts';

const HELP_ROW = ['-h, --help', 'Show this help'] as const;

export const generalHelp = (): string => `i18n-gate ${VERSION}: checks translations, and fails a change that breaks one.

Usage: i18n-gate <command> [options]

Commands:
${table(COMMANDS.map(({ name, summary }) => [name, summary]))}

Options:
${table([HELP_ROW, ['-v, --version', 'Show the version']])}

Exit codes: 0 passed, 1 a gate failed, 2 could not run, 130 interrupted.
For a command's options: i18n-gate <command> --help
`;

export function commandHelp(name: string, { operands, description, flags }: Command): string {
  const rows = Object.entries(flags).map(([id, { value, choices, help }]): [string, string] => [
    `--${id} ${value ?? (choices ? 'NAME' : '')}`.trim(),
    choices ? `${help}. One of: ${choices.join(', ')}` : help,
  ]);
  return `Usage: i18n-gate ${name} ${operands} [options]

${wrapped(description)}

Options:
${table([...rows, HELP_ROW])}
`;
}
