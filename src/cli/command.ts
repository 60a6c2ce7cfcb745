export const EXIT = { passed: 0, failed: 1, cannotRun: 2, interrupted: 130 } as const;

export interface Flag {
  help: string;
  /** What the help calls its value, such as `FILE`. A flag with neither this nor `choices` is a switch. */
  value?: string;
  choices?: readonly string[];
  /** The value is a number within these bounds. */
  range?: readonly [least: number, most: number];
}

export type Flags = Readonly<Record<string, Flag>>;

type ValueOf<Given extends Flag> = Given extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Given extends { range: unknown }
    ? number
    : Given extends { value: string }
      ? string
      : true;

export type Values<Given extends Flags> = { [Name in keyof Given]?: ValueOf<Given[Name]> };

export interface Command<Given extends Flags = Flags> {
  /** As the help shows them: `[dir]`. With a closing `…]` any number is taken, else one at most. */
  operands: string;
  /** A few sentences, for the command's own help. */
  description: string;
  flags: Given;
  /** Gives the exit code, or throws CannotRun. Results go through `print`, all else through `log`. */
  run(operands: string[], values: Values<Given>): Promise<number>;
}

/** Types a command's `run` by its flags. */
export const defineCommand = <const Given extends Flags>(command: Command<Given>): Command =>
  command as unknown as Command;
