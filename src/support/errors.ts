/** The run cannot go on, for a reason that the user can mend. Its message is shown alone, with no stack. */
export class CannotRun extends Error {}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Why a file could not be read. `reason` and `remedy` are whole sentences. */
export interface ReadFailure {
  offset: number;
  reason: string;
  remedy: string;
}
