import type { RunEvent } from './event.ts';
import type { Connect } from './github/client.ts';
import type { Inputs } from './inputs.ts';

/** One run of the action: what it was asked, and its way to GitHub. */
export interface Step {
  event: RunEvent;
  inputs: Inputs;
  connect: Connect;
}
