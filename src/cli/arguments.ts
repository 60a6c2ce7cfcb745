import { parseArgs } from 'node:util';
import { CannotRun } from '../support/errors.ts';
import { nearest } from '../support/nearest.ts';
import { quoted } from '../support/wording.ts';
import type { Command, Flag, Flags, Values } from './command.ts';

const takesValue = (flag: Flag): boolean => flag.value !== undefined || flag.choices !== undefined;

function flagValue(name: string, flag: Flag, given: string | undefined, inline: boolean): string | number | true {
  if (!takesValue(flag)) {
    if (given !== undefined) throw new CannotRun(`--${name} takes no value.`);
    return true;
  }
  if (!given || (!inline && given.startsWith('--'))) {
    throw new CannotRun(`--${name} needs a value: --${name} ${flag.value ?? flag.choices?.join('|')}`);
  }
  if (flag.choices && !flag.choices.includes(given)) {
    const hint = `Did you mean ${nearest(given, flag.choices)}? It takes one of: ${flag.choices.join(', ')}.`;
    throw new CannotRun(`--${name} cannot be ${quoted(given)}. ${hint}`);
  }
  if (!flag.range) return given;
  const [least, most] = flag.range;
  const number = /^-?(\d+(\.\d*)?|\.\d+)$/.test(given) ? Number(given) : Number.NaN;
  if (number >= least && number <= most) return number;
  throw new CannotRun(`--${name} takes a number from ${least} to ${most}, not ${quoted(given)}.`);
}

/** Reads what follows a command's name. The parsing is loose, so that the messages are ours. */
export function parseArguments(name: string, command: Command, args: string[]) {
  const flags = new Map(Object.entries(command.flags));
  const options = Object.fromEntries(
    [...flags].map(([id, flag]) => [id, { type: takesValue(flag) ? 'string' : 'boolean' } as const]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, allowPositionals: true, tokens: true });
  const values: Record<string, unknown> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = flags.get(token.name);
    if (!flag) {
      const typed = args[token.index]?.split('=')[0] ?? token.rawName;
      const meant = nearest(typed.replace(/^-+/, ''), [...flags.keys(), 'help']);
      throw new CannotRun(
        `Unknown option ${typed} for ${name}. Did you mean --${meant}? See: i18n-gate ${name} --help`,
      );
    }
    values[token.name] = flagValue(token.name, flag, token.value, token.inlineValue ?? false);
  }
  const surplus = command.operands.endsWith('…]') ? undefined : positionals[1];
  if (surplus !== undefined) {
    throw new CannotRun(
      `Unexpected argument ${quoted(surplus)}. Usage: i18n-gate ${name} ${command.operands} [options]`,
    );
  }
  return { operands: positionals, values: values as Values<Flags> };
}
