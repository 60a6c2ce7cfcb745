#!/usr/bin/env node
import { CannotRun, reasonOf } from '../support/errors.ts';
import { nearest } from '../support/nearest.ts';
import { VERSION } from '../support/product.ts';
import { quoted } from '../support/wording.ts';
import { parseArguments } from './arguments.ts';
import { EXIT } from './command.ts';
import { COMMANDS } from './commands/index.ts';
import { commandHelp, generalHelp } from './help.ts';
import { clearProgress, log, print } from './terminal.ts';

const HELP = ['--help', '-h'];
const SHOW_VERSION = ['--version', '-v'];

function shown(text: string): number {
  print(text);
  return EXIT.passed;
}

function unknownCommand(name: string): CannotRun {
  const names = name.startsWith('-') ? [] : COMMANDS.map((command) => command.name);
  const hint = names.length
    ? `Unknown command ${quoted(name)}. Did you mean ${nearest(name, names)}?`
    : `Unknown option ${name}. The command comes first, as in: i18n-gate check [options].`;
  return new CannotRun(`${hint} See: i18n-gate --help`);
}

async function run([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    log(generalHelp().trimEnd());
    return EXIT.cannotRun;
  }
  if (name === 'help' && args[0]) return run([args[0], '--help']);
  if (name === 'help' || HELP.includes(name)) return shown(generalHelp());
  if (SHOW_VERSION.includes(name)) return shown(`${VERSION}\n`);

  const listed = COMMANDS.find((command) => command.name === name);
  if (!listed) throw unknownCommand(name);
  const { command } = await listed.load();
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (options.some((arg) => HELP.includes(arg))) return shown(commandHelp(name, command));
  if (options.includes('--version')) return shown(`${VERSION}\n`);
  const { operands, values } = parseArguments(name, command, args);
  return command.run(operands, values);
}

function explain(error: unknown): number {
  if (error instanceof CannotRun) log(`i18n-gate: ${error.message}`);
  else if (process.env.I18N_GATE_DEBUG && error instanceof Error) log(error.stack ?? error.message);
  else
    log(
      `i18n-gate: ${reasonOf(error)}\nThis was not foreseen. Please report it; I18N_GATE_DEBUG=1 shows where it arose.`,
    );
  return EXIT.cannotRun;
}

// A reader that has seen enough, such as `head`, closes the pipe. The verdict stands.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exit(explain(new CannotRun(`Cannot write the output: ${error.message}`)));
});
process.stderr.on('error', () => {});
process.on('uncaughtException', (error) => process.exit(explain(error)));
process.on('SIGINT', () => {
  clearProgress();
  process.exit(EXIT.interrupted);
});

// Setting the code, where `process.exit` would cut a long output short, lets the pipe drain.
process.exitCode = await run(process.argv.slice(2)).catch(explain);
clearProgress();
